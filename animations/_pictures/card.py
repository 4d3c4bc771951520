"""A test card: an arrow that points up, with red at the top left, green at the top right, and
blue at the bottom left."""

from __future__ import annotations

from .film import Film

_COLORS = (0x020202, 0xA0A0A0, 0xFF0000, 0x00FF00, 0x0000FF)
_GROUND, _ARROW, _RED, _GREEN, _BLUE = range(5)


def card(width: int, height: int) -> Film:
    indices = bytes(_index(x, y, width, height) for y in range(height) for x in range(width))
    frames = [(indices, _COLORS, None)]
    return Film((width, height), (0, 0, width, height), height, frames, [100], False)


def _index(x: int, y: int, width: int, height: int) -> int:
    side = min(width, height)
    corner = max(1, side // 5)
    if y < corner and (x < corner or x >= width - corner):
        return _RED if x < corner else _GREEN
    if x < corner and y >= height - corner:
        return _BLUE
    aside, down = abs(x - (width - 1) / 2), y - (height - side) // 2 - side // 8
    in_head = 0 <= down < side * 0.38 and aside <= down + 0.5
    in_shaft = 0 <= down < side - 2 * (side // 8) and aside <= max(0.5, side / 12)
    return _ARROW if in_head or in_shaft else _GROUND
