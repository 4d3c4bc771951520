"""What a board's readers of BMP, PNG and GIF share."""

from __future__ import annotations

from .rules import USUAL_DELAY_MS, light

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array
    from typing import Any

    from . import Size

_LEVELS = bytes(int(255 * light(level / 255) + 0.5) for level in range(256))


class Reader:
    """A still picture needs only `size` and `rgba(x, y)`: a screen's red, green, blue and alpha."""

    file: Any
    size: Size
    rgba: Any
    delays_ms = [USUAL_DELAY_MS]

    def use_firmware(self) -> bool:
        """Say whether the firmware now decodes the frames, quickly enough to play from the file."""
        return False

    def paint(self, number: int, xs: Any, ys: Any, pixels: array, alpha: bytearray) -> None:
        """Put the frame's dots in those columns and rows into the buffers, as light."""
        at = 0
        for y in ys:
            for x in xs:
                red, green, blue, alpha[at] = self.rgba(x, y)
                pixels[at] = as_light(red, green, blue) if alpha[at] else 0
                at += 1


def as_light(red: int, green: int, blue: int) -> int:
    return _LEVELS[red] << 16 | _LEVELS[green] << 8 | _LEVELS[blue]


def take(file: Any, size: int) -> bytes:
    data = file.read(size)
    if len(data) < size:
        raise ValueError("it is cut off")
    return data
