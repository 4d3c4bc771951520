"""The shape of a layout in three dimensions. A board loads this only for such a layout."""

from __future__ import annotations

import math

from .._kit import np
from .shape import Shape

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._kit import Array
    from ..layout import Layout

_COARSEST_DETAIL = 0.6  # a small cube would else be nearly one colour


class Volume(Shape):
    """An area with depth. Effects that know no z draw the same on each of its planes."""

    def __init__(self, layout: Layout) -> None:
        self.z = layout._z
        super().__init__(layout)
        self.along, self.is_ring, self.is_area = None, False, True
        spans = sorted(float(np.max(each) - np.min(each)) for each in (self.x, self.y, self.z))
        # As if the pixels were spread evenly, in as many dimensions as they fill.
        each = 1 / self.count
        self.pitch = max(each, (spans[1] * each) ** 0.5, (spans[0] * spans[1] * each) ** (1 / 3))
        self.room = min(1.0, math.sqrt((self.width + self.pitch) * (self.height + self.pitch)))
        self.detail = max(_COARSEST_DETAIL, math.sqrt(1 / (16 * self.pitch)))

    def slope(self, across: float, down: float, start: float = 0, deep: float = 0) -> Array:
        total = super().slope(across, down, start)
        if deep:
            total /= deep  # in place, as a board may have no room for a product
            total += self.z
            total *= deep
        return total

    def toward(self, degrees: float) -> Array:
        angle = math.radians(degrees)
        return self._spread(self.slope(math.cos(angle), math.sin(angle), 0, 0.6))

    def point(self, index: int) -> tuple[float, ...]:
        return float(self.x[index]), float(self.y[index]), float(self.z[index])

    def _distance(self, x: float, y: float, z: float = 0.5) -> tuple[Any, ...]:
        def length(xs: Array, ys: Array, zs: Array) -> Array:
            across, down, deep = xs - x, ys - y, zs - z
            return np.sqrt(across * across + down * down + deep * deep)

        return length, self.x, self.y, self.z

    def _along_line(self) -> Array:
        return None
