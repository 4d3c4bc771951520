"""A picture's frames as a board keeps them: mostly a byte for each dot, and one palette."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array
    from typing import Any

    from . import Size


class Film:
    """Each of `frames` is (indices, colors, alphas). Without indices there is a colour a dot.

    A frame has `rows` rows as wide as `area`, which is (left, top, width, height) within `size`.
    """

    def __init__(
        self, size: Size, area: tuple, rows: int, frames: Any, delays_ms: list[int], has_alpha: bool
    ) -> None:
        self.width, self.height = size
        self.delays_ms, self.has_alpha = delays_ms, has_alpha
        self.area, self.rows, self.frames = area, rows, frames

    def draw(self, number: int, pixels: array, alpha: bytearray | None) -> None:
        """Fill an array("I") with 0xRRGGBB in row order, and `alpha` with 255 where opaque."""
        indices, colors, alphas = self.frames[number]
        at = 0  # enumerate() would allocate for each dot
        if indices is None:
            memoryview(pixels)[: len(colors)] = colors
            if alpha:
                memoryview(alpha)[: len(alphas)] = alphas
        elif alpha:
            for index in indices:
                pixels[at] = colors[index]
                alpha[at] = alphas[index]
                at += 1
        else:
            for index in indices:
                pixels[at] = colors[index]
                at += 1
        if self.rows * self.area[2] < len(pixels):
            self.spread(memoryview(pixels))
            if alpha:
                self.spread(memoryview(alpha))

    def spread(self, cells: memoryview) -> None:
        """Move the rows from the start of the buffer to their places, and clear the rest."""
        left, top, width, height = self.area
        done = len(cells)
        for y in range(height - 1, -1, -1):
            source = (2 * y + 1) * self.rows // (2 * height) * width
            start = (top + y) * self.width + left
            cells[start : start + width] = cells[source : source + width]
            for at in range(start + width, done):
                cells[at] = 0
            done = start
        for at in range(done):
            cells[at] = 0
