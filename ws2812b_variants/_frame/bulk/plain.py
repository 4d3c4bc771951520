"""Loops, for boards without ulab."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable


total: Callable[[bytearray], int] = sum


def dimmer(size: int) -> Callable[[bytearray, int], tuple[bytearray, int]]:
    out = bytearray(size)

    def dim(frame: bytearray, level: int) -> tuple[bytearray, int]:
        for at in range(size):
            out[at] = frame[at] * level >> 8
        return out, sum(out)

    return dim


def mapper(size: int, tables: list[bytes]) -> Callable[[bytearray], bytearray]:
    out = bytearray(size)

    def look_up(frame: bytearray) -> bytearray:
        for channel, table in enumerate(tables):
            for at in range(channel, size, len(tables)):
                out[at] = table[frame[at]]
        return out

    return look_up
