"""Loops, for boards without ulab."""

from __future__ import annotations


class Bulk:
    def __init__(self, size: int) -> None:
        self._dimmed = bytearray(size)

    def load(self, frame: bytearray) -> int:
        self._frame = frame
        return sum(frame)

    def total_at(self, level: int) -> int:
        frame, dimmed = self._frame, self._dimmed
        for at in range(len(frame)):
            dimmed[at] = frame[at] * level >> 8
        return sum(dimmed)

    def dimmed(self) -> bytearray:
        return self._dimmed
