"""Puts each byte of a frame through its channel's table, for gamma and white balance."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    LookUp = Callable[[bytearray], bytearray]  # its result holds until the next call


def mapper(size: int, tables: list[bytes]) -> LookUp:
    return (by_translate if hasattr(bytes, "translate") else by_loop)(size, tables)


def by_translate(size: int, tables: list[bytes]) -> LookUp:
    step = len(tables)
    if len(set(tables)) == 1:
        return lambda frame: frame.translate(tables[0])

    def look_up(frame: bytearray) -> bytearray:
        out = bytearray(size)
        for channel, table in enumerate(tables):
            out[channel::step] = frame[channel::step].translate(table)
        return out

    return look_up


def by_loop(size: int, tables: list[bytes]) -> LookUp:
    """For boards. ulab cannot index by an array, and its `interp` is slower than these loops."""
    result = bytearray(size)

    def all_alike(frame: bytearray) -> bytearray:
        out, table, at = result, tables[0], 0
        for byte in frame:
            out[at] = table[byte]
            at += 1  # noqa: SIM113 (enumerate allocates for each byte)
        return out

    def each_its_own(frame: bytearray) -> bytearray:
        out = result
        for channel, table in enumerate(tables):
            for at in range(channel, size, len(tables)):
                out[at] = table[frame[at]]
        return out

    if len(set(tables)) > 1:
        return each_its_own
    tables = tables[:1]
    return all_alike
