"""Plays a GIF from the drive, through the firmware's decoder.

That tells neither each frame's delay ahead nor what is to be cleared, so those are read here.
"""

from __future__ import annotations

from struct import unpack

import bitmaptools
import gifio

from . import delay_ms
from .on_board import Sampler, from_565

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array
    from typing import Any

    from . import Size

_CLEAR = 0x2000  # all but black. The decoder leaves clear dots as they are, so this marks them.
_CLEARS_AFTERWARDS = 2


class Gif(Sampler):
    def __init__(self, path: str, size: Size | None) -> None:
        self.delays_ms: list[int] = []
        self._cleared: dict[int, tuple[int, int, int, int]] = {}  # after a frame
        with open(path, "rb") as file:
            self.has_alpha = self._read_frames(file)
        self._gif = gifio.OnDiskGif(path)
        super().__init__(self._gif.bitmap, (self._gif.width, self._gif.height), size, _color_of)
        self._decoded = len(self.delays_ms) - 1

    def draw(self, number: int, pixels: array, alpha: bytearray | None) -> None:
        bitmap = self._gif.bitmap
        while True:  # each frame is drawn over the one before
            if self._decoded in self._cleared:
                bitmaptools.fill_region(bitmap, *self._cleared[self._decoded], _CLEAR)
            self._decoded = (self._decoded + 1) % len(self.delays_ms)
            if not self._decoded:
                bitmap.fill(_CLEAR)
            self._gif.next_frame()
            if self._decoded == number:
                return self.sample(0, pixels, alpha)

    def _read_frames(self, file: Any) -> bool:
        """Whether any of the picture may be clear."""
        width, height, flags = unpack("<HHB", _take(file, 13)[6:11])
        _skip_palette(file, flags)
        has_holes, control, delay = False, 0, 0
        while (kind := _take(file, 1)) != b";":
            if kind == b"!":
                if _take(file, 1) == b"\xf9":
                    control, delay = unpack("<BH", _take(file, 5)[1:4])
            elif kind == b",":
                x, y, across, down, flags = unpack("<HHHHB", _take(file, 9))
                if x + across > width or y + down > height:
                    raise ValueError("a frame lies outside the picture")
                _skip_palette(file, flags)
                _take(file, 1)
                if not self.delays_ms:
                    has_holes = bool(control & 1) or (across, down) != (width, height)
                if control >> 2 & 7 == _CLEARS_AFTERWARDS:
                    self._cleared[len(self.delays_ms)] = x, y, x + across, y + down
                    has_holes = has_holes or bool(control & 1)
                self.delays_ms.append(delay_ms(10 * delay))
                control = delay = 0
            else:
                raise ValueError("it is damaged")
            while size := _take(file, 1)[0]:
                file.seek(size, 1)
        if not self.delays_ms:
            raise ValueError("it has no frames")
        return has_holes


def _take(file: Any, size: int) -> bytes:
    data = file.read(size)
    if len(data) < size:
        raise ValueError("it is cut off")
    return data


def _skip_palette(file: Any, flags: int) -> None:
    if flags & 0x80:
        file.seek(6 << (flags & 7), 1)


def _color_of(swapped: int) -> int:
    return 0 if swapped == _CLEAR else from_565(swapped >> 8 | (swapped & 255) << 8)
