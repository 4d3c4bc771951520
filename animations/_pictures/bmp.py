"""Reads a BMP on a board. It seeks to each dot that is wanted, so the file may be of any size."""

from __future__ import annotations

from struct import unpack

from .reader import Reader, take

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_PLAIN, _RLE8, _RLE4, _BIT_FIELDS = range(4)
_OS2_HEADER, _HEADER_WITH_ALPHA = 12, 56  # their sizes


class Bmp(Reader):
    def __init__(self, file: Any) -> None:
        self.file = file
        self._start, header = unpack("<10xII", take(file, 18))
        if header == _OS2_HEADER:
            width, height, bits, packing, count = unpack("<HHxxH", take(file, 8)) + (_PLAIN, 0)
        else:
            width, height, bits, packing, count = unpack("<iixxHI12xI4x", take(file, 36))
        if width < 1 or not height or bits not in (1, 4, 8, 16, 24, 32) or packing > _BIT_FIELDS:
            raise ValueError("it is damaged, or of a rare kind")
        self.size, self._bits, self._is_bottom_up = (width, abs(height)), bits, height > 0
        self._stride = (width * bits + 31) // 32 * 4
        masks: Any = (0x7C00, 0x3E0, 0x1F) if bits == 16 else (0xFF0000, 0xFF00, 0xFF)
        if packing == _BIT_FIELDS:
            masks = unpack("<4I", take(file, 16))[: 4 if header >= _HEADER_WITH_ALPHA else 3]
        self._fields = [(mask, mask & -mask) for mask in masks] + [(0, 0)] * (4 - len(masks))
        self._entry = 3 if header == _OS2_HEADER else 4
        file.seek(14 + header)
        self._palette = take(file, self._entry * min(count or 256, 1 << bits)) if bits <= 8 else b""
        self._start = max(self._start, file.tell())  # some files' offset leaves out the palette
        self._expanded = None
        if packing in (_RLE8, _RLE4):
            from adafruit_imageload.bmp.indexed import decode_rle

            self._expanded = bytearray(width * abs(height))
            file.seek(self._start)
            decode_rle(self._expanded, self, packing, (0, abs(height), 1), width)
        elif self._start + self._stride * abs(height) - 3 > file.seek(0, 2):
            raise ValueError("it is cut off")

    def rgba(self, x: int, y: int) -> tuple:
        bits, row = self._bits, self.size[1] - 1 - y if self._is_bottom_up else y
        if self._expanded:
            value = self._expanded[row * self.size[0] + x]
        else:
            self.file.seek(self._start + row * self._stride + x * bits // 8)
            value = int.from_bytes(take(self.file, max(1, bits // 8)), "little")
            if bits < 8:
                value = value >> 8 - bits - x * bits % 8 & (1 << bits) - 1
        if bits <= 8:
            at = value * self._entry
            blue, green, red = self._palette[at : at + 3] or (0, 0, 0)
            return red, green, blue, 255
        return tuple(
            (value & mask) // unit * 255 // (mask // unit) if mask else 255
            for mask, unit in self._fields
        )

    def readinto(self, buffer: Any) -> None:
        """For `decode_rle`, which by itself would never finish a file that is cut off."""
        buffer[:] = take(self.file, len(buffer))
