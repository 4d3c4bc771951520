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

            self.width = len(gains)
            self.curve = 255 * (np.arange(256) / 255) ** gamma
            self.gains = np.resize(np.array(gains, float), size)
            self.exact, self.out = np.zeros(size), np.zeros(size, np.uint8)
            self.extract = None if white_at is None else white_extractor(self.exact, white_at, 255)

        def set_pattern(self, thresholds: bytes) -> None:
            self.pattern = np.frombuffer(thresholds, np.uint8).repeat(self.width)
            # No two pixels share a threshold, so the limit can go on by one pixel at a time. None
            # is 0 or 1, so a whole level stays whole.
            ties = np.arange(len(thresholds)) * 0.7548776662 % 1
            self.fine = (0.05 + 0.9 * ties).repeat(self.width)
            self.move(0)

        def move(self, steps: int) -> None:
            self.pattern += steps
            self.thresholds = (self.pattern + self.fine) / 256

        def load(self, frame: bytearray) -> None:
            self.curve.take(np.frombuffer(frame, np.uint8), out=self.exact, mode="clip")
            if self.extract:
                self.extract()
            self.exact *= self.gains

        def whole(self) -> float:
            return float(self.exact.sum())

        def round_at(self, scale: float) -> None:
            self.out = (self.exact * scale + self.thresholds).astype(np.uint8)

        def total(self) -> int:
            return int(self.out.sum())

        def dimmed(self) -> bytearray:
            return bytearray(self.out.data)

    Kernel = np and NumpyKernel
elif np:
    from .limit import Int16Buffer

    class UlabKernel(Int16Buffer):
        """`bytes` are the whole levels. With gamma or white, `fractions` are the 256ths."""

        frame: bytearray | None = None  # the one that those are of
        work_out: Any = None

        def __init__(
            self, size: int, gains: Sequence[float], gamma: float, white_at: int | None
        ) -> None:
            super().__init__(size)
            n = size // len(gains)
            self.channels = self.values.reshape((n, len(gains))).transpose()
            self.pattern = np.frombuffer(bytearray(n), dtype=np.uint8)
            self.spread = np.frombuffer(bytearray(2 * n), dtype=np.uint16)
            self.thresholds = np.frombuffer(self.spread, dtype=np.uint8)[1::2]
            self.all_spread = f"{2 * n}s"
            if gamma != 1 or min(gains) != 1 or white_at is not None:
                from .exact_levels import exact_levels

                self.exact = array("H", bytes(2 * size))
                self.work_out = exact_levels(self.exact, gains, gamma, white_at)
                parts = np.frombuffer(self.exact, dtype=np.uint8)
                self.fractions, self.bytes = parts[::2], parts[1::2]
                self.copy = bytearray(size)
                self.spare = np.frombuffer(bytearray(size), dtype=np.uint8)

        def set_pattern(self, thresholds: bytes) -> None:
            memoryview(self.pattern)[:] = thresholds
            self.move(0)

        def move(self, steps: int) -> None:
            self.pattern += steps
            pack_into(self.all_spread, self.spread, 0, b"")
            self.spread += self.pattern
            self.spread *= _SPAN
            self.thresholds += _EDGE

        def load(self, frame: bytearray) -> None:
            # `frame` is None while the levels are only partly those of the new frame.
            if not self.work_out:
                if frame is not self.frame:
                    self.frame = None
                    self.bytes = np.frombuffer(frame, dtype=np.uint8)
                    self.frame = frame
            elif frame != self.frame:  # "time" shows one picture again and again
                self.frame = None
                self.copy[:] = frame
                self.work_out(frame)
                self.frame = self.copy

        def whole(self) -> float:
            if not self.work_out:
                self.fill(self.bytes)
                return self.sum(self.low_halves)
            pack_into(self.all_values, self.memory, 0, self.exact)
            return self.sum(self.high_halves) + self.sum(self.low_halves) / 256

        def round_at(self, scale: float) -> None:
            coarse, fine = divmod(round(scale * 65536), 256)
            values = self.values
            self.fill(self.bytes)
            values *= fine
            self.dimmed()  # `out` keeps this small product until the large one is made
            if self.work_out:
                self.fill(self.fractions)
                values *= coarse
                pack_into(self.all_bytes, self.spare, 0, b"")
                self.spare += self.high_bytes
            self.fill(self.bytes)
            values *= coarse
            values += self.out
            if self.work_out:
                values += self.spare
            self.channels += self.thresholds

        def total(self) -> int:
            return self.sum(self.high_halves)

    Kernel = UlabKernel

# CPython always has this one too: it serves where numpy cannot be imported.
if sys.implementation.name == "cpython" or not Kernel:

    class LoopKernel:
        moved = 0

        def __init__(
            self, size: int, gains: Sequence[float], gamma: float, white_at: int | None
        ) -> None:
            from .exact_levels import exact_levels

            self.width = len(gains)
            self.exact, self.out = array("H", bytes(2 * size)), bytearray(size)
            self.load: Callable[[bytearray], None] = exact_levels(
                self.exact, gains, gamma, white_at
            )

        def set_pattern(self, thresholds: bytes) -> None:
            self.pattern, self.moved = thresholds, 0

        def move(self, steps: int) -> None:
            self.moved = self.moved + steps & 255

        def whole(self) -> float:
            return sum(self.exact) / 256

        def round_at(self, scale: float) -> None:
            coarse, fine = divmod(round(scale * 65536), 256)
            exact, out, width, start = self.exact, self.out, self.width, 0
            for byte in self.pattern:
                threshold = ((byte + self.moved & 255) * _SPAN >> 8) + _EDGE
                for at in range(start, start + width):
                    high, low = exact[at] >> 8, exact[at] & 255
                    product = high * coarse + (high * fine >> 8) + (low * coarse >> 8)
                    out[at] = product + threshold >> 8
                start += width

        def total(self) -> int:
            return sum(self.out)

        def dimmed(self) -> bytearray:
            return self.out

    Kernel = Kernel or LoopKernel
