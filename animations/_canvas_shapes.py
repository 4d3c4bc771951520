"""A layer's lines, rectangles and circles. They light the same cells as `adafruit_framebuf`'s."""

from __future__ import annotations

from . import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._checks import Color


class CanvasShapes:
    """Places and sizes are rounded to whole cells. What lies outside is left out."""

    def __init__(self, layer: Any, canvas: Any) -> None:
        self._layer, self._count, self._cells = layer, len(layer), canvas.cells

    def line(self, x_0: float, y_0: float, x_1: float, y_1: float, color: Color) -> None:
        x_0, y_0, x_1, y_1 = whole(x_0, y_0, x_1, y_1)
        across, down = x_1 - x_0, y_1 - y_0
        if abs(across) > abs(down):
            xs, ys = _slope(x_0, y_0, across, down, self._cells.width)
        else:
            ys, xs = _slope(y_0, x_0, down, across, self._cells.height)
        self.plot(zip(xs, ys), color)

    def rect(
        self, x: float, y: float, width: float, height: float, color: Color, *, fill: bool = False
    ) -> None:
        """It is cut to the canvas first, so an outline that hangs over follows the edge."""
        x, y, width, height = whole(x, y, width, height)
        cells, left, top, right, bottom = self._cells, x, y, x + width, y + height
        rows, others, count = cells.rows, cells.others, self._count
        if left < 0 or top < 0 or right > cells.width or bottom > cells.height:
            left, right = max(left, 0), min(right, cells.width)
            top, bottom = max(top, 0), min(bottom, cells.height)
        value, pixels = self._layer._pixel_for(color), self._layer._open().pixels
        for y in range(top, bottom if left < right else top):
            row, is_side = rows[y], top < y < bottom - 1 and not fill
            for at in (row[left], row[right - 1]) if is_side else row[left:right]:
                while at < count:
                    pixels[at] = value
                    if not others:
                        break
                    at = others[at]

    def fill_rect(self, x: float, y: float, width: float, height: float, color: Color) -> None:
        self.rect(x, y, width, height, color, fill=True)

    def circle(self, center_x: float, center_y: float, radius: float, color: Color) -> None:
        """An outline, whose farthest cells are `radius - 1` from the centre."""
        self.plot(_circle(*whole(center_x, center_y, radius)), color)

    def plot(self, points: Any, color: Color) -> None:
        value, pixels = self._layer._pixel_for(color), self._layer._open().pixels
        rows, others, count = self._cells.rows, self._cells.others, self._count
        width, height = self._cells.width, self._cells.height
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


def _slope(start: int, side: int, length: int, rise: int, limit: int) -> Any:
    """A line's places along its longer axis, from 0 to `limit`, and those along the other."""
    along = range(max(0, min(start, start + length)), min(limit, max(start, start + length) + 1))
    steps, sideways = abs(length) or 1, 1 if rise > 0 else -1
    gain = 2 * abs(rise) * (1 if length > 0 else -1)
    # A point that is half-way between two cells stays on the side that it comes from.
    return along, [
        side + ((at - start) * gain + steps - 1) // (2 * steps) * sideways for at in along
    ]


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
