"""Where each pixel of a chain is."""

from __future__ import annotations

import math

from ._base import checks, memory
from ._kit import ON_BOARD, TURN, floats, fraction, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence
    from typing import Any

    from ._kit import Array

_MOST_POINTS = 10_000_000
_MOST_KEPT = 512  # for more points a board keeps neither them nor the code that made them
_WIDE = np.zeros(1).dtype  # the widest float that there is


class _Checked:
    """Points that need no checks, nor keeping: `columns()` gives their x, their y, and maybe z."""

    def __init__(self, columns: Any) -> None:
        self.columns = columns


class Layout:
    """The place of each pixel, in chain order, in any unit, with Y down.

        Layout([(0, 0), (10, 0), (5, 8)])
        Layout.grid(16, 16, serpentine=True)

    A third coordinate makes it a volume, which effects fill.
    """

    _z: Array = None

    def __init__(self, points: Iterable[Sequence[float]]) -> None:
        if isinstance(points, _Checked):
            self._columns = points.columns
        else:
            from ._base.points import columns

            given = columns(points)
            self._columns = lambda: given
        xs, ys, *depth = self._columns()
        self._points: tuple[tuple[float, float], ...] | None = None
        self._shape: Any = None  # kept here by `shape_of`
        self._angle: Array = None
        self._radius: Array = None
        left, top = min(xs), min(ys)
        self._fit(xs, ys, left, top, max(xs) - left, max(ys) - top, *depth)

    @classmethod
    def line(cls, n: int) -> Layout:
        """A straight strip from left to right: `Layout.line(60)`."""
        n = checks.whole("n", n, 1)
        return cls._made(n, lambda: (range(n), [0] * n))

    @classmethod
    def ring(cls, n: int, offset: float = 0, *, clockwise: bool = True) -> Layout:
        """A circle: `Layout.ring(24, offset=6)`.

        The first pixel is `offset` pixels clockwise from the top.
        """
        n = checks.whole("n", n, 1)
        offset = checks.number("offset", offset)

        def columns() -> Any:
            angles = [TURN * (offset + (i if clockwise else -i)) / n for i in range(n)]
            return [math.sin(angle) for angle in angles], [-math.cos(angle) for angle in angles]

        ring = cls._made(n, columns)
        xs, ys = columns()
        ring._fit(xs, ys, -1, -1, 2, 2)  # with an odd count, the points' middle is off the centre
        return ring

    @classmethod
    def grid(
        cls,
        width: int,
        height: int,
        *,
        serpentine: bool = False,
        vertical: bool = False,
        panel: tuple[int, int] | None = None,
        panel_serpentine: bool = False,
        panel_rotate: Sequence[int] | None = None,
        rotate: int = 0,
        flip_x: bool = False,
        flip_y: bool = False,
    ) -> Layout:
        """A matrix: `Layout.grid(32, 16, serpentine=True, panel=(16, 16))`.

        The chain starts at the top left and runs along rows, or down columns if `vertical`.
        With `serpentine`, every second one runs back. A matrix made of panels of size `panel`
        chains them row by row, each turned clockwise by its own entry of `panel_rotate`. The whole
        is then turned by `rotate` degrees, and flipped.
        """
        count = checks.whole("width", width, 1) * checks.whole("height", height, 1)
        wiring = serpentine, vertical, panel, panel_serpentine, panel_rotate, rotate, flip_x, flip_y

        def columns() -> Any:
            from ._base import grids

            try:
                return grids.columns(int(width), int(height), *wiring)
            finally:
                if count > _MOST_KEPT:
                    memory.unload(grids)

        return cls._made(count, columns)

    @classmethod
    def load(cls, path: Any) -> Layout:
        """Read a JSON list of `[x, y]` or `[x, y, z]`: `Layout.load("badge.json")`."""
        try:
            given = _read(str(path))
            layout = cls._made(len(given[0]), lambda: given)
        except (TypeError, ValueError) as error:
            raise ValueError(f"{path}: {error}")
        if ON_BOARD and len(layout) > _MOST_KEPT:
            layout._columns = lambda: _read(str(path))
        return layout

    def __len__(self) -> int:
        return len(self._x)

    def __repr__(self) -> str:
        return f"<Layout of {len(self)} points>"

    @property
    def points(self) -> tuple[tuple[float, float], ...]:
        """The `(x, y)` pairs as they were given."""
        if self._points is None:
            self._points = tuple(zip(*self._columns()[:2]))
        return self._points

    @property
    def x(self) -> Array:
        """Left to right. The longest side runs from 0 to 1, and the centre is at 0.5."""
        return self._x.copy()

    @property
    def y(self) -> Array:
        """Top to bottom, on the same scale as `x`."""
        return self._y.copy()

    @property
    def z(self) -> Array:
        """Front to back, on the same scale. It is 0.5 on a flat layout."""
        return self._x * 0 + 0.5 if self._z is None else self._z.copy()

    @property
    def angle(self) -> Array:
        """Turns clockwise from straight above the centre, from 0 up to 1."""
        if self._angle is None:
            self._angle = angles(self._x, self._y)
        return self._angle.copy()

    @property
    def radius(self) -> Array:
        """The distance from the centre: 1 at the farthest pixel."""
        if self._radius is None:
            self._radius = distances(self._x - 0.5, self._y - 0.5)
            self._radius /= float(np.max(self._radius)) or 1.0
        return self._radius.copy()

    @classmethod
    def _made(cls, count: int, columns: Any) -> Layout:
        if count > _MOST_POINTS:
            raise ValueError(f"a layout has at most {_MOST_POINTS} points, not {count}")
        try:
            return cls(_Checked(columns))  # type: ignore[arg-type]
        except MemoryError as error:
            raise memory.too_little(error, "a layout", count)

    def _fit(
        self, xs: Any, ys: Any, left: float, top: float, width: float, height: float, zs: Any = None
    ) -> None:
        depth = max(zs) - min(zs) if zs else 0
        side = checks.number("the layout's size", max(width, height, depth)) or 1.0
        if depth:
            self._z = _fitted(zs, min(zs) + depth / 2, side)
        self._x, self._y = _fitted(xs, left + width / 2, side), _fitted(ys, top + height / 2, side)


def _read(path: str) -> tuple[list[float], ...]:
    from ._base import layout_file, points

    columns = layout_file.read_columns(path)
    memory.unload(layout_file, points)
    return columns


def _fitted(given: Any, middle: float, side: float) -> Array:
    places = np.array(given, dtype=_WIDE)
    places -= middle
    places /= side
    places += 0.5
    return floats(np.clip(places, 0.0, 1.0))


def angles(x: Array, y: Array) -> Array:
    turns = np.arctan2(x - 0.5, 0.5 - y)
    turns /= TURN
    turns += 1.00001  # the nudge keeps a pixel at the very top from rounding to a whole turn
    return fraction(turns)


def distances(across: Array, down: Array) -> Array:
    """It uses up its arguments."""
    across *= across
    down *= down
    across += down
    return np.sqrt(across, out=across)


def part(layout: Layout, start: int, count: int) -> Layout:
    """The layout of some of its pixels."""
    if count == len(layout):
        return layout
    return Layout._made(count, lambda: [each[start : start + count] for each in layout._columns()])
