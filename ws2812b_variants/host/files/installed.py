"""Tells the files that `install` wrote from those that its user added or edited.

Each of our packages has a list, installed.txt, with a CRC-32 and a path on each line. It also names
the Adafruit libraries and the example that were copied with that package. During an update it names
both the old files and the new ones, so it is true wherever the update stops.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from zlib import crc32

from .drive import LIB, Files
from .saved_text import marked_encoding, with_plain_ends

LIST = "installed.txt"
Checksums = set[tuple[str, int]]  # a path on the drive, and the CRC-32 of what was written there

# What releases wrote without listing it. The first had no list, and the second listed no example.
_RELEASED = Path(__file__).with_name("released.txt")
_LINE = re.compile(r"\s*([0-9a-fA-F]{8})\s+(\S.*?)\s*")


class Written:
    """Says whether a file is as `install` wrote it. Like FAT, it ignores the case of names."""

    def __init__(self, listed: Checksums) -> None:
        self._known = {(path.casefold(), crc) for path, crc in listed | released()}

    def __call__(self, path: Path, data: bytes) -> bool:
        # A checkout on Windows may have had CR LF at the ends of its lines.
        forms = (data, data.replace(b"\r\n", b"\n")) if path.suffix == ".py" else (data,)
        return any((path.as_posix().casefold(), crc32(form)) in self._known for form in forms)


def checksums(files: Files) -> Checksums:
    return {(path.as_posix(), crc32(data)) for path, data in files.items()}


@cache
def released() -> Checksums:
    return _parse(_RELEASED.read_bytes(), Path())


def read(drive: Path, package: str) -> Checksums:
    file = drive / LIB / package / LIST
    return _parse(file.read_bytes(), LIB / package) if file.is_file() else set()


def _parse(data: bytes, folder: Path) -> Checksums:
    """Read the list that is in `folder`, skipping any line that is not a checksum and a path."""
    rows = filter(None, map(_LINE.fullmatch, _lines(data)))
    return {(posixpath.normpath(f"{folder.as_posix()}/{row[2]}"), int(row[1], 16)) for row in rows}


def is_list(data: bytes) -> bool:
    """False if the file holds anything else, which its user must have written."""
    return all(map(_LINE.fullmatch, _lines(data)))


def render(listed: Checksums, folder: Path) -> bytes:
    home = f"/{folder.as_posix()}"
    rows = (f"{crc:08x} {posixpath.relpath(f'/{path}', home)}\n" for path, crc in sorted(listed))
    return "".join(rows).encode()


def _lines(data: bytes) -> Iterable[str]:
    text = data.decode(marked_encoding(data) or "utf-8-sig", "replace")
    return filter(str.strip, with_plain_ends(text).split("\n"))
