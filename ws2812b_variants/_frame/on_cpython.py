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
def _dimmed(level: int) -> bytes:
    return bytes(byte * level >> 8 for byte in range(256))


class Bulk:
    def __init__(self, size: int) -> None:
        self.dimmed = bytearray(size)

    def total(self, frame: bytearray) -> int:
        return total(frame)

    def dim(self, frame: bytearray, level: int) -> int:
        self.dimmed = frame.translate(_dimmed(level))
        return total(self.dimmed, level or 1)
