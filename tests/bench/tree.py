"""Invents a GEDCOM 5.5.1 export, with about the mix of tags, line lengths and irregular dates of real ones."""

import random
from typing import Iterator, List

HEADER = ("0 HEAD\n1 SOUR BENCH\n1 SUBM @U1@\n1 GEDC\n2 VERS 5.5.1\n2 FORM LINEAGE-LINKED\n1 CHAR UTF-8\n"
          "0 @U1@ SUBM\n1 NAME Benchmark\n")
TRAILER = "0 TRLR\n"

GIVEN = {
    "M": "John William Thomas George Henry Edward Robert Samuel Peter Nils François Jürgen".split(),
    "F": "Mary Elizabeth Anne Margaret Sarah Catherine Jane Alice Ingrid Martha Thérèse Inés".split(),
}
STEMS = "Ash Black Brad Cald Dun Fair Green Har King Lang Marsh Nor Oak Pem Rad Stan Thorn Wex Whit Lön".split()
ENDINGS = "by den field ford gate ham ley low stead ton well wick wood worth".split()
REGIONS = ["Kent, England", "Yorkshire, England", "Fife, Scotland", "Virginia, USA", "Ohio, USA", "Gwynedd, Wales",
           "Bayern, Deutschland", "Normandie, France", "Ontario, Canada", "Skåne, Sverige"]
TRADES = "Farmer Weaver Miller Clerk Mariner Smith Teacher Merchant".split()
WORDS = ("the of and in was to his her at with parish register farm will daughter son moved left estate church "
         "according letter census married widow land county years after before named").split()
MONTHS = "January February March April May June July August September October November December".split()

# The shapes of dates, with how many in a hundred have each.
DATES = {
    "{d} {MON} {y}": 38, "{y}": 19, "{d} {Mon} {y}": 14, "ABT {y}": 7, "Abt {y}": 4, "{MON} {y}": 3,
    "BEF {d} {MON} {y}": 2, "AFT {y}": 2, "BET {y} AND {later}": 2, "FROM {y} TO {later}": 1, "0{m} {MON} {y}": 1,
    "{d} {Month} {y}": 1, "abt. {y}": 1, "{y}-{later}": 1, "{d} FEB {y}/{dual:02}": 1, "{d}.{m}.{y}": 1,
    "{y}?": 1, "unknown": 1,
}
SOURCES = 40


class Tree:
    """Generations of families: the children of each marry in turn."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.people = 0
        self.families = 0
        self.notes = 0

    def chance(self, percent: int) -> bool:
        return self.random.random() * 100 < percent

    def name(self) -> str:
        return self.random.choice(STEMS) + self.random.choice(ENDINGS)

    def prose(self, least: int, most: int) -> str:
        return " ".join(self.random.choices(WORDS, k=self.random.randint(least, most))).capitalize() + "."

    def date(self, year: int) -> str:
        shape = self.random.choices(list(DATES), list(DATES.values()))[0]
        month = self.random.choice(MONTHS)
        return shape.format(d=self.random.randint(1, 28), m=self.random.randint(1, 9), MON=month[:3].upper(),
                            Mon=month[:3], Month=month, y=year, later=year + 4, dual=(year + 1) % 100)

    def long_text(self, first: str, level: int) -> Iterator[str]:
        for paragraph in range(self.random.randint(1, 3)):
            text = self.prose(5, 45)
            for start in range(0, len(text), 72):
                lead = f"{level} CONC" if start else f"{level} CONT" if paragraph else first
                yield f"{lead} {text[start:start + 72]}"

    def citation(self) -> Iterator[str]:
        if self.chance(3):
            yield f"2 SOUR {self.prose(3, 8)}"
            return
        yield f"2 SOUR @S{self.random.randint(1, SOURCES)}@"
        if self.chance(20):
            yield f"3 PAGE Folio {self.random.randint(1, 400)}"
        if self.chance(45):
            yield from ("3 DATA", f"4 TEXT {self.prose(2, 9)}")
            yield f"3 _LINK https://records.example.org/{self.random.getrandbits(32)}"

    def event(self, tag: str, year: int) -> Iterator[str]:
        yield f"1 {tag}"
        if self.chance(88):
            yield f"2 DATE {self.date(year)}"
        if self.chance(58):
            yield f"2 PLAC {self.name()}, {self.random.choice(REGIONS)}"
            if self.chance(35):
                yield "3 MAP"
                yield f"4 LATI N{self.random.uniform(35, 60):.4f}"
                yield f"4 LONG W{self.random.uniform(0, 90):.4f}"
        if self.chance(48):
            yield from self.citation()

    def extras(self) -> Iterator[str]:
        if self.chance(22):
            yield f"1 REFN {self.random.randint(1, 99999)}"
        if self.chance(8):
            yield f"1 _UID {self.random.getrandbits(144):036X}"
        if self.chance(4):
            yield f"1 AFN {self.random.getrandbits(16):04X}-{self.random.getrandbits(8):02X}"
        if self.chance(2):
            yield from ("1 OBJE", f"2 FILE C:\\Photos\\{self.name()} {self.people}.jpg", "2 FORM jpg")
        if self.chance(4):
            yield from self.long_text("1 NOTE", 2)
        if self.chance(15):
            yield from ("1 CHAN", f"2 DATE {self.random.randint(1, 28)} MAY 2019", "3 TIME 14:07:52")
        if self.chance(4):
            self.notes += 1
            yield f"1 NOTE @N{self.notes}@"
            yield from self.long_text(f"0 @N{self.notes}@ NOTE", 1)

    def person(self, sex: str, surname: str, born: int, links: List[str]) -> Iterator[str]:
        self.people += 1
        given = self.random.choice(GIVEN[sex])
        yield from (f"0 @I{self.people}@ INDI", f"1 NAME {given} /{surname}/")
        if self.chance(16):
            yield from (f"2 GIVN {given}", f"2 SURN {surname}")
        yield f"1 SEX {sex}"
        trade = f"OCCU {self.random.choice(TRADES)}"
        for tag, percent, age in ("BIRT", 68, 0), ("CHR", 4, 0), (trade, 8, 30), ("DEAT", 64, 61), ("BURI", 14, 61):
            if self.chance(percent):
                yield from self.event(tag, born + age)
        yield from links
        yield from self.extras()

    def line_of_descent(self) -> Iterator[str]:
        surname = self.name()
        year = self.random.randint(1500, 1750)
        generations = self.random.randint(2, 8)
        yield from self.person("M", surname, year, [f"1 FAMS @F{self.families + 1}@"])
        for generation in range(generations):
            self.families += 1
            family = f"@F{self.families}@"
            record = [f"0 {family} FAM", f"1 HUSB @I{self.people}@", f"1 WIFE @I{self.people + 1}@"]
            yield from self.person("F", self.name(), year + 2, [f"1 FAMS {family}"])
            year += 27
            for younger in reversed(range(self.random.choice([1, 1, 1, 2, 3]))):
                heir = not younger and generation + 1 < generations
                links = [f"1 FAMC {family}"] + [f"1 FAMS @F{self.families + 1}@"] * heir
                yield from self.person("M" if heir else self.random.choice("MF"), surname, year - younger, links)
                record += [f"1 CHIL @I{self.people}@"] + ["2 _FREL Natural", "2 _MREL Natural"] * self.chance(35)
            yield from record
            if self.chance(50):
                yield from self.event("MARR", year - 4)

    def records(self, size: int) -> str:
        """At least `size` characters of records that point only at each other."""
        parts = [f"0 @S{number}@ SOUR\n1 TITL Register of {self.name()}\n" for number in range(1, SOURCES + 1)]
        size -= sum(map(len, parts))
        while size > 0:
            parts.append("\n".join(self.line_of_descent()) + "\n")
            size -= len(parts[-1])
        return "".join(parts)
