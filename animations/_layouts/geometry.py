"""What kind of thing a layout is, so that one effect can suit a strip, a ring and a board."""

from __future__ import annotations

import math

from .._math import fraction, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._math import Array

_THIN = 0.07  # breadth over length, below which a layout is a line
_HOLLOW = 0.85  # the least radius of a ring's pixels
_LEAN = 0.6  # how far a direction across a volume leans toward its back
_COARSEST_DETAIL = 0.6  # a small cube would else be nearly one colour


class Geometry:
    """A layout's `geometry`. Lengths are on the scale of its `x` and `y`.

    is_line, is_ring, is_area   one of them is true; a volume is an area
    pitch           the usual distance between neighbours
    width, height   the pixels' extent, about the centre at 0.5
    size            the side of a square of the same area: a scale for round things
    detail          how many features fit across it, where a 16 x 16 matrix takes 1
    """

    def __init__(self, places: Callable[[Any], Array], is_volume: bool) -> None:
        self._places, self._is_volume = places, is_volume
        x, y = places(0), places(1)
        count, self.width, self.height = len(x), _span(x), _span(y)
        self.pitch, self._axis = _usual_step(x, y), _long_axis(x, y)
        del x, y  # a board needs the room
        length = _span(self._projected(self._axis))
        is_thin = _span(self._projected(self._axis + math.pi / 2)) <= _THIN * length
        self.is_line = is_thin and not is_volume
        self.is_ring = (
            not (is_thin or is_volume) and count > 4 and np.min(places("radius")) > _HOLLOW
        )
        self.is_area = not (self.is_line or self.is_ring)
        if is_volume:
            # As if the pixels were spread evenly, in as many dimensions as they fill.
            least, middle, _ = sorted((self.width, self.height, _span(places(2))))
            each = 1 / count
            self.pitch = max(each, (middle * each) ** 0.5, (least * middle * each) ** (1 / 3))
        elif self.is_line:
            self.pitch /= length + self.pitch
        elif self.is_area:
            # A chain that jumps about has steps far longer than the gaps between its pixels.
            self.pitch = min(self.pitch, 1.2 * math.sqrt(self.width * self.height / count))
        self.size = min(1.0, math.sqrt((self.width + self.pitch) * (self.height + self.pitch)))
        self.detail = max(math.sqrt(1 / (16 * self.pitch)), _COARSEST_DETAIL * is_volume)

    def toward(self, degrees: float) -> Array:
        """From 0 to 1 across an area, 0 degrees being rightward and 90 downward.

        On a line or a ring, whatever the angle, it runs along the pixels.
        """
        if self.is_ring:
            turns = self._places("angle")
            turns += 0.5 / len(turns)
            return fraction(turns)
        angle = self._axis if self.is_line else math.radians(degrees)
        leans = self._is_volume and degrees % 360 != 270  # up is the same at every depth
        lengths = self._weighed(math.cos(angle), math.sin(angle), _LEAN * leans)
        # There is half a pixel to spare at each end.
        span = _span(lengths)
        gap = span / (1 - self.pitch) - span if self.is_line and span else self.pitch
        lengths -= float(np.min(lengths)) - gap / 2
        lengths /= span + gap
        return lengths

    @property
    def rise(self) -> Array:
        """From 0 at the bottom to 1 at the top, or along a line."""
        return (1 - self._places(1)) if self.is_ring else self.toward(270)

    def slope(self, across: float, down: float = 0, deep: float = 0) -> Array:
        """`(x * across + y * down + z * deep) * detail`. On a line, x runs along it."""
        across, down, deep = across * self.detail, down * self.detail, deep * self.detail
        if self.is_line:
            total = self.toward(0)
            total *= across
            return total
        return self._weighed(across, down, deep * self._is_volume)

    def _projected(self, angle: float) -> Array:
        return self._weighed(math.cos(angle), math.sin(angle))

    def _weighed(self, *weights: float) -> Array:
        """The sum of the axes times their weights. A board has little room for a third array."""
        total, scale = None, 0.0
        for axis, weight in enumerate(weights):
            if abs(weight) > 1e-6:
                if total is None:
                    total = self._places(axis)
                else:
                    total *= scale / weight
                    total += self._places(axis)
                scale = weight
        total = self._places(0) if total is None else total
        total *= scale
        return total


def _span(values: Array) -> float:
    return float(np.max(values) - np.min(values))


def _long_axis(x: Array, y: Array) -> float:
    """The angle of the line that fits the points best. It points rightward, or else up."""
    count, sum_x, sum_y = len(x), float(np.sum(x)), float(np.sum(y))
    slant = 2 * (np.dot(x, y) - sum_x * sum_y / count)
    width = np.dot(x, x) - np.dot(y, y) - (sum_x * sum_x - sum_y * sum_y) / count
    angle = math.atan2(slant, width) / 2
    return angle - math.pi if angle > math.pi / 4 else angle


def _usual_step(x: Array, y: Array) -> float:
    """The median distance from one pixel to the next, of a sample of them."""
    if len(x) < 2:
        return 1.0
    stride = len(x) // 64 * 2 + 1
    across, down = x[1::stride] - x[:-1:stride], y[1::stride] - y[:-1:stride]
    steps = [float(step) for step in np.sort(np.sqrt(across * across + down * down)) if step > 1e-6]
    return steps[len(steps) // 2] if steps else 1.0
