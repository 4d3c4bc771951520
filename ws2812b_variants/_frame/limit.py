"""The current limit: it dims a frame to byte × level // 256, at the highest level that fits.

Each interpreter has its quickest `Scaler` for the arithmetic, and all give the same bytes:

    scaler.load(frame)      takes a frame, and returns the sum of its bytes
    scaler.total_at(level)  the sum of each byte × level // 256
    scaler.dimmed()         those bytes, at the level that was last asked for
"""

from __future__ import annotations

import sys
from struct import pack_into

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

FULL = 256

try:
    from ulab import numpy as np
except ImportError:
    np = None

Scaler: Any
if sys.implementation.name == "cpython":
    from functools import cache
    from zlib import adler32

    _MODULUS = 65_521  # the low half of Adler-32 is the sum of the bytes, modulo this

    def _checksum_total(frame: bytearray, most: int, doubt: int) -> int:
        """The sum of the bytes, which is known to be at most `doubt` under `most`."""
        if doubt < _MODULUS:
            return most - (most - (adler32(frame, 0) & 0xFFFF)) % _MODULUS
        view, result = memoryview(frame), 0
        for at in range(0, len(frame), 256):  # too few bytes to reach the modulus
            result += adler32(view[at : at + 256], 0) & 0xFFFF
        return result

    @cache
    def _table_for(level: int) -> bytes:
        return bytes(byte * level >> 8 for byte in range(256))

    class _TranslateScaler:
        """`translate` and a checksum, which CPython runs in C."""

        def __init__(self, size: int) -> None:
            self.frame = self._dimmed = bytearray(size)

        def load(self, frame: bytearray) -> int:
            self.frame, most = frame, 255 * len(frame)
            self._whole = _checksum_total(frame, most, most)
            return self._whole

        def total_at(self, level: int) -> int:
            self._dimmed = self.frame.translate(_table_for(level))
            # Rounding down takes less than 1 from each byte.
            return _checksum_total(self._dimmed, self._whole * level >> 8, len(self._dimmed))

        def dimmed(self) -> bytearray:
            return self._dimmed

    Scaler = _TranslateScaler
elif np:

    class Int16Buffer:
        """16 bits for each byte of a frame. Multiply by a level, and the high bytes are the result.

        Every step is in place, since assigning to a slice would allocate. Padding a buffer with
        `pack_into` clears it ten times as fast as `*= 0`.
        """

        def __init__(self, size: int) -> None:
            half = (size + 1) // 2
            self.memory = memory = bytearray(4 * half)
            self.values = np.frombuffer(memory, dtype=np.uint16)[:size]
            parts = np.frombuffer(memory, dtype=np.uint8)  # every port is little-endian
            self.low_halves = parts[: 2 * half : 2], parts[2 * half :: 2]
            self.high_halves = parts[1 : 2 * half : 2], parts[2 * half + 1 :: 2]
            self.high_bytes = parts[1 : 2 * size : 2]
            scratch = bytearray(2 * half)  # for the sums, and then for the dimmed frame
            self._dimmed = scratch if size == len(scratch) else bytearray(size)
            self.out = np.frombuffer(self._dimmed, dtype=np.uint8)
            self.pairs = pairs = np.frombuffer(scratch, dtype=np.uint16)
            # Adding `early` to `late`, which overlaps it, makes running sums down columns of
            # at most 128 pairs, and those fit 16 bits. The last row holds the columns' totals.
            columns = half // 128 + 1
            self.early, self.late = pairs[:-columns], pairs[columns:]
            self.last_row = pairs[-columns:]
            self.all_values, self.all_pairs = f"{4 * half}s", f"{2 * half}s"
            self.all_bytes = f"{size}s"

        def dimmed(self) -> bytearray:
            """The high bytes."""
            pack_into(self.all_bytes, self._dimmed, 0, b"")
            self.out += self.high_bytes
            return self._dimmed

        def fill(self, values: np.ndarray) -> None:
            pack_into(self.all_values, self.memory, 0, b"")
            self.values += values

        def sum(self, halves: tuple[np.ndarray, np.ndarray]) -> int:
            pairs = self.pairs
            pack_into(self.all_pairs, pairs, 0, b"")
            pairs += halves[0]
            pairs += halves[1]
            self.late += self.early
            return sum(self.last_row)

    class _UlabScaler(Int16Buffer):
        """Its values are each byte × `level`."""

        frame: bytearray | None = None

        def load(self, frame: bytearray) -> int:
            if frame is not self.frame:
                self.frame = None  # until the view is whole
                self.bytes = np.frombuffer(frame, dtype=np.uint8)
                self.frame = frame
            self.fill(self.bytes)
            self.level = 1
            return self.sum(self.low_halves)

        def total_at(self, level: int) -> int:
            if level == self.level + 1:
                self.values += self.bytes
            elif level == self.level - 1:
                self.values -= self.bytes
            elif level != self.level:
                if self.level != 1:
                    self.fill(self.bytes)
                self.values *= level
            self.level = level
            return self.sum(self.high_halves)

    Scaler = _UlabScaler
else:

    class _LoopScaler:
        def __init__(self, size: int) -> None:
            self._dimmed = bytearray(size)

        def load(self, frame: bytearray) -> int:
            self.frame = frame
            return sum(frame)

        def total_at(self, level: int) -> int:
            frame, dimmed = self.frame, self._dimmed
            for at in range(len(frame)):
                dimmed[at] = frame[at] * level >> 8
            return sum(dimmed)

        def dimmed(self) -> bytearray:
            return self._dimmed

    Scaler = _LoopScaler


class Limiter(Scaler):
    """Keeps the frames of one line inside a budget."""

    lost: float = 0  # what rounding down took from the last dimmed frame: it improves the guess

    def limit(self, frame: bytearray, allowance: float, dimmer: float) -> tuple[bytearray, float]:
        """The frame to send, and its total."""
        level, whole = FULL, self.load(frame)
        if whole > allowance:
            self.undimmed, self.allowance, self.size = whole, allowance, len(frame)
            level = highest_level(self.fits, int((allowance + self.lost) * FULL // whole))
            self.lost = whole * level // FULL - self._total
        elif dimmer == 1:
            return frame, whole
        total = self._total if dimmer == 1 else self.dim(level, dimmer)
        return self.dimmed(), total

    def dim(self, level: float, dimmer: float) -> float:
        """Go on from the limit's level to the dimmer's share of it, and return the total."""
        return self.total_at(int(int(level) * dimmer + 0.5))

    def fits(self, level: int) -> bool:
        # Rounding down takes less than 1 from each byte, so some levels need no count.
        if self.undimmed * level // FULL - self.size > self.allowance:
            return False
        self._total = self.total_at(level)
        return self._total <= self.allowance


def allowance_for(line: Any, budget_ma: float) -> float:
    """The highest total that keeps the line inside a budget."""
    check_budget(budget_ma, line.idle_ma)
    # Count down from just above, so that rounding errs on neither side.
    most = min(255 * line.size, (budget_ma - line.idle_ma) * 255 / line.channel_ma)
    allowance, step = (most, most / 500_000) if line.weigh else (int(most + 1), 1)
    while allowance > 0 and line.draw_ma(allowance) > budget_ma:
        allowance -= step
    return max(0, allowance)


def check_budget(budget_ma: float, idle_ma: float) -> None:
    try:
        if idle_ma <= budget_ma < float("inf"):
            return
    except TypeError:
        pass
    raise ValueError(
        f"max_current_ma={budget_ma!r}: these pixels draw {idle_ma:g} mA when dark, "
        + "so give a number from that up, or None for no limit"
    )


def highest_level(fits: Callable[[int], bool], guess: int) -> int:
    """The highest level under FULL that fits, or else 0. It is always the last one tried.

    The search strides away from the guess, then halves. A right guess takes two tries.
    """
    low, high, stride = 0, FULL - 1, 1
    level = min(guess + 1, high)
    while True:
        if not fits(level) and level:
            low, high, level = min(low, level - 1), level - 1, level - stride
        elif level == high:
            return level
        else:
            low, level = level, level + stride
        stride *= 2
        if not low < level <= high:
            level = (low + high + 1) // 2
