"""What kind of thing a layout is, so that one effect can suit a strip, a ring and a board."""

from __future__ import annotations

import math

from .._kit import Bench, fraction, np
from ..layout import angles, distances

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._kit import Array, Levels, Values
    from ..layout import Layout

_THIN = 0.07  # breadth over length, below which a layout is a line
_PART = 128  # pixels whose floats a board has room for at any time
_HOLLOW = 0.85  # the least radius of a ring's pixels


def shape_of(layout: Layout) -> Shape:
    if layout._shape is None:
        kind = Shape
        if layout._z is not None:
            from .volume import Volume as kind
        layout._shape = kind(layout)
    return layout._shape


class Shape:
    """Floats that all the effects on a layout share, and so must not change.

    bench   the work space for so many pixels
    x, y    the layout's own, except that any line is laid from left to right, at a y of 0.5
    places  the layout's own x and y, as they are
    pitch   the usual distance between neighbours
    rise    0 to 1 from the bottom to the top, or along a line
    along   0 to 1 along a line or round a ring; None on an area
    detail  how many features fit, where a 16 x 16 matrix takes 1
    width, height  the pixels' extent, about the centre at 0.5
    room    the side of a square of the same area: a scale for round things

    `angle`, `radius`, `rise`, `slope`, `toward` and `distance` are in the bench's borrowed memory,
    so each spoils the last.
    """

    def __init__(self, layout: Layout) -> None:
        self.count = len(layout)
        self.bench = Bench.of(self.count)
        self._spots: Any = None
        self.x, self.y = self.places = layout._x, layout._y
        self.pitch = _usual_step(self.x, self.y)
        self.along: Array = None
        line = self._along_line()
        self.is_line = line is not None
        self.is_ring = not self.is_line and self.count > 4 and np.min(self.radius) > _HOLLOW
        if self.is_line:
            pitch = self.pitch / (_span(line) + self.pitch)
            self.along = self.x = self._spread(line)
            self.y, self.pitch = 0.5, pitch
        else:
            if self.is_ring:
                half = 0.5 / self.count
                turns = self._by_parts(lambda *at: fraction(angles(*at) + half), *self.places)
                self.along = turns.copy()
            else:
                # A chain that jumps about has steps far longer than the gaps between its pixels.
                even = math.sqrt(_span(self.x) * _span(self.y) / self.count)
                self.pitch = min(self.pitch, 1.2 * even or 1)  # 0 for a volume seen edge on
        self.is_area = self.along is None
        self.width, self.height = _span(self.x), 0.0 if self.is_line else _span(self.y)
        self.room = min(1.0, math.sqrt((self.width + self.pitch) * (self.height + self.pitch)))
        self.detail = math.sqrt(1 / (16 * self.pitch))

    @property
    def angle(self) -> Array:
        return self._by_parts(angles, *self.places)

    @property
    def radius(self) -> Array:
        lengths = self._by_parts(lambda xs, ys: distances(xs - 0.5, ys - 0.5), *self.places)
        lengths /= float(np.max(lengths)) or 1.0
        return lengths

    @property
    def rise(self) -> Array:
        return self.x if self.is_line else self._spread(self.slope(0, -1))

    def slope(self, across: float, down: float, start: float = 0, deep: float = 0) -> Array:
        """`x * across + y * down + start`, and in a volume `z * deep`."""
        total = self.bench.borrow(self.x)
        total *= across / down if down else across
        if down:
            total += self.y
            total *= down
        total += start
        return total

    def toward(self, degrees: float) -> Array:
        """0 to 1 across an area, 0 degrees being rightward and 90 downward; else `along`."""
        if not self.is_area:
            return self.bench.borrow(self.along)
        angle = math.radians(degrees)
        return self._spread(self.slope(math.cos(angle), math.sin(angle)))

    def point(self, index: int) -> tuple[float, ...]:
        return float(self.x[index]), 0.5 if self.is_line else float(self.y[index])

    def distance(self, x: float, y: float) -> Array:
        return self._by_parts(*self._distance(x, y))

    def keep_distance(self, *point: float, spare: Any = None) -> Values:
        return self.bench.keep_each(*self._distance(*point), spare=spare)

    def spot(self, level: Levels, x: float, y: float, radius: float) -> Levels:
        """Draw a round bump of light."""
        if self.is_line:
            self._spots = self._spots or self.bench.keep(self.x)
            return level.bump(self._spots, x, radius)
        self._spots = self._spots or self.bench.points(self.x, self.y)
        return level.spot(self._spots, x, y, radius)

    def _distance(self, x: float, y: float) -> tuple[Any, ...]:
        """A formula, and its columns."""
        if self.is_line:
            return lambda xs: abs(xs - x), self.x
        return lambda xs, ys: distances(xs - x, ys - y), self.x, self.y

    def _by_parts(self, formula: Any, *columns: Array) -> Array:
        whole = self.bench.borrow(self.x)
        for at in range(0, self.count, _PART):
            whole[at : at + _PART] = formula(*[each[at : at + _PART] for each in columns])
        return whole

    def _along_line(self) -> Array:
        """The distance of each pixel along the layout's long axis; None if it is too wide."""
        x, y, count = self.x, self.y, self.count
        sum_x, sum_y = float(np.sum(x)), float(np.sum(y))
        slant = 2 * (np.dot(x, y) - sum_x * sum_y / count)
        width = np.dot(x, x) - np.dot(y, y) - (sum_x * sum_x - sum_y * sum_y) / count
        angle = math.atan2(slant, width) / 2
        if angle > math.pi / 4:
            angle -= math.pi
        across = _span(self.slope(-math.sin(angle), math.cos(angle)))
        along = self.slope(math.cos(angle), math.sin(angle))
        return along.copy() if across <= _THIN * _span(along) else None

    def _spread(self, lengths: Array) -> Array:
        """Stretch them, in place, over 0 to 1, with half a pixel to spare at each end."""
        whole = _span(lengths) + self.pitch
        lengths -= float(np.min(lengths)) - self.pitch / 2
        lengths /= whole
        return lengths


def _span(values: Array) -> float:
    return float(np.max(values) - np.min(values))


def _usual_step(x: Array, y: Array) -> float:
    if len(x) < 2:
        return 1.0
    each = len(x) // 512 * 2 + 1  # a sample of a long chain will do
    steps = np.sort(distances(x[1::each] - x[:-1:each], y[1::each] - y[:-1:each]))
    together = int(np.sum(steps <= 1e-6))
    apart = len(steps) - together
    return float(steps[together + apart // 2]) if apart else 1.0
