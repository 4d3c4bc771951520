"""Some bars of music, for effects that follow a sound when there is no microphone."""

from __future__ import annotations

from functools import cache

import numpy as np

from animations.sound import Sound

_RATE, _BEAT_SECONDS = 16_000, 0.5
_MELODY = (0, 7, 12, 19, 24, 31, 27, 15)  # in semitones, two to a beat


class Tune(Sound):
    def __init__(self) -> None:
        super().__init__(_RATE)
        self._at = 0

    def play_until(self, seconds: float) -> None:
        now = int(seconds * _RATE)
        start = max(self._at if self._at <= now else 0, now - _RATE // 10)
        self.feed(_samples().take(range(start, now), mode="wrap"))
        self._at = now


@cache
def _samples() -> np.ndarray:
    t = np.arange(int(_RATE * _BEAT_SECONDS * len(_MELODY) / 2)) / _RATE
    beat, half = t % _BEAT_SECONDS, t % (_BEAT_SECONDS / 2)
    drum = np.sin(2 * np.pi * 90 * beat) * np.exp(-7 * beat)
    hiss = np.random.default_rng(1).normal(0, 0.5, len(t)) * np.exp(-9 * ((t + 0.25) % 0.5))
    hz = 220 * 2 ** (np.array(_MELODY)[(2 * t / _BEAT_SECONDS).astype(int)] / 12)
    notes = sum(np.sin(2 * np.pi * hz * k * t) / k for k in (1, 2, 3)) * np.exp(-4 * half)
    return (drum + hiss + 0.5 * notes) / 4
