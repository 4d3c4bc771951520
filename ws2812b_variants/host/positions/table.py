"""The rows of a position file. One reader serves every exporter, since columns go by name."""

from __future__ import annotations

import csv
import re
import unicodedata
from bisect import bisect_left
from dataclasses import dataclass

from . import lengths, ranges
from .errors import LayoutError, brief
from .limits import MAX_ROW_LENGTH, MAX_ROWS, MAX_TITLE_LINES
from .model import Coordinate, Part

# The names that each column goes by, the preferred first, in lower case and without punctuation.
_AXIS_NAMES = ("mid?", "center?", "centre?", "pos?", "position?", "location?", "?")
_COLUMN_NAMES = {
    "reference": ("designator", "ref", "reference", "refdes", "name", "part", "element"),
    "value": ("val", "value", "comment", "device", "description"),
    "footprint": ("package", "footprint"),
    "side": ("side", "layer", "tb"),
    "x": tuple(name.replace("?", "x") for name in _AXIS_NAMES),
    "y": tuple(name.replace("?", "y") for name in _AXIS_NAMES),
}
_SIDES = {
    **dict.fromkeys(("t", "top", "toplayer", "front", "fcu"), "top"),
    **dict.fromkeys(("b", "bot", "bottom", "bottomlayer", "back", "bcu"), "bottom"),
}
_PADDED = " "
_LINES_IN_A_ROW = 10

_MAYBE_HEADER = re.compile(r"designator|ref|name|part|element", re.IGNORECASE)
_KICAD_HEADER = re.compile(r"\s*#\s*ref\s+val\s", re.IGNORECASE)
_BANNER_UNIT = re.compile(r"\W*units?(?:\s+used)?\s*[=:]\W*(\w+)", re.IGNORECASE)
_COLUMN_UNIT = re.compile(r"[(\[]\s*(\w+)\s*[)\]]|[\s_](mm|mils?|inch(?:es)?|in)$", re.IGNORECASE)
_PADDED_NAME = re.compile(r"(?:\w+ (?=[xy]\b))?[^\s#]+(?: \(\w+\))?", re.IGNORECASE)
_PADDED_CELL = re.compile(r'"[^"]*"(?!\S)|[^ ]+')


@dataclass
class _Header:
    delimiter: str
    titles: list[str]
    spans: list[tuple[int, int]]  # where each title stands, in padded text

    def __post_init__(self) -> None:
        self.names = [_bare(_COLUMN_UNIT.sub("", title)) for title in self.titles]
        self.columns = {
            role: [self.names.index(name) for name in names if name in self.names]
            for role, names in _COLUMN_NAMES.items()
        }


def has_header(text: str) -> bool:
    return any(_header(line) for line in text.split("\n")[: MAX_TITLE_LINES + 1])


def kept_lines(text: str, skip_lines: str | None) -> list[str]:
    """Return the lines, with those that are to be skipped empty."""
    lines = text.split("\n")
    for skipped in ranges.parse(skip_lines, "--skip-lines") if skip_lines is not None else ():
        first, last = sorted((skipped[0], skipped[-1]))
        if first < 1 or last > len(lines):
            raise LayoutError(f"--skip-lines takes lines from 1 to {len(lines)} in this file.")
        lines[first - 1 : last] = [""] * len(skipped)
    for index, line in enumerate(lines):
        if len(line) > MAX_ROW_LENGTH and line.strip():
            raise LayoutError(
                f"the row is past the limit of {MAX_ROW_LENGTH:,} characters. Shorten it.",
                index + 1,
            )
    return lines


def require_few(found: list[Part]) -> None:
    if len(found) > MAX_ROWS:
        raise LayoutError(
            f"the file is past the limit of {MAX_ROWS:,} parts. Export only the LEDs."
        )


def parts(text: str, skip_lines: str | None) -> list[Part]:
    """Return a part for each row below a header."""
    lines = kept_lines(text, skip_lines)
    found: list[Part] = []
    header = None
    banner_unit = ""
    next_row = 0
    for index, line in enumerate(lines):
        if index < next_row or not line.strip():
            continue
        # Banners and headers recur where the files for the two sides were joined.
        if banner := _BANNER_UNIT.match(line):
            banner_unit = banner[1]
        elif new_header := _header(line):
            header = new_header
            _refuse_twin_columns(header, index + 1)
        elif header and not line.lstrip().startswith("#"):
            cells, line_count = _row(header, lines[index : index + _LINES_IN_A_ROW])
            next_row = index + line_count
            if any(cells):
                found.append(_part(header, cells, index + 1, banner_unit))
            require_few(found)
    if not found:
        raise LayoutError("no parts follow the header. Export the side that has the LEDs.")
    return found


def _header(line: str) -> _Header | None:
    if len(line) > MAX_ROW_LENGTH or not _MAYBE_HEADER.search(line):
        return None
    delimiters = "" if _KICAD_HEADER.match(line) else "\t;,|"
    candidates = [_Header(each, _split(line, each), []) for each in delimiters if each in line]
    titles = list(_PADDED_NAME.finditer(line.expandtabs()))
    candidates.append(_Header(_PADDED, [t[0] for t in titles], [t.span() for t in titles]))
    for header in candidates:
        if all(header.columns[role] for role in ("reference", "x", "y")):
            return header
    return None


def _refuse_twin_columns(header: _Header, line: int) -> None:
    for role in ("reference", "x", "y"):
        column = header.columns[role][0]
        twins = [t for t, name in zip(header.titles, header.names) if name == header.names[column]]
        # The same coordinate in two units is no conflict.
        if twins.count(header.titles[column]) > 1:
            title = brief(header.titles[column])
            raise LayoutError(f"two columns are named '{title}'. Rename or delete one.", line)


def _row(header: _Header, lines: list[str]) -> tuple[list[str], int]:
    """Return the cells of the row that starts the lines, and how many lines it takes."""
    if header.delimiter == _PADDED:
        return _split_padded(header, lines[0]), 1
    width = len(header.titles)
    if lines[0].count('"') % 2:
        # Either a cell goes on in the next line, or Altium wrote an inch mark without escaping it.
        reader = csv.reader(
            (f"{line}\n" for line in lines), delimiter=header.delimiter, strict=True
        )
        try:
            cells = next(reader)
        except csv.Error:
            cells = _split(lines[0], header.delimiter)
            return cells[:width] if header.names[-1] == "description" else cells, 1
        if len(cells) == width:
            return [_clean(cell) for cell in cells], reader.line_num
    return _split(lines[0], header.delimiter), 1


def _split(line: str, delimiter: str) -> list[str]:
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    return [_clean(cell) for cell in cells]


def _split_padded(header: _Header, line: str) -> list[str]:
    """Cut by position where the row lines up with the header, since cells may be blank."""
    words = list(_PADDED_CELL.finditer(line.expandtabs()))
    starts = [start for start, _ in header.spans]
    columns: list[list[re.Match[str]]] = [[] for _ in starts]
    for word in words:
        columns[max(bisect_left(starts, word.end()) - 1, 0)].append(word)

    def lines_up(column: int) -> bool:
        start, end = header.spans[column]
        return any(word.start() == start or word.end() == end for word in columns[column])

    # A row that has lost its padding can still line up, by chance and in the wrong columns.
    unpadded = "  " not in line.strip() and len(words) == len(starts)
    if unpadded or not all(lines_up(header.columns[axis][0]) for axis in "xy"):
        columns = [[word] for word in words]
    return [_clean(" ".join(word[0].strip('"') for word in column)) for column in columns]


def _part(header: _Header, cells: list[str], line: int, banner_unit: str) -> Part:
    def text(columns: list[int]) -> str:
        return next((cells[i] for i in columns if i < len(cells) and cells[i]), "")

    def coordinate(axis: str) -> Coordinate:
        column = header.columns[axis][0]
        title = _COLUMN_UNIT.search(header.titles[column])
        stated = (title and (title[1] or title[2]), banner_unit)
        return Coordinate(text([column]), frozenset(lengths.unit_name(u) for u in stated if u))

    return Part(
        line=line,
        reference=text(header.columns["reference"][:1]),
        value=text(header.columns["value"]),
        footprint=text(header.columns["footprint"]),
        side=_SIDES.get(_bare(text(header.columns["side"])), ""),
        x=coordinate("x"),
        y=coordinate("y"),
        fits_header=_fits(header, cells),
    )


def _fits(header: _Header, cells: list[str]) -> bool:
    """Tell whether the cells are surely in their columns, and the coordinates whole."""
    width = len(header.titles)
    if header.delimiter == _PADDED:
        return len(cells) == width
    while not header.titles[width - 1]:
        width -= 1
    # Editors drop empty cells from a row's end, but a row that ends in a coordinate was cut off.
    last_coordinate = max(header.columns["x"][0], header.columns["y"][0])
    return len(cells) >= min(width, last_coordinate + 2) and not any(cells[len(header.titles) :])


def _clean(cell: str) -> str:
    """Undo what word processors and input methods do to plain characters."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", cell)
        cell = re.sub("[\u200b-\u200f\u2060]", "", re.sub("[\u2010-\u2013\u2212]", "-", cell))
    return cell.strip()


def _bare(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())
