"""A list of points: our layout file, a Pixelblaze map, or bare rows of coordinates."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from .errors import LayoutError, brief, some
from .jsontext import JsonText, spelled
from .lengths import MM_PER_UNIT
from .limits import MAX_COORDINATE, MAX_LEDS
from .model import Chain, Led, Options

_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_ROW = re.compile(
    rf"[\[({{]? *({_NUMBER}(?:(?: *[,;\t] *| +){_NUMBER}){{1,3}}) *[\])}}]?,?", re.ASCII
)
NUMBER = re.compile(_NUMBER, re.ASCII)
_COMMENT = re.compile(r"#(?![A-Z/0]+[!?]|N/A)")  # but not a spreadsheet's error, such as #REF!
_EMPTY_CELLS = re.compile(r'[" ]*[,;\t][",;\t ]*')
_LONGEST_ROW = 200


def from_json(document: JsonText, options: Options) -> Chain:
    if not isinstance(document.value, list) or not document.value:
        raise LayoutError("there are no points. Write them as [[x, y], ...].", document.line())
    return replace(chain(document.value, document.line, options), is_layout_file=True)


def are_rows(text: str) -> bool:
    rows = [row for _, row in rows_of(text[:2000])][:6]
    return len(rows) >= 2 and 2 * sum(map(bool, map(cells_of, rows))) >= len(rows)


def from_rows(text: str, options: Options) -> Chain:
    rows, points = rows_of(text), []
    for line, row in rows:
        if not (cells := cells_of(row)):
            raise LayoutError(f"'{brief(row)}' is not a row of coordinates. Correct it.", line)
        points.append(cells)
    is_counted = {point[0] - at for at, point in enumerate(points)} in ({0}, {1})
    is_numbered = len(points[0]) == 4
    if is_numbered and not is_counted:
        raise LayoutError(
            "the first column does not count the LEDs. Add titles, such as index,x,y,z."
        )
    found = chain([point[is_numbered:] for point in points], lambda at: rows[at][0], options)
    if is_counted and len(points[0]) == 3 and len(points) > 3:
        found.doubts.append("If the first column only numbers the LEDs, add the header index,x,y.")
    found.doubts += empty_row_doubts(text, rows)
    return found


def empty_row_doubts(text: str, rows: list[tuple[int, str]]) -> list[str]:
    """Without indices, a row of empty cells may be a spreadsheet's spacer or a missed LED."""
    between = enumerate(text.split("\n")[rows[0][0] : rows[-1][0]], rows[0][0] + 1)
    empty = [str(line) for line, row in between if _EMPTY_CELLS.fullmatch(row)]
    return [
        f"Rows of empty cells were passed over (line {some(empty)}). If they are LEDs that a scan "
        "missed, add a column of indices, and titles such as index,x,y,z."
    ] * bool(empty)


def chain(
    points: list[Any], line_of: Callable[[int], int], options: Options, indices: Sequence[int] = ()
) -> Chain:
    """`indices` are the LEDs' numbers in the file, if they do not just count from 0."""
    options.allow_only("a list of points", "unit")
    if len(points) > MAX_LEDS:
        raise LayoutError(
            f"{len(points):,} LEDs are past the limit of {MAX_LEDS:,}. Split the file."
        )
    for index, point in enumerate(points):
        if fault := _fault(point, points[0]):
            led = indices[index] if indices else index
            raise LayoutError(
                f"LED {led} is {spelled(point)}, {fault}. Correct it.", line_of(index)
            )
    if options.unit:
        points = [[round(n * MM_PER_UNIT[options.unit], 6) for n in point] for point in points]
    leds = [Led(x, y, z=z[0] if z else None) for x, y, *z in points]
    found = Chain(leds, "mm" if options.unit else "in the file's own unit")
    if (zeros := sum(not any(point) for point in points)) > 2:
        found.doubts.append(
            f"{zeros} LEDs are at exactly 0, where some scanners put the LEDs that they missed. "
            "If so, give the scan itself, with its indices."
        )
    return found


def rows_of(text: str) -> list[tuple[int, str]]:
    numbered = enumerate(
        map(str.strip, text.replace('"', "").replace("\u2212", "-").split("\n")), 1
    )
    return [(line, row) for line, row in numbered if row.strip(",; \t") and not _COMMENT.match(row)]


def cells_of(row: str) -> list[float]:
    found = len(row) <= _LONGEST_ROW and _ROW.fullmatch(row)
    if found and "," in found[1] and re.search(r"[;\t]|\d +[-+\d]", found[1]):
        return []  # its commas may be decimal ones
    return [float(number) for number in re.findall(_NUMBER, found[1])] if found else []


def _fault(point: Any, first: Any) -> str | None:
    if not isinstance(point, list) or len(point) not in (2, 3):
        return "not [x, y] or [x, y, z]"
    # A decimal comma turns two numbers into three.
    if len(point) != len(first):
        return f"but the first LED has {len(first)} coordinates"
    if not all(isinstance(n, float) for n in point):
        return "but coordinates must be numbers, without quotes"
    if not all(abs(n) <= MAX_COORDINATE for n in point):
        return f"but coordinates must be within the limit of {MAX_COORDINATE:,}"
    return None
