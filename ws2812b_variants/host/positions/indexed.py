"""Points that carry their LED's index: a camera's scan, other CSV with titles, or keyed JSON."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from . import numbered, points, ranges
from .errors import LayoutError, brief, counted, some
from .jsontext import JsonText
from .limits import MAX_LEDS
from .model import Chain, Options

Entry = tuple[str, Any]  # an index as it is written, and its point, or None if it has none

# The likeliest first, for a file that has more than one.
_INDEX_TITLES = [
    thing + word
    for word in ("index", "idx", "id", "", "number", "num", "no", "nr")
    for thing in ("led", "pixel", "node", "")
    if thing + word
]
_NO_VALUE = ("", "nan", "none", "null")
_MOST_TITLE_ROWS = 10


def is_keyed(value: Any) -> bool:
    return isinstance(value, dict) and bool(value) and all(map(str.isdecimal, value))


def from_keys(document: JsonText, options: Options) -> Chain:
    entries = [(key, _from_json(point)) for key, point in document.value.items()]
    return _chain(entries, lambda at: document.line(entries[at][0]), options)


def has_titles(text: str) -> bool:
    return _header(points.rows_of(text[:4000])) is not None


def from_rows(text: str, options: Options) -> Chain:
    rows = points.rows_of(text)
    header = _header(rows) or 0
    delimiter, titles = _titles(rows[header][1])
    axes = [titles.index(axis) for axis in _axes(titles)]
    named = [titles.index(title) for title in _INDEX_TITLES if title in titles]
    index = next((column for column in [*named, 0] if column not in axes), None)
    rows, entries = rows[header + 1 :], []
    for at, (line, row) in enumerate(rows):
        cells = [f"{n:.17g}" for n in points.cells_of(row)]  # with brackets, or another delimiter
        if len(cells) != len(titles):
            cells = [cell.strip() for cell in row.split(delimiter)]
        is_whole = len(cells) >= len(titles) and not any(cells[len(titles) :])
        cells += [""] * (len(titles) - len(cells))
        numbers = [cells[axis].replace(",", ".") for axis in axes]
        if all(number.lower() in _NO_VALUE for number in numbers):
            point = None
        elif is_whole and all(map(points.NUMBER.fullmatch, numbers)):
            point = list(map(float, numbers))
        else:
            raise LayoutError(f"'{brief(row)}' is not a row of coordinates. Correct it.", line)
        entries.append((str(at) if index is None else cells[index], point))
    is_marimapper = "xn" in titles or titles == ["index", "u", "v"]
    found = _chain(entries, lambda at: rows[at][0], options, is_marimapper)
    if index is None:
        found.doubts += points.empty_row_doubts(text, rows)
    if "xn" in titles and not (options.flip or options.view):
        found.doubts.append(
            "marimapper's Y points up, so the layout is upside down. "
            "For the camera's view, give `ws2812b layout` --flip --mirror."
        )
    return found


def _from_json(point: Any) -> Any:
    if isinstance(point, dict) and {"x", "y"} <= point.keys():
        point = [point[axis] for axis in "xyz" if axis in point]
    is_blank = isinstance(point, list) and all(str(n).lower() in _NO_VALUE for n in point)
    return None if is_blank else point


def _header(rows: list[tuple[int, str]]) -> int | None:
    """Return the number of the row that has the titles, if only text comes before it."""
    for at, (_, row) in enumerate(rows[:_MOST_TITLE_ROWS]):
        if points.cells_of(row):
            break
        if _axes(_titles(row)[1]):
            return at
    return None


def _titles(row: str) -> tuple[str | None, list[str]]:
    delimiter = next((each for each in "\t;," if each in row), None)
    titles = [re.sub(r"[\W_]", "", title) for title in row.lower().split(delimiter)]
    while titles and not titles[-1]:
        titles.pop()
    return delimiter, titles


def _axes(titles: list[str]) -> str:
    return next((axes for axes in ("xyz", "xy", "uv") if set(axes) <= set(titles)), "")


def _chain(
    entries: list[Entry], line_of: Callable[[int], int], options: Options, from_0: bool = False
) -> Chain:
    options.allow_only("a list of points", "unit", "gaps")
    entry_of: dict[int, int] = {}
    for at, (text, _) in enumerate(entries):
        whole = re.fullmatch(r"([0-9]{1,9})([.,]0)?", text)
        if not whole or int(whole[1]) > MAX_LEDS or entry_of.setdefault(int(whole[1]), at) != at:
            raise LayoutError(
                f"'{brief(text)}' is not a new index up to the limit of {MAX_LEDS:,}. "
                "Give each LED its own whole number.",
                line_of(at),
            )
    seen = [index for index in sorted(entry_of) if entries[entry_of[index]][1] is not None]
    if not seen:
        raise LayoutError("no LED in this file has a place. Export it again.")
    listed = [entries[entry_of[index]][1] for index in seen]
    found = points.chain(
        listed, lambda at: line_of(entry_of[seen[at]]), replace(options, gaps=None), seen
    )
    # Only a list with no gaps is taken to count from 1: a scan may have missed LED 0.
    first = int(not from_0 and sorted(entry_of) == list(range(1, len(entry_of) + 1)))
    if first:
        found.notes.append("The file counts from 1, so its LED 1 is pixels[0].")
    indices, placed = range(first, max(entry_of) + 1), dict(zip(seen, found.leds))
    if missing := [index for index in indices if index not in placed]:
        lacks = f"The file has no place for {counted(len(missing), 'LED')}: "
        lacks += some(ranges.spell(missing))
        if options.gaps == "close":
            found.notes.append(f"{lacks}. They were dropped, and the later LEDs moved up.")
        else:
            found.leds = numbered.with_hidden_leds(placed, indices, 6)
            found.doubts.append(
                f"{lacks}. They keep their indices, and were spread evenly between their "
                "neighbours in the chain; at an end of the chain, they are on the nearest LED. "
                f"LED {indices[-1]} is taken to be the last."
            )
    return found
