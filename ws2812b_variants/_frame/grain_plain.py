"""Dither's arithmetic in loops, in 256ths of a level. `dither` says what each step means."""

from __future__ import annotations

from array import array

from .curves import EDGE, SPAN, curves, look_up

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


class Grain:
    _moved = 0

    def __init__(self, size: int, gains: Sequence[float], gamma: float) -> None:
        self._curves = curves(gains, gamma)
        self._exact, self._out = array("H", bytes(2 * size)), bytearray(size)

    def set_pattern(self, thresholds: bytes) -> None:
        self._pattern, self._moved = thresholds, 0

    def move(self, steps: int) -> None:
        self._moved = self._moved + steps & 255

    def load(self, frame: bytearray) -> None:
        look_up(self._curves, frame, self._exact)

    def whole(self) -> float:
        return sum(self._exact) / 256

    def round_at(self, scale: float) -> None:
        coarse, fine = divmod(round(scale * 65536), 256)
        exact, out, width, start = self._exact, self._out, len(self._curves), 0
        for byte in self._pattern:
            threshold = ((byte + self._moved & 255) * SPAN >> 8) + EDGE
            for at in range(start, start + width):
                high, low = exact[at] >> 8, exact[at] & 255
                out[at] = high * coarse + (high * fine >> 8) + (low * coarse >> 8) + threshold >> 8
            start += width

    def total(self) -> int:
        return sum(self._out)

    def dimmed(self) -> bytearray:
        return self._out
