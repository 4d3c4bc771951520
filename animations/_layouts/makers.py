"""Makes the points of each kind of layout, and fits them between 0 and 1."""

from __future__ import annotations

import math
from array import array

from .. import _checks as checks
from .._math import ON_BOARD, TURN, floats, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from .._math import Array

    Columns = tuple[list[int], list[int]]  # the x and the y of each cell

_MOST_POINTS = 10_000_000
_MOST_KEPT = 512  # a board keeps more points only as 16-bit places, and reads their file again
_WIDE = np.zeros(1).dtype  # the widest float that there is


class Points:
    """The `columns` of points that need no checks: their x, their y, and perhaps their z."""

    def __init__(self, columns: Any, path: str = "", is_round: bool = False) -> None:
        self.columns, self.path, self.is_round = columns, path, is_round


def line(n: int) -> Any:
    return _made(checks.whole("n", n, 1), lambda n: (range(n), bytes(n)))


def ring(n: int, offset: float, clockwise: bool) -> Any:
    offset = checks.number("offset", offset)

    def columns(n: int) -> Any:
        angles = [TURN * (offset + (i if clockwise else -i)) / n for i in range(n)]
        return [math.sin(angle) for angle in angles], [-math.cos(angle) for angle in angles]

    return Points(_made(checks.whole("n", n, 1), columns).columns, is_round=True)


def grid(width: int, height: int, options: Any) -> Any:
    width, height = checks.whole("width", width, 1), checks.whole("height", height, 1)
    return _made(width * height, lambda _: _wired(width, height, *options))


def from_file(path: str) -> Any:
    from .layout_file import read_columns

    try:
        return Points(read_columns(path), path)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{path}: {error}")


def subset(layout: Any, pixels: Sequence[int]) -> Any:
    return Points([[each[at] for at in pixels] for each in layout._columns()])


def fitted(points: Any) -> tuple[Any, ...]:
    """What a layout keeps of its points, and its axes: x, y and, in a volume, z."""
    if not isinstance(points, Points):
        from .points import columns

        points = Points(columns(points))
    given, count = points.columns, len(points.columns[0])
    # With an odd count, the middle of a ring's points is off its centre.
    ends = [(-1, 1) if points.is_round else (min(each), max(each)) for each in given]
    name = f"{points.path}: the layout's size" if points.path else "the layout's size"
    side = checks.number(name, max(most - least for least, most in ends)) or 1.0
    try:
        axes = [_axis(each, a + (b - a) / 2, side) for each, (a, b) in zip(given, ends)]
    except MemoryError as error:
        raise checks.too_little_memory(error, "a layout", count)
    is_volume = len(ends) == 3 and ends[2][0] < ends[2][1]
    is_read_again = ON_BOARD and points.path and count > _MOST_KEPT
    return points.path if is_read_again else given, axes if is_volume else axes[:2]


def _made(count: int, columns: Any) -> Points:
    if count > _MOST_POINTS:
        raise ValueError(f"a layout has at most {_MOST_POINTS} points, not {count}")
    try:
        return Points(columns(count))
    except MemoryError as error:
        raise checks.too_little_memory(error, "a layout", count)


def _axis(values: Any, center: float, side: float) -> tuple[Array, float, float]:
    """Its values, and the side and margin that fit them. A grid's stay bytes, to save memory."""
    if isinstance(values, bytes):
        return np.frombuffer(values, dtype=np.uint8), side, 0.5 - center / side
    places = np.array(values, dtype=_WIDE)
    places -= center
    places /= side
    places += 0.5
    if ON_BOARD and len(places) > _MOST_KEPT:  # half the memory of floats
        places *= 65534
        return np.array(places, dtype=np.uint16), 65534.0, 0.0
    return floats(np.clip(places, 0.0, 1.0)), 1.0, 0.0


def _wired(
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
) -> tuple[Any, Any]:
    """The x and y of each pixel, in compact arrays. It takes the arguments of `Layout.grid`."""
    across, down = (width, height) if panel is None else _panel_size(panel, width, height)
    count = width // across * (height // down)
    if panel_rotate is not None and checks.length(panel_rotate) != count:
        raise ValueError(f"panel_rotate must have a turn for each of the {count} panels")
    for degrees in [rotate] + list(panel_rotate or ()):
        if degrees not in (0, 90, 180, 270):
            raise ValueError(f"rotate must be 0, 90, 180 or 270, not {degrees!r}")
    if panel is None and not panel_rotate:
        whole = _cells(width, height, serpentine, vertical)
    else:
        places = _cells(width // across, height // down, panel_serpentine, False)
        turns = panel_rotate or [0] * count
        whole = _panels(places, (across, down), turns, serpentine, vertical)
    xs, ys = _turned(whole, rotate)
    xs, ys = _flipped(xs) if flip_x else xs, _flipped(ys) if flip_y else ys
    return (bytes(xs), bytes(ys)) if max(width, height) <= 256 else (array("I", xs), array("I", ys))


def _cells(width: int, height: int, serpentine: bool, vertical: bool) -> Columns:
    runs, length = (width, height) if vertical else (height, width)
    there = list(range(length))
    back = there[::-1] if serpentine else there
    along: list[int] = []
    across: list[int] = []
    for run in range(runs):
        along += back if run % 2 else there
        across += [run] * length
    return (across, along) if vertical else (along, across)


def _panels(places: Any, size: Any, turns: Any, serpentine: bool, vertical: bool) -> Columns:
    """Panels of this size at these places, each turned so many degrees clockwise."""
    all_xs: list[int] = []
    all_ys: list[int] = []
    for left, top, degrees in zip(places[0], places[1], turns):
        width, height = (size[1], size[0]) if degrees % 180 else size
        xs, ys = _turned(_cells(width, height, serpentine, vertical), degrees)
        all_xs += [left * size[0] + x for x in xs]
        all_ys += [top * size[1] + y for y in ys]
    return all_xs, all_ys


def _turned(columns: Columns, degrees: int) -> Columns:
    for _ in range(int(degrees) // 90):
        columns = _flipped(columns[1]), columns[0]
    return columns


def _panel_size(panel: Any, width: int, height: int) -> tuple[int, int]:
    if checks.length(panel) != 2:
        raise ValueError(f"panel must be one panel's (width, height), not {panel!r}")
    across, down = (checks.whole("a panel's side", side, 1) for side in panel)
    if width % across or height % down:
        raise ValueError(
            f"panels of {across} x {down} do not tile {width} x {height}: "
            + "width and height are those of the whole matrix"
        )
    return across, down


def _flipped(column: list[int]) -> list[int]:
    last = max(column)
    return [last - each for each in column]
