"""Array operations, for boards with ulab. All are in place: assigning to a slice would allocate."""

from __future__ import annotations

from struct import pack_into

from ulab import numpy as np


class Bulk:
    def __init__(self, size: int) -> None:
        self.dimmed = bytearray(size)
        self._wide = bytearray(2 * size)
        self._words = words = np.frombuffer(self._wide, dtype=np.uint16)
        self._high = np.frombuffer(self._wide, dtype=np.uint8)[1::2]  # every port is little-endian
        # Adding `early` to `late`, which overlaps it, runs sums down columns of at most 257 bytes.
        columns = size // 257 + 1
        self._early, self._late, self._sums = words[:-columns], words[columns:], words[-columns:]

    def total(self, frame: bytearray) -> int:
        _load(self._wide, self._words, np.frombuffer(frame, dtype=np.uint8))
        self._late += self._early
        return sum(self._sums)

    def dim(self, frame: bytearray, level: int) -> int:
        _load(self._wide, self._words, np.frombuffer(frame, dtype=np.uint8))
        self._words *= level
        _load(self.dimmed, np.frombuffer(self.dimmed, dtype=np.uint8), self._high)
        return self.total(self.dimmed)


def _load(buffer: bytearray, view: np.ndarray, values: np.ndarray) -> None:
    pack_into(f"{len(buffer)}s", buffer, 0, b"")  # the padding clears it, ten times as fast as *= 0
    view += values
