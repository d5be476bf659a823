"""Runs the commands that the documents show. docs/testing.md gives the convention."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator, List, NamedTuple, Optional, Tuple

SOURCES = Path(os.environ["SRCDIR"])
BLOCK = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)
CALLS_GEDMEND = re.compile(r"(^|[\s/'(])gedmend +(convert|check|date|rules|help|--)")
BUILDS = re.compile(r"(\./bootstrap|\./configure|sudo|git|curl|wget|cd|make|cc)\b")
COMMAND = re.compile(r"(?:.*[\\|]\n)*.+")
SESSION = re.compile(r"^\$ ((?:.*[\\|]\n)*.+)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


class Example(NamedTuple):
    command: str
    shown: Optional[str] = None


def commands_in(script: str) -> List[Example]:
    return [Example(command.strip()) for command in COMMAND.findall(script)]


def page_examples(page: str) -> Iterator[Example]:
    """Saves each named policy as it is reached."""
    for language, text in BLOCK.findall(page):
        named = re.match(r"# (\S+\.yaml)\b", text)
        if language == "yaml" and named:
            Path(named[1]).write_text(text, encoding="utf-8")
        elif language == "sh" and CALLS_GEDMEND.search(text):
            yield from commands_in(text)
        elif language == "console" and CALLS_GEDMEND.search(text):
            yield from (Example(*pair) for pair in SESSION.findall(text))


def help_examples(*command: str) -> List[Example]:
    text = subprocess.check_output(["gedmend", *command, "--help"], text=True)
    return commands_in(text.split("Examples:\n")[1].split("\n\n")[0])


def man_examples() -> List[Example]:
    blocks = re.findall(r"^\.nf\n(.*?)^\.fi", (SOURCES / "docs/gedmend.1").read_text(), re.MULTILINE | re.DOTALL)
    return commands_in("".join(blocks).replace("\\-", "-").replace("\\(aq", "'").replace("\\e", "\\"))


def documents() -> Iterator[Tuple[str, Iterator[Example]]]:
    for path in [*SOURCES.glob("README.md"), *sorted(SOURCES.glob("docs/*.md"))]:
        yield path.name, page_examples(path.read_text(encoding="utf-8"))
    yield "gedmend.1", iter(man_examples())
    for command in "", "convert", "check", "date", "rules":
        yield f"{command} --help", iter(help_examples(*command.split()))


def enter_new_folder(parent: str) -> None:
    os.chdir(tempfile.mkdtemp(dir=parent))
    os.environ["HOME"] = os.getcwd()
    for folder in "examples", "exports", "build/src", "Pictures":
        os.makedirs(folder)
    for path in SOURCES.glob("examples/*"):
        shutil.copyfile(path, Path("examples", path.name))
    for name in "tree.ged", "exports/one.ged", "exports/two words.ged":
        shutil.copyfile("examples/messy.ged", name)
    Path("dates.txt").write_text("3/8/1902\nabt 1850\n")
    os.symlink(os.environ["GEDMEND"], "build/src/gedmend")


def matches(shown: str, printed: str) -> bool:
    pattern = "".join("(?:.*\n)*" if line.strip() == "..." else re.escape(line) + "\n"
                      for line in shown.rstrip("\n").splitlines())
    return re.fullmatch(pattern, printed.replace("\ufeff", "")) is not None


def fault(example: Example) -> Optional[str]:
    done = subprocess.run(example.command, shell=True, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8", errors="replace", timeout=60)
    if example.shown is not None:
        is_right = matches(example.shown, done.stdout) and 0 <= done.returncode <= 2
    else:
        is_right = done.returncode == 0 or (done.returncode == 1 and "gedmend: " not in done.stdout)
    return None if is_right else f"exit status {done.returncode}, after printing:\n{done.stdout}"


def main() -> int:
    parent = os.getcwd()
    count = failures = 0
    for name, examples in documents():
        enter_new_folder(parent)
        for example in examples:
            if BUILDS.match(example.command):
                continue
            count += 1
            trouble = fault(example)
            if trouble:
                failures += 1
                print(f"FAIL: {name}: {example.command}\n{trouble}")
    print(f"{count} commands, {failures} failed")
    return 1 if failures or not count else 0


sys.exit(main())
