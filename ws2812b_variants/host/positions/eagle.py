"""The position files of Eagle and Fusion, which have no header row."""

from __future__ import annotations

import csv
import re

from . import board, table
from .model import Chain, Coordinate, Options, Part

_NUMBER = r"[-+]?\d{1,9}(?:[.,]\d{1,20})?"
_START = re.compile(
    rf'"?[^\W\d][^\s,;"]{{0,40}}"?(?:(?:[ \t]+|[,;])"?M?R?{_NUMBER}"?){{3}}(?:[\s,;]|$)'
)


def is_one(text: str) -> bool:
    return any(_START.match(line.strip()) for line in text[:2000].split("\n")[:10])


def chain(text: str, options: Options) -> Chain:
    options.allow_only("an Eagle position file", "ref", "value", "skip_lines", "unit")
    parts: list[Part] = []
    for index, line in enumerate(table.kept_lines(text, options.skip_lines)):
        if line.strip() and not line.lstrip().startswith("#"):
            cells = _cells(line.strip())
            reference, x, y, _, *rest = cells + [""] * (4 - len(cells))
            value, footprint = " ".join(rest[:-1]), "".join(rest[-1:])
            across, up = (Coordinate(each, frozenset()) for each in (x, y))
            is_whole = len(cells) > 4
            parts.append(Part(reference, value, footprint, "", index + 1, across, up, is_whole))
            table.require_few(parts)
    return board.chain(parts, options)


def _cells(line: str) -> list[str]:
    delimiter = re.search("\t", line) or re.search(r"[\s,;]", line)
    if delimiter and delimiter[0] in "\t,;":
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter[0]))]
    return line.split()
