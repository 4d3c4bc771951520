"""A list of points: our layout file, a Pixelblaze map, or bare rows of coordinates."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from .errors import LayoutError, brief
from .jsontext import JsonText, spelled
from .lengths import MM_PER_UNIT
from .limits import MAX_COORDINATE, MAX_LEDS
from .model import Chain, Led, Options

_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_ROW = re.compile(
    rf"[\[({{]? *({_NUMBER}(?:(?: *[,;\t] *| +){_NUMBER}){{1,3}}) *[\])}}]?,?", re.ASCII
)
_TITLES = re.compile(r"(\w+\W+)?x\W+y(\W+z)?", re.IGNORECASE)
_COMMENT = re.compile(r"#(?![A-Z/0]+[!?]|N/A)")  # but not a spreadsheet's error, such as #REF!
_LONGEST_ROW = 200


def from_json(document: JsonText, options: Options) -> Chain:
    if not isinstance(document.value, list) or not document.value:
        raise LayoutError("there are no points. Write them as [[x, y], ...].", document.line())
    return chain(document.value, document.line, options)


def are_rows(text: str) -> bool:
    rows = [row for _, row in _rows(text[:2000])][:6]
    return len(rows) >= 2 and 2 * sum(map(bool, map(_cells, rows))) >= len(rows)


def from_rows(text: str, options: Options) -> Chain:
    rows = _rows(text)
    titles = _TITLES.fullmatch(rows[0][1][:_LONGEST_ROW])
    points = []
    for line, row in rows[bool(titles) :]:
        if not (cells := _cells(row)):
            raise LayoutError(f"'{brief(row)}' is not a row of coordinates. Correct it.", line)
        points.append(cells)
    counts = [point[0] - at for at, point in enumerate(points)]
    is_numbered = bool(titles and titles[1]) or len(points[0]) == 4
    if is_numbered and set(counts) not in ({0}, {1}):
        raise LayoutError("the first column must number the LEDs in order. Sort the rows by it.")
    points = [point[is_numbered:] for point in points]
    found = chain(points, lambda index: rows[index + bool(titles)][0], options)
    if not is_numbered and len(points[0]) == 3 and len(points) > 3 and set(counts) in ({0}, {1}):
        found.doubts.append("If the first column only numbers the LEDs, add the header index,x,y.")
    return found


def chain(points: list[Any], line_of: Callable[[int], int], options: Options) -> Chain:
    options.allow_only("a list of points", "unit")
    if len(points) > MAX_LEDS:
        raise LayoutError(
            f"{len(points):,} LEDs are past the limit of {MAX_LEDS:,}. Split the file."
        )
    for index, point in enumerate(points):
        if fault := _fault(point, points[0]):
            raise LayoutError(
                f"LED {index} is {spelled(point)}, {fault}. Correct it.", line_of(index)
            )
    if options.unit:
        points = [[round(n * MM_PER_UNIT[options.unit], 6) for n in point] for point in points]
    leds = [Led(x, y, z=z[0] if z else None) for x, y, *z in points]
    return Chain(leds, "mm" if options.unit else "in the file's own unit")


def _rows(text: str) -> list[tuple[int, str]]:
    numbered = enumerate(map(str.strip, text.replace('"', "").split("\n")), 1)
    return [(line, row) for line, row in numbered if row.strip(",; \t") and not _COMMENT.match(row)]


def _cells(row: str) -> list[float]:
    found = len(row) <= _LONGEST_ROW and _ROW.fullmatch(row)
    if found and "," in found[1] and re.search(r"[;\t]|\d +[-+\d]", found[1]):
        return []  # its commas may be decimal ones
    return [float(number) for number in re.findall(_NUMBER, found[1])] if found else []


def _fault(point: Any, first: Any) -> str | None:
    if not isinstance(point, list) or len(point) not in (2, 3):
        return "not [x, y] or [x, y, z]"
    # A decimal comma turns two numbers into three.
    if len(point) != len(first):
        return f"but LED 0 has {len(first)} coordinates"
    if not all(isinstance(n, float) for n in point):
        return "but coordinates must be numbers, without quotes"
    if not all(abs(n) <= MAX_COORDINATE for n in point):
        return f"but coordinates must be within the limit of {MAX_COORDINATE:,}"
    return None
