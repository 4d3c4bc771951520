"""The cells of a matrix, in the order of its chain."""

from __future__ import annotations

from array import array

from .. import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Columns = tuple[list[int], list[int]]  # the x and the y of each cell


def columns(
    width: int,
    height: int,
    serpentine: bool,
    vertical: bool,
    panel: Any,
    panel_serpentine: bool,
    panel_rotate: Any,
    rotate: int,
    flip_x: bool,
    flip_y: bool,
) -> tuple[array, array]:
    """The x and y of each pixel, in compact arrays. It takes the arguments of `Layout.grid`."""
    across, down = (width, height) if panel is None else panel_size(panel, width, height)
    count = width // across * (height // down)
    if panel_rotate is not None and checks.length(panel_rotate) != count:
        raise ValueError(f"panel_rotate must have a turn for each of the {count} panels")
    for degrees in [rotate] + list(panel_rotate or ()):
        if degrees not in (0, 90, 180, 270):
            raise ValueError(f"rotate must be 0, 90, 180 or 270, not {degrees!r}")
    if panel is None and not panel_rotate:
        whole = cells(width, height, serpentine, vertical)
    else:
        corners = cells(width // across, height // down, panel_serpentine, False)
        turns = panel_rotate or [0] * count
        whole = panels(corners, (across, down), turns, serpentine, vertical)
    xs, ys = turned(whole, rotate)
    kind = "B" if max(width, height) <= 256 else "I"
    return array(kind, flipped(xs) if flip_x else xs), array(kind, flipped(ys) if flip_y else ys)


def cells(width: int, height: int, serpentine: bool, vertical: bool) -> Columns:
    runs, length = (width, height) if vertical else (height, width)
    there = list(range(length))
    back = there[::-1] if serpentine else there
    along: list[int] = []
    across: list[int] = []
    for run in range(runs):
        along += back if run % 2 else there
        across += [run] * length
    return (across, along) if vertical else (along, across)


def panels(corners: Any, size: Any, turns: Any, serpentine: bool, vertical: bool) -> Columns:
    """Panels of this size at these places, each turned so many degrees clockwise."""
    all_xs: list[int] = []
    all_ys: list[int] = []
    for left, top, degrees in zip(corners[0], corners[1], turns):
        width, height = (size[1], size[0]) if degrees % 180 else size
        xs, ys = turned(cells(width, height, serpentine, vertical), degrees)
        all_xs += [left * size[0] + x for x in xs]
        all_ys += [top * size[1] + y for y in ys]
    return all_xs, all_ys


def turned(columns: Columns, degrees: int) -> Columns:
    for _ in range(int(degrees) // 90):
        columns = flipped(columns[1]), columns[0]
    return columns


def panel_size(panel: Any, width: int, height: int) -> tuple[int, int]:
    if checks.length(panel) != 2:
        raise ValueError(f"panel must be one panel's (width, height), not {panel!r}")
    across, down = (checks.whole("a panel's side", side, 1) for side in panel)
    if width % across or height % down:
        raise ValueError(
            f"panels of {across} x {down} do not tile {width} x {height}: "
            + "width and height are those of the whole matrix"
        )
    return across, down


def flipped(column: list[int]) -> list[int]:
    last = max(column)
    return [last - each for each in column]
