"""A still picture."""

from __future__ import annotations

from array import array


class Film:
    delays_ms, has_alpha = (100,), False

    def __init__(self, width: int, height: int, colors: list[int]) -> None:
        self.width, self.height, self._colors = width, height, array("I", colors)

    def draw(self, number: int, pixels: array, alpha: bytearray | None) -> None:
        pixels[:] = self._colors
