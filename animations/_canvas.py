"""A layer's shapes and dots. The shapes light the same cells as those of `adafruit_framebuf`."""

from __future__ import annotations

from . import _checks as checks
from ._layouts.cells import canvas_cells
from ._math import mixer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._checks import Color


class Canvas:
    """Places are rounded to whole cells, except in `dot`. What lies outside is left out."""

    def __init__(self, layer: Any) -> None:
        self._layer, self._count, self._mixer = layer, len(layer), mixer.Mixer(len(layer))
        self.cells = cells = canvas_cells(layer.layout)
        self.width, self.height = cells.width, cells.height

    def pixel(self, x: float, y: float, color: Color | None = None) -> Any:
        """Set a cell. With no colour, give its own as 0xRRGGBB, or None if it is outside."""
        try:
            x, y = round(x), round(y)
        except (TypeError, ValueError, OverflowError):
            x, y = whole(x, y)
        if not (0 <= x < self.width and 0 <= y < self.height):
            return None
        at, layer = self.cells.rows[y][x], self._layer
        if color is None:
            return checks.packed(layer[at]) if at < self._count else 0
        if self.cells.others:
            self.plot(((x, y),), color)
        elif at < self._count:
            layer._open().pixels[at] = layer._pixel_for(color)
        return None

    def line(self, x_0: float, y_0: float, x_1: float, y_1: float, color: Color) -> None:
        x_0, y_0, x_1, y_1 = whole(x_0, y_0, x_1, y_1)
        across, down = x_1 - x_0, y_1 - y_0
        if abs(across) > abs(down):
            self.plot(_slope(x_0, y_0, across, down, self.width), color)
        else:
            self.plot(((x, y) for y, x in _slope(y_0, x_0, down, across, self.height)), color)

    def rect(
        self, x: float, y: float, width: float, height: float, color: Color, *, fill: bool = False
    ) -> None:
        """It is cut to the canvas first, so an outline that hangs over follows the edge."""
        x, y, width, height = whole(x, y, width, height)
        left, right = max(x, 0), min(x + width, self.width)
        top, bottom = max(y, 0), min(y + height, self.height)
        value, pixels = self._layer._pixel_for(color), self._layer._open().pixels
        for row in range(top, bottom if left < right else top):
            is_solid = fill or row in (top, bottom - 1)
            cells = self.cells.rows[row]
            for at in cells[left:right] if is_solid else (cells[left], cells[right - 1]):
                while at < self._count:
                    pixels[at] = value
                    at = self.cells.others[at] if self.cells.others else self._count

    def fill_rect(self, x: float, y: float, width: float, height: float, color: Color) -> None:
        self.rect(x, y, width, height, color, fill=True)

    def circle(self, center_x: float, center_y: float, radius: float, color: Color) -> None:
        """An outline, whose farthest cells are `radius - 1` from the centre."""
        self.plot(_circle(*whole(center_x, center_y, radius)), color)

    def cell(self, index: int) -> tuple[int, int]:
        """The x and y of a pixel."""
        return self.cells.xs[index], self.cells.ys[index]

    def dot(self, place: Any, color: Color, *, size: int = 1) -> None:
        """Add light at a fractional index, or at (x, y). The nearest pixels share it.

        It is `size` pixels long, and on a grid as tall.
        """
        value, pixels = self._layer._pixel_for(color), self._layer._open().pixels
        count, cells = self._count, self.cells
        if not isinstance(place, (tuple, list)):
            for at, weight in _shares(place, size, count):
                pixels[at] = _added(pixels[at], value, weight)
            return
        if len(place) != 2:
            raise ValueError(f"a dot's place is a number or (x, y), not {checks.brief(place)}")
        columns = _shares(place[0], size, self.width)
        for y, tall in _shares(place[1], size if self.height > 1 else 1, self.height):
            for x, wide in columns:
                at = cells.rows[y][x]
                while at < count:
                    pixels[at] = _added(pixels[at], value, wide * tall + 128 >> 8)
                    at = cells.others[at] if cells.others else count

    def dim(self, share: float) -> None:
        """Keep this share of the light. It is rounded down, so dimming again reaches black."""
        self._mixer.dim(self._layer._open(), int(checks.number("share", share, 0, 1) * 256))

    def plot(self, points: Any, color: Color) -> None:
        value, pixels = self._layer._pixel_for(color), self._layer._open().pixels
        rows, others, count = self.cells.rows, self.cells.others, self._count
        width, height = self.width, self.height
        for x, y in points:
            if 0 <= x < width and 0 <= y < height:
                at = rows[y][x]
                while at < count:
                    pixels[at] = value
                    at = others[at] if others else count


def whole(*numbers: Any) -> list[int]:
    try:
        return [round(number) for number in numbers]
    except (TypeError, ValueError, OverflowError):
        return [round(checks.number("each place and size", number)) for number in numbers]


def _shares(place: Any, size: int, limit: int) -> list[tuple[int, int]]:
    """The pixels from 0 to `limit` that a dot lies on, and how much of each, in 256ths."""
    try:
        fine = round(place * 256.0) - 128 * (size - 1)
    except (TypeError, ValueError, OverflowError):
        fine = round(checks.number("a dot's place", place) * 256)
    first, past = fine >> 8, fine & 255
    shares = []
    for at in range(first, first + size + 1):
        weight = 256 - past if at == first else past if at == first + size else 256
        if weight and 0 <= at < limit:
            shares.append((at, weight))
    return shares


def _added(pixel: int, light: int, weight: int) -> int:
    """Add so many 256ths of a colour, with each channel going no higher than 255."""
    total = shift = 0
    while light or pixel:
        level = (pixel & 255) + ((light & 255) * weight + 128 >> 8)
        total |= (level if level < 255 else 255) << shift
        pixel, light, shift = pixel >> 8, light >> 8, shift + 8
    return total


def _slope(start: int, side: int, length: int, rise: int, limit: int) -> Any:
    """The points of a line that runs `length` along one axis, where that is from 0 to `limit`."""
    steps, forward, sideways = abs(length), 1 if length > 0 else -1, 1 if rise > 0 else -1
    for at in range(max(0, min(start, start + length)), min(limit, max(start, start + length) + 1)):
        # A point that is half-way between two cells stays on the side that it comes from.
        gone = (2 * (at - start) * forward * abs(rise) + steps - 1) // (2 * steps) if steps else 0
        yield at, side + sideways * gone


def _circle(left: int, top: int, radius: int) -> Any:
    """Its points, from those of one eighth. `excess` says how far outside that has strayed."""
    far, near, excess = radius - 1, 0, 1 - 2 * radius
    while far >= near:
        for across, down in (far, near), (near, far):
            yield left + across, top + down
            yield left - across, top + down
            yield left + across, top - down
            yield left - across, top - down
        if excess <= 0:
            excess, near = excess + 2 * near + 1, near + 1
        if excess > 0:
            excess, far = excess + 1 - 2 * far, far - 1
