"""Array operations, for boards with ulab. All are in place: assigning to a slice would allocate."""

from __future__ import annotations

from struct import pack_into

from ulab import numpy as np


class Bulk:
    """`_words` holds each byte × `_level`, so that its high bytes are the dimmed frame."""

    _frame: bytearray | None = None
    _level = 1

    def __init__(self, size: int) -> None:
        half = (size + 1) // 2
        self._wide = wide = bytearray(4 * half)
        self._words = np.frombuffer(wide, dtype=np.uint16)[:size]
        parts = np.frombuffer(wide, dtype=np.uint8)  # every port is little-endian
        self._lows = parts[: 2 * half : 2], parts[2 * half :: 2]
        self._highs = parts[1 : 2 * half : 2], parts[2 * half + 1 :: 2]
        self._high = parts[1 : 2 * size : 2]
        room = bytearray(2 * half)  # for the sums, and then for the dimmed frame
        self._dimmed = room if size == len(room) else bytearray(size)
        self._out = np.frombuffer(self._dimmed, dtype=np.uint8)
        self._pairs = pairs = np.frombuffer(room, dtype=np.uint16)
        # Adding `early` to `late`, which overlaps it, runs sums down columns of at most 128 pairs.
        columns = half // 128 + 1
        self._early, self._late, self._sums = pairs[:-columns], pairs[columns:], pairs[-columns:]
        # Padding with these formats clears a buffer, ten times as fast as *= 0.
        self._all_words, self._all_pairs = f"{4 * half}s", f"{2 * half}s"
        self._all_bytes = f"{size}s"

    def load(self, frame: bytearray) -> int:
        if frame is not self._frame:
            self._frame, self._bytes = frame, np.frombuffer(frame, dtype=np.uint8)
        self._widen()
        return self._sum(self._lows)

    def total_at(self, level: int) -> int:
        if level == self._level + 1:
            self._words += self._bytes
        elif level == self._level - 1:
            self._words -= self._bytes
        else:
            if self._level != 1:
                self._widen()
            self._words *= level
        self._level = level
        return self._sum(self._highs)

    def dimmed(self) -> bytearray:
        pack_into(self._all_bytes, self._dimmed, 0, b"")
        self._out += self._high
        return self._dimmed

    def _widen(self) -> None:
        pack_into(self._all_words, self._wide, 0, b"")
        self._words += self._bytes
        self._level = 1

    def _sum(self, halves: tuple[np.ndarray, np.ndarray]) -> int:
        pairs = self._pairs
        pack_into(self._all_pairs, pairs, 0, b"")
        pairs += halves[0]
        pairs += halves[1]
        self._late += self._early
        return sum(self._sums)
