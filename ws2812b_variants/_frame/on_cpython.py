"""`translate` and a checksum, which CPython runs in C."""

from __future__ import annotations

from functools import cache
from zlib import adler32

_MODULUS = 65_521  # the low half of Adler-32 is the sum of the bytes, modulo this


def _total(frame: bytearray, most: int, doubt: int) -> int:
    """The sum of the bytes, which is known to be at most `doubt` under `most`."""
    if doubt < _MODULUS:
        return most - (most - (adler32(frame, 0) & 0xFFFF)) % _MODULUS
    view, result = memoryview(frame), 0
    for at in range(0, len(frame), 256):  # too few to reach the modulus
        result += adler32(view[at : at + 256], 0) & 0xFFFF
    return result


@cache
def _scaled(level: int) -> bytes:
    return bytes(byte * level >> 8 for byte in range(256))


class Bulk:
    def __init__(self, size: int) -> None:
        self._frame = self._dimmed = bytearray(size)

    def load(self, frame: bytearray) -> int:
        self._frame, most = frame, 255 * len(frame)
        self._whole = _total(frame, most, most)
        return self._whole

    def total_at(self, level: int) -> int:
        self._dimmed = self._frame.translate(_scaled(level))
        # Rounding down takes less than 1 from each byte.
        return _total(self._dimmed, self._whole * level >> 8, len(self._dimmed))

    def dimmed(self) -> bytearray:
        return self._dimmed
