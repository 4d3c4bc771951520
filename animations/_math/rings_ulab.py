"""Rings of light, in whole numbers. `rings_cpython` says what each operation means."""

from __future__ import annotations

from array import array
from struct import pack_into

from . import FLOAT, np
from .frames_ulab import workspace

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .frames_ulab import Frame

_FLOAT_SIZE = np.zeros(1).itemsize
_PAIR = 0xFF00FF  # two channels, with room between them for a product


class Distances:
    """The pixels are kept in `order`, nearest first, so a ring costs only those that it lights."""

    def __init__(self, count: int) -> None:
        self.distances, self.order = array("H", range(count)), memoryview(array("H", range(count)))

    def measure(self, axes: Any, pixel: int, unit: int) -> None:
        count = len(self.order)
        size = _FLOAT_SIZE * count
        both = np.frombuffer(workspace("wide", 2 * size), dtype=FLOAT, count=2 * count)
        total, gaps = both[:count], both[count:]
        pack_into(f"{size}s", both, 0, b"")
        for values, side, _ in axes:
            pack_into(f"{size}s", both, size, b"")
            gaps -= float(values[pixel])
            gaps += values
            gaps *= unit / side
            gaps *= gaps
            total += gaps
        distances = np.array(np.sqrt(total, out=total), dtype=np.uint16)
        pack_into(f"{2 * count}s", self.distances, 0, distances)
        pack_into(f"{2 * count}s", self.order, 0, np.argsort(distances, axis=0))

    def add_ring(self, frame: Frame, near: int, span: int, color: int, weight: int) -> None:
        distances, order, pixels = self.distances, self.order, frame.pixels
        first, last = 0, len(order)
        while first < last:
            middle = first + last >> 1
            if distances[order[middle]] > near:
                last = middle
            else:
                first = middle + 1
        # Factors are in 64ths, so that a pair's product fits a board's small integers.
        weight = weight + 2 >> 2
        even = (color & _PAIR) * weight + 0x200020 >> 6 & _PAIR
        odd = (color >> 8 & _PAIR) * weight + 0x200020 >> 6 & _PAIR
        carry_bits, last = 0x101010100 if color >> 24 else 0x1010100, -1
        for at in order[first:]:
            if distances[at] != last:  # on a grid, up to eight pixels are equally far
                last = distances[at]
                into = (last - near << 8) // span
                if into > 255:
                    break
                arch = into * (256 - into) >> 6
                level = arch * arch + 512 >> 10
                light = (odd * level >> 6 & _PAIR) << 8 | even * level >> 6 & _PAIR
            pixel = pixels[at]
            total = pixel + light
            if pixel and (pixel ^ light ^ total) & carry_bits:
                total = _saturated((pixel & _PAIR) + (light & _PAIR))
                total |= _saturated((pixel >> 8 & _PAIR) + (light >> 8 & _PAIR)) << 8
            pixels[at] = total


def _saturated(pair: int) -> int:
    """A channel that has passed 255 stays there."""
    return (pair | (pair >> 8 & 0x10001) * 255) & _PAIR
