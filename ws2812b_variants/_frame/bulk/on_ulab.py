"""Array operations, for boards with ulab."""

from __future__ import annotations

from ulab import numpy as np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable


total: Callable[[bytearray], int] = sum  # ulab's own sum rounds on long frames


def dimmer(size: int) -> Callable[[bytearray, int], tuple[bytearray, int]]:
    out, wide = bytearray(size), bytearray(2 * size)
    out_array = np.frombuffer(out, dtype=np.uint8)
    products = np.frombuffer(wide, dtype=np.uint16)
    high_bytes = np.frombuffer(wide, dtype=np.uint8)[1::2]  # every port is little-endian

    def dim(frame: bytearray, level: int) -> tuple[bytearray, int]:
        scaled, result = products, out_array
        scaled *= 0  # assigning to a slice would allocate a copy
        scaled += np.frombuffer(frame, dtype=np.uint8)
        scaled *= level
        result *= 0
        result += high_bytes
        return out, sum(out)

    return dim


def mapper(size: int, tables: list[bytes]) -> Callable[[bytearray], bytearray]:
    out = bytearray(size)
    out_array = np.frombuffer(out, dtype=np.uint8)
    levels = np.arange(256, dtype=np.uint8)
    curves = [np.frombuffer(table, dtype=np.uint8) for table in tables]
    step = len(tables)

    def look_up(frame: bytearray) -> bytearray:
        source = np.frombuffer(frame, dtype=np.uint8)
        for channel, curve in enumerate(curves):
            # ulab cannot index by an array, but interpolation is exact at whole numbers.
            out_array[channel::step] = np.interp(source[channel::step], levels, curve)
        return out

    return look_up
