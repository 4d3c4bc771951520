"""WLED's ledmap.json: a grid, row by row, with an LED's index or a negative in each cell."""

from __future__ import annotations

import math
from typing import Any

from . import numbered
from .errors import LayoutError, counted
from .jsontext import JsonText, spelled
from .limits import MAX_CELLS, MAX_LEDS
from .model import Chain, Led, Options


def is_gap_file(value: Any) -> bool:
    return isinstance(value, list) and len(value) > 3 and all(each in (-1, 0, 1) for each in value)


def from_gaps(document: JsonText, options: Options) -> Chain:
    """A cell is -1 if it has no LED, and 0 if its LED is there but unused."""
    options.allow_only("WLED's gap file", "width")
    cells, width = document.value, options.width
    if not width or width < 0 or len(cells) % width:
        raise LayoutError(
            "this is WLED's gap file, which does not state its width. Give the length of a row "
            f"with --width, which must divide {len(cells)}.",
            option="--width N",
        )
    leds = [Led(at % width, at // width) for at, cell in enumerate(cells) if cell >= 0]
    if not 0 < len(leds) <= MAX_LEDS:
        raise LayoutError(f"the gap file has {len(leds):,} LEDs: it needs 1 to {MAX_LEDS:,}.")
    doubt = "The order is a guess, row by row: WLED keeps the wiring in its settings. See --order."
    return Chain(leds, "cells", doubts=[doubt])


def chain(document: JsonText, options: Options) -> Chain:
    options.allow_only("a WLED map", "width", "gaps")
    cells = document.value.get("map")
    if not isinstance(cells, list):
        raise LayoutError(
            'this JSON has no "map" list, as a WLED ledmap has, and is not a list of [x, y].',
            document.line(),
        )
    width, height = _grid(document, len(cells), options.width)
    cell_of = _cell_of_each_led(document, cells)
    placed = {
        index: Led(float(cell_of[index] % width), float(cell_of[index] // width))
        for index in sorted(cell_of)
    }
    found = numbered.chain(placed, 0, lambda led: document.line("map", cell_of[led]), options)
    found.notes.insert(0, f"A WLED map of {width} x {height} cells.")
    if not options.width and not document.value.keys() & {"width", "height"}:
        found.notes.insert(1, "It states no width, so it is one row; --width folds it into a grid.")
    return found


def _grid(document: JsonText, cell_count: int, chosen_width: int | None) -> tuple[int, int]:
    if chosen_width is not None:
        if chosen_width < 1:
            raise LayoutError("--width takes a number of cells, 1 or more.")
        width, height = chosen_width, 0
    else:
        width, height = _dimension(document, "width"), _dimension(document, "height")
    if height and not width and cell_count % height:
        raise _mismatch(document, f"{cell_count} cells do not make {height} equal rows")
    width = width or max(cell_count // (height or 1), 1)
    height = height or math.ceil(cell_count / width)
    if width * height > MAX_CELLS:
        raise LayoutError(
            f"a grid of {width} x {height} is past the limit of {MAX_CELLS:,} cells. "
            "Correct the width and the height."
        )
    if cell_count > width * height:
        raise _mismatch(document, f"{cell_count} cells do not fit a grid of {width} x {height}")
    return width, height


def _mismatch(document: JsonText, problem: str) -> LayoutError:
    return LayoutError(
        f"{problem}. Give the length of a row with --width.", document.line("height"), "--width N"
    )


def _dimension(document: JsonText, key: str) -> int:
    """Return the width or the height, or 0 if the file has none."""
    if key not in document.value:
        return 0
    size = document.value[key]
    if not _is_whole(size) or not 1 <= size <= MAX_CELLS:
        raise LayoutError(
            f"the {key} is {spelled(size)}, not a whole number from 1 to the limit of "
            f"{MAX_CELLS:,} cells. Correct it, or give the length of a row with --width.",
            document.line(key),
            "--width N",
        )
    return int(size)


def _cell_of_each_led(document: JsonText, cells: list[Any]) -> dict[int, int]:
    cell_of: dict[int, int] = {}
    for cell, index in enumerate(cells):
        if not _is_whole(index) or index >= MAX_LEDS:
            raise LayoutError(
                f"{spelled(index)} is not an LED's index, a whole number below the limit of "
                f"{MAX_LEDS:,}. Correct it, or write -1 for an empty cell.",
                document.line("map", cell),
            )
        if index >= 0 and (first := cell_of.setdefault(int(index), cell)) != cell:
            raise LayoutError(
                f"LED {int(index)} is repeated from line {document.line('map', first)}. "
                "An LED has one place: write -1 in the other cell.",
                document.line("map", cell),
            )
    if not cell_of:
        raise LayoutError(
            f"the map has {counted(len(cells), 'cell')} and no LED. Write the LEDs' indices in it.",
            document.line("map"),
        )
    return cell_of


def _is_whole(value: Any) -> bool:
    return isinstance(value, float) and value.is_integer()
