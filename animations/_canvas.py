"""A layer's cells, dots and dimming: the part of the canvas that most effects need."""

from __future__ import annotations

from . import _checks as checks
from ._math import mixer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._checks import Color


class Canvas:
    """What lies outside is left out. On an irregular board a cell has any number of pixels."""

    def __init__(self, layer: Any) -> None:
        from ._layouts.lattice import canvas_cells

        self.layer, self.count = layer, len(layer)
        self.mixer: Any = None
        self.lent: list[str] = []  # the names of the members that the layer keeps as its own
        self.cells = cells = canvas_cells(layer.layout)
        self.width, self.height = cells.width, cells.height

    def pixel(self, x: float, y: float, color: Color | None = None) -> Any:
        """Set the nearest cell. With no colour, give its own as 0xRRGGBB, or None if outside."""
        try:
            x, y = round(x), round(y)
        except (TypeError, ValueError, OverflowError):
            x, y = round(checks.number("x", x)), round(checks.number("y", y))
        if not (0 <= x < self.width and 0 <= y < self.height):
            return None
        cells, layer, count = self.cells, self.layer, self.count
        at = cells.rows[y][x]
        if color is None:
            return checks.packed(layer[at]) if at < count else 0
        value, pixels = layer._pixel_for(color), layer._open().pixels
        while at < count:
            pixels[at] = value
            at = cells.others[at] if cells.others else count
        return None

    def cell(self, index: int) -> tuple[int, int]:
        """The x and y of a pixel."""
        return self.cells.xs[index], self.cells.ys[index]

    def dot(self, place: Any, color: Color, *, size: int = 1) -> None:
        """Add light at a fractional index, or at (x, y). The nearest pixels share it.

        It is `size` pixels long, and on a grid as tall.
        """
        value, pixels = self.layer._pixel_for(color), self.layer._open().pixels
        count, cells = self.count, self.cells
        if size != 1 or size.__class__ is not int:
            size = checks.whole("size", size, 1)
        if not (isinstance(place, (tuple, list)) and len(place) == 2):
            for at, weight in _shares(place, size, count):
                pixels[at] = _added(pixels[at], value, weight)
            return
        columns = _shares(place[0], size, self.width)
        for y, tall in _shares(place[1], size if self.height > 1 else 1, self.height):
            for x, wide in columns:
                at = cells.rows[y][x]
                while at < count:
                    pixels[at] = _added(pixels[at], value, wide * tall + 128 >> 8)
                    at = cells.others[at] if cells.others else count

    def dim(self, share: float) -> None:
        """Keep this share of the light. It is rounded down, so dimming again reaches black."""
        self.mixer = self.mixer or mixer.Mixer(self.count)
        self.mixer.dim(self.layer._open(), int(checks.number("share", share, 0, 1) * 256))


def _shares(place: Any, size: int, limit: int) -> list[tuple[int, int]]:
    """The pixels from 0 to `limit` that a dot lies on, and how much of each, in 256ths."""
    try:
        fine = round(place * 256.0) - 128 * (size - 1)
    except (TypeError, ValueError, OverflowError):
        fine = round(checks.number("a dot's index, x or y", place) * 256)
    first, past = fine >> 8, fine & 255
    shares = []
    for at in range(first, first + size + 1):
        weight = 256 - past if at == first else past if at == first + size else 256
        if weight and 0 <= at < limit:
            shares.append((at, weight))
    return shares


def _added(pixel: int, color: int, weight: int) -> int:
    """Add so many 256ths of a colour, with each channel going no higher than 255."""
    total = shift = 0
    while color or pixel:
        level = (pixel & 255) + ((color & 255) * weight + 128 >> 8)
        total |= (level if level < 255 else 255) << shift
        pixel, color, shift = pixel >> 8, color >> 8, shift + 8
    return total
