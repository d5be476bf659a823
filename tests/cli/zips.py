"""Makes, lists and spoils zip archives for the command-line tests.

    make ARCHIVE NAME=FILE...     list ARCHIVE     show ARCHIVE NAME
    patch ARCHIVE size|crc|flags VALUE, which changes what the archive states of its last entry
"""

import os
import struct
import sys
import warnings
import zipfile
from pathlib import Path

# The format of a field, and its offsets in an entry's own header and in the directory.
FIELDS = {"flags": ("<H", 6, 8), "crc": ("<I", 14, 16), "size": ("<I", 22, 24)}


def utf8(argument: str) -> str:
    return os.fsencode(argument).decode()


def make(path: str, *members: str) -> None:
    warnings.simplefilter("ignore")  # Some tests want a name twice.
    with zipfile.ZipFile(path, "w") as archive:
        for member in members:
            name, source = member.split("=")
            archive.writestr(zipfile.ZipInfo(utf8(name)), Path(source).read_bytes(), zipfile.ZIP_DEFLATED)


def list_names(path: str) -> None:
    with zipfile.ZipFile(path) as archive:
        if archive.testzip():
            sys.exit(f"{path} is damaged")
        sys.stdout.buffer.write(" ".join(archive.namelist()).encode())


def show(path: str, name: str) -> None:
    with zipfile.ZipFile(path) as archive:
        sys.stdout.buffer.write(archive.read(utf8(name)))


def patch(path: str, field: str, value: str) -> None:
    form, in_header, in_directory = FIELDS[field]
    with zipfile.ZipFile(path) as archive:
        header = archive.infolist()[-1].header_offset
    data = bytearray(Path(path).read_bytes())
    for offset in header + in_header, data.rindex(b"PK\1\2") + in_directory:
        struct.pack_into(form, data, offset, int(value))
    Path(path).write_bytes(data)


if __name__ == "__main__":
    command, *arguments = sys.argv[1:]
    if command == "make":
        make(*arguments)
    elif command == "list":
        list_names(*arguments)
    elif command == "show":
        show(*arguments)
    else:
        patch(*arguments)
