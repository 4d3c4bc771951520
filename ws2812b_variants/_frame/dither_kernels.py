"""Dither's arithmetic. Each interpreter has its quickest `Kernel`:

    Kernel(size, gains, gamma, white_at)
    kernel.set_pattern(thresholds)   a byte for each pixel
    kernel.move(steps)               adds this to each threshold, which wraps round
    kernel.load(frame)               works out its exact levels, after gamma and white
    kernel.whole()                   the sum of those levels
    kernel.round_at(scale)           scales them, from 0 to 1, and rounds
    kernel.total(), kernel.dimmed()  the sum of the result, and its bytes

The two for boards work in 256ths of a level, and give the same bytes.
"""

from __future__ import annotations

import sys
from array import array
from struct import pack_into

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

# Thresholds keep this far from 0 and from 256, which is more than whole-number products can be
# off by. So a whole level stays whole.
_EDGE, _SPAN = 3, 252

np: Any
try:
    if sys.implementation.name == "cpython":
        import numpy as np
    else:
        from ulab import numpy as np  # type: ignore[no-redef]
except ImportError:
    np = None

Kernel: Any = None
if sys.implementation.name == "cpython":

    class NumpyKernel:
        def __init__(
            self, size: int, gains: Sequence[float], gamma: float, white_at: int | None
        ) -> None:
            from .white import white_extractor

            self._width = len(gains)
            self._curve = 255 * (np.arange(256) / 255) ** gamma
            self._gains = np.resize(np.array(gains, float), size)
            self._exact, self._out = np.zeros(size), np.zeros(size, np.uint8)
            self._extract = (
                None if white_at is None else white_extractor(self._exact, white_at, 255)
            )

        def set_pattern(self, thresholds: bytes) -> None:
            self._pattern = np.frombuffer(thresholds, np.uint8).repeat(self._width)
            # No two pixels share a threshold, so the limit can go on by one pixel at a time. None
            # is 0 or 1, so a whole level stays whole.
            ties = np.arange(len(thresholds)) * 0.7548776662 % 1
            self._fine = (0.05 + 0.9 * ties).repeat(self._width)
            self.move(0)

        def move(self, steps: int) -> None:
            self._pattern += steps
            self._thresholds = (self._pattern + self._fine) / 256

        def load(self, frame: bytearray) -> None:
            self._curve.take(np.frombuffer(frame, np.uint8), out=self._exact, mode="clip")
            if self._extract:
                self._extract()
            self._exact *= self._gains

        def whole(self) -> float:
            return float(self._exact.sum())

        def round_at(self, scale: float) -> None:
            self._out = (self._exact * scale + self._thresholds).astype(np.uint8)

        def total(self) -> int:
            return int(self._out.sum())

        def dimmed(self) -> bytearray:
            return bytearray(self._out.data)

    Kernel = np and NumpyKernel
elif np:
    from .limit import Int16Buffer

    class UlabKernel(Int16Buffer):
        """`_bytes` are the whole levels. With gamma or white, `_fractions` are the 256ths."""

        _frame: bytearray | None = None  # the one that those are of
        _work_out: Any = None

        def __init__(
            self, size: int, gains: Sequence[float], gamma: float, white_at: int | None
        ) -> None:
            super().__init__(size)
            n = size // len(gains)
            self._channels = self._values.reshape((n, len(gains))).transpose()
            self._pattern = np.frombuffer(bytearray(n), dtype=np.uint8)
            self._spread = np.frombuffer(bytearray(2 * n), dtype=np.uint16)
            self._thresholds = np.frombuffer(self._spread, dtype=np.uint8)[1::2]
            self._all_spread = f"{2 * n}s"
            if gamma != 1 or min(gains) != 1 or white_at is not None:
                from .exact_levels import exact_levels

                self._exact = array("H", bytes(2 * size))
                self._work_out = exact_levels(self._exact, gains, gamma, white_at)
                parts = np.frombuffer(self._exact, dtype=np.uint8)
                self._fractions, self._bytes = parts[::2], parts[1::2]
                self._copy = bytearray(size)
                self._spare = np.frombuffer(bytearray(size), dtype=np.uint8)

        def set_pattern(self, thresholds: bytes) -> None:
            memoryview(self._pattern)[:] = thresholds
            self.move(0)

        def move(self, steps: int) -> None:
            self._pattern += steps
            pack_into(self._all_spread, self._spread, 0, b"")
            self._spread += self._pattern
            self._spread *= _SPAN
            self._thresholds += _EDGE

        def load(self, frame: bytearray) -> None:
            # `_frame` is None while the levels are only partly those of the new frame.
            if not self._work_out:
                if frame is not self._frame:
                    self._frame = None
                    self._bytes = np.frombuffer(frame, dtype=np.uint8)
                    self._frame = frame
            elif frame != self._frame:  # "time" shows one picture again and again
                self._frame = None
                self._copy[:] = frame
                self._work_out(frame)
                self._frame = self._copy

        def whole(self) -> float:
            if not self._work_out:
                self._fill(self._bytes)
                return self._sum(self._low_halves)
            pack_into(self._all_values, self._memory, 0, self._exact)
            return self._sum(self._high_halves) + self._sum(self._low_halves) / 256

        def round_at(self, scale: float) -> None:
            coarse, fine = divmod(round(scale * 65536), 256)
            values = self._values
            self._fill(self._bytes)
            values *= fine
            self.dimmed()  # `_out` keeps this small product until the large one is made
            if self._work_out:
                self._fill(self._fractions)
                values *= coarse
                pack_into(self._all_bytes, self._spare, 0, b"")
                self._spare += self._high_bytes
            self._fill(self._bytes)
            values *= coarse
            values += self._out
            if self._work_out:
                values += self._spare
            self._channels += self._thresholds

        def total(self) -> int:
            return self._sum(self._high_halves)

    Kernel = UlabKernel

# CPython always has this one too: it serves where numpy cannot be imported.
if sys.implementation.name == "cpython" or not Kernel:

    class LoopKernel:
        _moved = 0

        def __init__(
            self, size: int, gains: Sequence[float], gamma: float, white_at: int | None
        ) -> None:
            from .exact_levels import exact_levels

            self._width = len(gains)
            self._exact, self._out = array("H", bytes(2 * size)), bytearray(size)
            self.load: Callable[[bytearray], None] = exact_levels(
                self._exact, gains, gamma, white_at
            )

        def set_pattern(self, thresholds: bytes) -> None:
            self._pattern, self._moved = thresholds, 0

        def move(self, steps: int) -> None:
            self._moved = self._moved + steps & 255

        def whole(self) -> float:
            return sum(self._exact) / 256

        def round_at(self, scale: float) -> None:
            coarse, fine = divmod(round(scale * 65536), 256)
            exact, out, width, start = self._exact, self._out, self._width, 0
            for byte in self._pattern:
                threshold = ((byte + self._moved & 255) * _SPAN >> 8) + _EDGE
                for at in range(start, start + width):
                    high, low = exact[at] >> 8, exact[at] & 255
                    product = high * coarse + (high * fine >> 8) + (low * coarse >> 8)
                    out[at] = product + threshold >> 8
                start += width

        def total(self) -> int:
            return sum(self._out)

        def dimmed(self) -> bytearray:
            return self._out

    Kernel = Kernel or LoopKernel
