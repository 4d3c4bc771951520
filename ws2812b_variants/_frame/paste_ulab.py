"""Puts a whole frame into the PixelBuf of a board's firmware, which takes bytes slowly."""

from __future__ import annotations

from array import array
from struct import pack_into

from ulab import numpy as np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Paster:
    _source: Any = None
    _target: Any = None
    _colors: Any = None

    def paste(self, pixels: Any, rgb: Any, picture: bytearray) -> None:
        """`picture` is the buffer that the pixels last showed."""
        if rgb is not self._source:
            self._channels = _channels(rgb, 3, (0, 1, 2))
            # The bytes of anything else may move.
            self._source = rgb if isinstance(rgb, np.ndarray) else None
        if pixels.bpp == 3 and _is_all_that_it_holds(picture, pixels):
            self._write(picture, 3, pixels.byteorder)
            if pixels.auto_write:
                pixels.show()
        else:
            self._colors = self._colors or array("I", bytes(4 * len(pixels)))
            self._write(self._colors, 4, "BGR")  # which is 0xRRGGBB, little-endian
            pixels[:] = self._colors

    def _write(self, target: Any, width: int, order: str) -> None:
        if target is not self._target:
            self._target, self._clear = target, f"{width * len(self._channels[0])}s"
            self._places = _channels(target, width, map(order.index, "RGB"))
        pack_into(self._clear, target, 0, b"")
        for channel in range(3):
            self._places[channel] += self._channels[channel]


def _channels(pixels: Any, width: int, offsets: Any) -> list[Any]:
    flat = np.frombuffer(pixels, dtype=np.uint8)
    return [flat[offset::width] for offset in offsets]


def _is_all_that_it_holds(picture: bytearray, pixels: Any) -> bool:
    """Once its brightness has been under 1, PixelBuf reads from a second buffer, out of reach."""
    before = pixels[0]
    picture[0] ^= 1
    after = pixels[0]
    picture[0] ^= 1
    return bool(before != after)
