"""Rings of light, in numpy."""

from __future__ import annotations

from bisect import bisect
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from . import floats, np

if TYPE_CHECKING:
    from .frames_cpython import Frame

_HALF, _ONE, _FULL = map(floats, (0.5, 1, 255))


class Distances:
    """How far each pixel is from one of them. They are sorted, so a ring is a slice."""

    def __init__(self, count: int) -> None:
        self._distances, self._order = floats(np.zeros(count)), np.arange(count)

    def measure(self, axes: Any, pixel: int, unit: int) -> None:
        """`axes` are a layout's, whose longest side is `unit` long."""
        gaps = [(floats(values) - float(values[pixel])) * (unit / side) for values, side, _ in axes]
        distances = np.sqrt(sum(each * each for each in gaps))
        self._order = distances.argsort()
        self._distances = distances[self._order]

    def add_ring(self, frame: Frame, near: int, span: int, color: int, weight: int) -> None:
        """Add a bump from `near` to `near + span`, which peaks at `weight` 256ths of the colour."""
        distances = self._distances.data
        lit = slice(bisect(distances, near), bisect(distances, near + span))
        levels, pixels = self._distances[lit] - (near + span / 2), self._order[lit]
        levels *= levels * (-4 / span**2)
        levels += _ONE
        levels *= levels
        light = levels[:, None].dot(_channels(color) * (weight / 256)).ravel()
        light += frame.packed.take(pixels).view(np.uint8)
        light += _HALF
        frame.packed[pixels] = np.minimum(light, _FULL).astype(np.uint8).view(np.uint32)


@lru_cache(maxsize=64)
def _channels(color: int) -> Any:
    return floats([list(color.to_bytes(4, "little"))])
