"""The HTML report as a browser shows it. GEDMEND names the program; exits 77 without a browser."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Union

from chromium import Tab, find_browser

HOSTILE = [
    "<script>window.attacked=1</script>",
    "<img src=x onerror='window.attacked=1'>",
    '"></td></table><h1>x</h1><!--',
    "&lt;b&gt; &amp; $ ^",
]
PEOPLE = [
    ("Käthe /Müller/", "when the mill burned"),
    ("Tobias /Harrow/", "some wet spring"),
    ("Edith /Harrow/", "BET 1847 AND 1839"),
    ("Orla /Quill/", "3 march 1850"),
]
VISIBLE_NAMES = "[...document.querySelectorAll('tbody bdi')].filter(e => e.checkVisibility()).map(e => e.textContent)"


class Page(unittest.TestCase):
    folder: Path
    tab: Tab

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.tab = Tab(find_browser(), cls.folder / "profile")
        cls.addClassCleanup(cls.tab.close)

    def write_tree(self, people: list[tuple[str, str]], name: str) -> Path:
        records = (f"0 @I{i}@ INDI\n1 NAME {who}\n1 BIRT\n2 DATE {date}\n" for i, (who, date) in enumerate(people))
        tree = self.folder / name
        tree.write_text(f"0 HEAD\n1 GEDC\n2 VERS 7.0\n{''.join(records)}0 TRLR\n", encoding="utf-8")
        return tree

    def show(self, *arguments: Union[str, Path], status: int = 0) -> Path:
        page = self.folder / "report.html"
        command = [os.environ["GEDMEND"], *map(str, arguments), "--report", str(page)]
        run = subprocess.run(command, capture_output=True, check=False)
        self.assertEqual(run.returncode, status, run.stderr)
        self.tab.open(page)
        return page

    def show_conversion(self, people: list[tuple[str, str]], name: str = "tree.ged") -> Path:
        return self.show("convert", "--dry-run", self.write_tree(people, name))

    def tearDown(self) -> None:
        self.assertEqual(self.tab.seen("Runtime.exceptionThrown") + self.tab.seen("Log.entryAdded"), [])
        self.assertEqual([request["type"] for request in self.tab.seen("Network.requestWillBeSent")], ["Document"])

    def text(self, selector: str) -> str:
        return self.tab.value(f"document.querySelector({json.dumps(selector)}).textContent")

    def search(self, words: str) -> list[str]:
        self.tab.value("search.focus(); search.select()")
        self.tab.call("Input.insertText", text=words)
        return self.tab.value(VISIBLE_NAMES)

    def choose(self, label: str) -> list[str]:
        self.tab.value(
            f"filter.value = [...filter.options].find(option => option.text.includes({json.dumps(label)})).value;"
            "filter.dispatchEvent(new Event('change'))"
        )
        return self.tab.value(VISIBLE_NAMES)

    def test_opens_with_what_needs_review(self) -> None:
        self.show_conversion(PEOPLE)
        self.assertEqual(self.text("h2"), "To review")
        self.assertEqual(self.tab.value(VISIBLE_NAMES), ["Käthe Müller", "Tobias Harrow"])
        self.assertEqual(self.text("#respelled summary b"), "1")
        self.assertIsNone(self.tab.value("document.getElementById('shortened')"))
        box = "document.querySelector('{}').getBoundingClientRect().toJSON()"
        old, new = self.tab.value(box.format(".old")), self.tab.value(box.format(".new"))
        self.assertEqual(old["top"], new["top"])
        self.assertLess(old["left"], new["left"])

    def test_search(self) -> None:
        self.show_conversion(PEOPLE)
        self.assertEqual(self.search("MULLER"), ["Käthe Müller"])
        self.assertEqual(self.search("harrow"), ["Tobias Harrow", "Edith Harrow"])
        self.assertEqual(self.search("1847 harrow"), ["Edith Harrow"])
        self.assertEqual(self.search("(.*"), [])
        self.assertEqual(self.text("#matches"), "Showing 0 of the 4 listed")
        self.assertEqual(self.search(" "), ["Käthe Müller", "Tobias Harrow"])

    def test_filter(self) -> None:
        self.show_conversion(PEOPLE)
        self.assertEqual(self.choose("Respelled"), ["Orla Quill"])
        self.assertEqual(self.choose("date.swap-range"), ["Edith Harrow"])
        self.search("harrow")
        self.assertEqual(self.choose("To review"), ["Tobias Harrow"])

    def test_chart_leads_to_a_hidden_group(self) -> None:
        self.show_conversion(PEOPLE)
        widths = self.tab.value("[...document.querySelectorAll('.chart i')].map(bar => bar.style.width)")
        self.assertEqual(widths, ["100%", "50%", "50%"])
        self.search("muller")
        self.tab.value("document.querySelector('.chart .respelled a').click()")
        self.assertIn("Orla Quill", self.tab.value(VISIBLE_NAMES))

    def test_hostile_text_stays_text(self) -> None:
        self.show_conversion([(text, text) for text in HOSTILE], name='"><img src=x>.ged')
        self.assertIsNone(self.tab.value("window.attacked"))
        self.assertEqual(self.tab.value("document.querySelectorAll('img, script, h1').length"), 2)
        self.assertTrue(self.text("h1").endswith('"><img src=x>.ged'))
        for text in HOSTILE:
            self.assertIn(text, self.text("main"))

    def test_half_a_million_changes(self) -> None:
        page = self.show_conversion(PEOPLE * 125_000)
        self.assertLess(page.stat().st_size, 2_000_000)
        self.assertLess(self.tab.value("document.querySelectorAll('tr').length"), 2000)
        self.assertEqual(self.text(".totals .review b"), "250,000")
        self.assertRegex(self.text("#shortened"), r"500,000 entries.*--report all\.csv")
        self.assertLess(self.tab.value("document.body.scrollHeight / innerHeight"), 5)
        self.assertEqual(set(self.search("edith")), {"Edith Harrow"})

    def test_faults_of_several_files(self) -> None:
        self.show("check", self.write_tree(PEOPLE[:1], "one.ged"), self.write_tree(PEOPLE[1:2], "two.ged"), status=1)
        self.assertEqual((self.text("h1"), self.text("h2")), ("2 files", "Faults"))
        self.assertEqual(self.search("two.ged"), ["Tobias Harrow"])

    def test_dark_screens_and_white_paper(self) -> None:
        self.show_conversion(PEOPLE)
        self.addCleanup(self.tab.call, "Emulation.setEmulatedMedia")
        for media, scheme, is_dark in (("screen", "light", False), ("screen", "dark", True), ("print", "dark", False)):
            features = [{"name": "prefers-color-scheme", "value": scheme}]
            self.tab.call("Emulation.setEmulatedMedia", media=media, features=features)
            red = self.tab.value("+getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0]")
            self.assertEqual(red < 128, is_dark, (media, scheme))


if __name__ == "__main__":
    if not find_browser():
        print("SKIP: the HTML report's test needs Chromium on PATH, or named by CHROMIUM", file=sys.stderr)
        sys.exit(77)
    unittest.main()
