"""`translate` and a checksum, which CPython runs in C."""

from __future__ import annotations

from functools import cache
from zlib import adler32

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable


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


def dimmer(size: int) -> Callable[[bytearray, int], tuple[bytearray, int]]:
    def dim(frame: bytearray, level: int) -> tuple[bytearray, int]:
        dimmed = frame.translate(_dimmed(level))
        return dimmed, total(dimmed, level or 1)

    return dim


def mapper(size: int, tables: list[bytes]) -> Callable[[bytearray], bytearray]:
    step = len(tables)
    if len(set(tables)) == 1:
        return lambda frame: frame.translate(tables[0])
    out = bytearray(size)

    def look_up(frame: bytearray) -> bytearray:
        for channel, table in enumerate(tables):
            out[channel::step] = frame[channel::step].translate(table)
        return out

    return look_up
