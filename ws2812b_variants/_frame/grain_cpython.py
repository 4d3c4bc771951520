"""Dither's arithmetic in numpy's floats. `dither` says what each step means."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np


class Grain:
    def __init__(self, size: int, gains: Sequence[float], gamma: float) -> None:
        self._width = len(gains)
        self._curve = 255 * (np.arange(256) / 255) ** gamma
        self._gains = np.resize(np.array(gains, float), size)
        self._out = np.zeros(size, np.uint8)

    def set_pattern(self, thresholds: bytes) -> None:
        self._pattern = np.frombuffer(thresholds, np.uint8).repeat(self._width)
        # No two pixels share a threshold, so the limit can go on by one pixel at a time. None is
        # 0 or 1, so a whole level stays whole.
        ties = np.arange(len(thresholds)) * 0.7548776662 % 1
        self._fine = (0.05 + 0.9 * ties).repeat(self._width)
        self.move(0)

    def move(self, steps: int) -> None:
        self._pattern += steps
        self._thresholds = (self._pattern + self._fine) / 256

    def load(self, frame: bytearray) -> None:
        self._exact = self._curve.take(np.frombuffer(frame, np.uint8)) * self._gains

    def whole(self) -> float:
        return float(self._exact.sum())

    def round_at(self, scale: float) -> None:
        self._out = (self._exact * scale + self._thresholds).astype(np.uint8)

    def total(self) -> int:
        return int(self._out.sum())

    def dimmed(self) -> bytearray:
        return bytearray(self._out.data)
