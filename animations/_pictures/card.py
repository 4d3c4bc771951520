"""A test card: an arrow that points up, with red at the top left, green at the top right, and
blue at the bottom left."""

from __future__ import annotations

from .._kit import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._base.cells import Cells
    from .._kit import Array


class Card:
    delays_ms = (0,)

    def __init__(self, cells: Cells) -> None:
        rgb = bytearray(3 * len(cells.xs))
        for at, (x, y) in enumerate(zip(cells.xs, cells.ys)):
            rgb[3 * at : 3 * at + 3] = _color(x, y, cells.width, cells.height)
        self._frame = np.frombuffer(rgb, dtype=np.uint8)

    def frame(self, number: int) -> tuple[Array, None]:
        return self._frame, None


def _color(x: int, y: int, width: int, height: int) -> bytes:
    side = min(width, height)
    corner = max(1, side // 5)
    if y < corner and (x < corner or x >= width - corner):
        return b"\xff\0\0" if x < corner else b"\0\xff\0"
    if x < corner and y >= height - corner:
        return b"\0\0\xff"
    aside, down = abs(x - (width - 1) / 2), y - (height - side) // 2 - side // 8
    in_head = 0 <= down < side * 0.38 and aside <= down + 0.5
    in_shaft = 0 <= down < side - 2 * (side // 8) and aside <= max(0.5, side / 12)
    return b"\xa0\xa0\xa0" if in_head or in_shaft else b"\2\2\2"
