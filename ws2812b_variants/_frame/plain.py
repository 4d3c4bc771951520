"""Loops, for boards without ulab."""

from __future__ import annotations


class Bulk:
    def __init__(self, size: int) -> None:
        self.dimmed = bytearray(size)

    def total(self, frame: bytearray) -> int:
        return sum(frame)

    def dim(self, frame: bytearray, level: int) -> int:
        dimmed = self.dimmed
        for at in range(len(frame)):
            dimmed[at] = frame[at] * level >> 8
        return sum(dimmed)
