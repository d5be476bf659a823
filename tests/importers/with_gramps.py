"""Import GEDCOM files into Gramps before and after `gedmend convert --to 5.5.1`, and compare what it finds.

Exit status 1 if Gramps finds fewer people, families or readable dates in any converted file.
"""

from __future__ import annotations

import argparse
import gzip
import hashlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

COLUMNS = {
    "people": r"<person ",
    "families": r"<family ",
    "dates read": r"<date(?:val|range|span) ",
    "dates unread": r"<datestr ",
}
MUST_NOT_FALL = ("people", "families", "dates read")


def run_gramps(source: Path, kept: Path) -> None:
    """Leaves the messages of the import in `kept`.log, and the tree, if there is one, in `kept`.gramps."""
    with tempfile.TemporaryDirectory() as home:
        copy = shutil.copyfile(source, Path(home, "tree.ged"))
        settings = {**os.environ, "GRAMPSHOME": home, "LANG": "C.UTF-8", "LANGUAGE": "en"}
        done = subprocess.run(["gramps", "--quiet", "--import", copy, "--export", kept.with_suffix(".gramps")],
                              env=settings, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)
    kept.with_suffix(".log").write_bytes(done.stdout)


def imported(source: Path, cache: Path) -> Counter[str]:
    kept = cache / hashlib.sha256(source.read_bytes()).hexdigest()[:16]
    if not kept.with_suffix(".log").exists():
        run_gramps(source, kept)
    export = kept.with_suffix(".gramps")
    tree = gzip.decompress(export.read_bytes()).decode(errors="replace") if export.exists() else ""
    counts = Counter({column: len(re.findall(pattern, tree)) for column, pattern in COLUMNS.items()})
    log = kept.with_suffix(".log").read_text(errors="replace")
    report = re.search(r"import report: (\d+) error", log)
    counts["warnings"] = int(report[1]) if report else 0
    counts["refused"] = int(not tree or "Error reading GEDCOM file" in log)
    return counts


def print_row(name: str, before: Counter[str], after: Counter[str]) -> None:
    print(name, *(f"{column} {before[column]} > {after[column]}" for column in before), sep="\t", flush=True)


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gedmend", help="the program")
    parser.add_argument("cache", type=Path, help="a folder for Gramps's results; no input is imported twice")
    parser.add_argument("files", nargs="+", type=Path)
    args = parser.parse_args()
    cache = args.cache.resolve()
    cache.mkdir(parents=True, exist_ok=True)
    total_before: Counter[str] = Counter()
    total_after: Counter[str] = Counter()
    worse = []
    for source in args.files:
        converted = cache / "converted.ged"
        subprocess.run([args.gedmend, "convert", "-q", "--to", "5.5.1", source, "-o", converted], check=True)
        before, after = imported(source, cache), imported(converted, cache)
        print_row(source.name, before, after)
        total_before.update(before)
        total_after.update(after)
        worse += [f"{source.name}: fewer {column}" for column in MUST_NOT_FALL if after[column] < before[column]]
    print_row("total", total_before, total_after)
    print(*worse, sep="\n")
    return not worse


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
