"""`translate` and a checksum, which CPython runs in C."""

from __future__ import annotations

from functools import cache
from zlib import adler32


def total(frame: bytes | bytearray, largest: int = 255) -> int:
    """Adler-32's low half is the sum of the bytes, for as many as cannot reach 65,521."""
    view, block = memoryview(frame), 65_520 // largest
    result = 0
    for at in range(0, len(frame), block):
        result += adler32(view[at : at + block], 0) & 0xFFFF
    return result


@cache
def _scaled(level: int) -> bytes:
    return bytes(byte * level >> 8 for byte in range(256))


class Bulk:
    def __init__(self, size: int) -> None:
        self._frame = self._dimmed = bytearray(size)

    def load(self, frame: bytearray) -> int:
        self._frame = frame
        return total(frame)

    def total_at(self, level: int) -> int:
        self._dimmed = self._frame.translate(_scaled(level))
        return total(self._dimmed, level or 1)

    def dimmed(self) -> bytearray:
        return self._dimmed
