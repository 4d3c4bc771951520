"""A test card: an arrow that points up, with red at the top left, green at the top right, and
blue at the bottom left."""

from __future__ import annotations

from .film import Film


def card(width: int, height: int) -> Film:
    return Film(
        width, height, [_color(x, y, width, height) for y in range(height) for x in range(width)]
    )


def _color(x: int, y: int, width: int, height: int) -> int:
    side = min(width, height)
    corner = max(1, side // 5)
    if y < corner and (x < corner or x >= width - corner):
        return 0xFF0000 if x < corner else 0x00FF00
    if x < corner and y >= height - corner:
        return 0x0000FF
    aside, down = abs(x - (width - 1) / 2), y - (height - side) // 2 - side // 8
    in_head = 0 <= down < side * 0.38 and aside <= down + 0.5
    in_shaft = 0 <= down < side - 2 * (side // 8) and aside <= max(0.5, side / 12)
    return 0xA0A0A0 if in_head or in_shaft else 0x020202
