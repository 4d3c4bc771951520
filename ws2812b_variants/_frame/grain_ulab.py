"""Dither's arithmetic in ulab, in place. It gives the bytes that `grain_plain` gives."""

from __future__ import annotations

from array import array
from struct import pack_into

from ulab import numpy as np

from .curves import EDGE, SPAN, curves, look_up
from .on_ulab import Bulk

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


class Grain(Bulk):
    """It borrows the limit's words and sums. `_bytes` are the whole levels, `_rest` 256ths."""

    _curves = None

    def __init__(self, size: int, gains: Sequence[float], gamma: float) -> None:
        super().__init__(size)
        n = size // len(gains)
        self._channels = self._words.reshape((n, len(gains))).transpose()
        self._pattern = np.frombuffer(bytearray(n), dtype=np.uint8)
        self._spread = np.frombuffer(bytearray(2 * n), dtype=np.uint16)
        self._thresholds = np.frombuffer(self._spread, dtype=np.uint8)[1::2]
        self._all_spread = f"{2 * n}s"
        if gamma != 1 or min(gains) != 1:
            self._curves, self._exact = curves(gains, gamma), array("H", bytes(2 * size))
            parts = np.frombuffer(self._exact, dtype=np.uint8)
            self._rest, self._bytes = parts[::2], parts[1::2]
            self._last = bytearray(size)
            self._spare = np.frombuffer(bytearray(size), dtype=np.uint8)

    def set_pattern(self, thresholds: bytes) -> None:
        memoryview(self._pattern)[:] = thresholds
        self.move(0)

    def move(self, steps: int) -> None:
        self._pattern += steps
        pack_into(self._all_spread, self._spread, 0, b"")
        self._spread += self._pattern
        self._spread *= SPAN
        self._thresholds += EDGE

    def load(self, frame: bytearray) -> None:  # type: ignore[override]
        if self._curves:
            if frame != self._last:  # "time" shows one picture again and again
                self._last[:] = frame
                look_up(self._curves, frame, self._exact)
        elif frame is not self._frame:
            self._frame, self._bytes = frame, np.frombuffer(frame, dtype=np.uint8)

    def whole(self) -> float:
        if not self._curves:
            self._widen()
            return self._sum(self._lows)
        pack_into(self._all_words, self._wide, 0, self._exact)
        return self._sum(self._highs) + self._sum(self._lows) / 256

    def round_at(self, scale: float) -> None:
        coarse, fine = divmod(round(scale * 65536), 256)
        words = self._words
        self._widen()
        words *= fine
        self.dimmed()  # its buffer keeps this small product until the large one is made
        if self._curves:
            pack_into(self._all_words, self._wide, 0, b"")
            words += self._rest
            words *= coarse
            pack_into(self._all_bytes, self._spare, 0, b"")
            self._spare += self._high
        self._widen()
        words *= coarse
        words += self._out
        if self._curves:
            words += self._spare
        self._channels += self._thresholds

    def total(self) -> int:
        return self._sum(self._highs)
