"""Rings of light, in numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import floats, np

if TYPE_CHECKING:
    from .frames_cpython import Frame

_ZERO, _HALF, _ONE, _FULL = map(floats, (0, 0.5, 1, 255))


class Distances:
    """How far each pixel is from one of them."""

    def __init__(self, count: int) -> None:
        self._distances = floats(np.zeros(count))

    def measure(self, axes: Any, pixel: int, unit: int) -> None:
        """`axes` are a layout's, whose longest side is `unit` long."""
        gaps = [(floats(values) - float(values[pixel])) * (unit / side) for values, side, _ in axes]
        self._distances = np.sqrt(sum(each * each for each in gaps))

    def add_ring(self, frame: Frame, near: int, span: int, color: int, weight: int) -> None:
        """Add a bump from `near` to `near + span`, which peaks at `weight` 256ths of the colour."""
        levels = self._distances - (near + span / 2)
        levels *= levels * (-4 / span**2)
        levels += _ONE
        np.maximum(levels, _ZERO, out=levels)
        levels *= levels
        channels = frame.bytes.reshape(-1, 4).T
        light = floats([[(color >> shift & 255) * weight / 256] for shift in (0, 8, 16, 24)])
        light = light * levels + channels
        light += _HALF
        channels[:] = np.minimum(light, _FULL, out=light)
