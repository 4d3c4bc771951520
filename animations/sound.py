"""Turns a microphone's samples into a level, sixteen bands and beats."""

from __future__ import annotations

import math

from . import _checks as checks
from ._math import audio, floats, np, wave

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._math import Array

BANDS = 16
_NO_BANDS = (0.0,) * BANDS
_LOWEST_HZ, _HIGHEST_HZ = 60, 8000
_LONGEST_BLOCK = 2048
_SILENCE = 0.002  # of full scale: the noise of a 12-bit ADC
_QUIETEST_PEAK = 3  # times that, so that the gain never brings the noise up
_FORGETS_SECONDS = 4  # in which a loud moment's hold on the gain falls to a third
_RANGE = math.log(30)  # a band is dark this far under the loudest, which is 30 dB
_BEAT_RISE, _BEAT_MEMORY_SECONDS, _BEAT_GAP_SECONDS = 1.6, 0.3, 0.2


class Sound:
    """Listens to blocks of samples, and finds its own gain.

        sound = Sound(16_000)
        sound.feed(samples)
        print(sound.level, sound.bands, sound.beat)

    `level` and the 16 `bands`, from low to high, run from 0 to 1. `beat` tells whether one began
    in the last block that was fed.
    """

    def __init__(self, rate: float) -> None:
        self._rate = rate = checks.number("rate", rate, 1000, 1_000_000)
        self._input, size = audio.AudioInput(), 256
        while size < min(rate / 64, _LONGEST_BLOCK):
            size *= 2
        self._size, size = size, min(size, self._input.LONGEST)
        self._window, self._edges = wave(floats(range(size)) / size), _edges(rate, size)
        self._waiting: Array = None
        self._unmeasured: Any = None  # the last block, and what was silence to it
        self._peak = self._band_peak = self._usual = 0.0
        self._since_beat = _BEAT_GAP_SECONDS
        self.level, self._bands, self.beat = 0.0, _NO_BANDS, False

    @property
    def bands(self) -> tuple[float, ...]:
        """They are worked out only if they are asked for, since that takes longest."""
        if self._unmeasured:
            self._bands, self._unmeasured = self._measured(*self._unmeasured), None
        return self._bands

    def feed(self, samples: Any) -> None:
        """Take any number of samples: signed or unsigned whole numbers, or floats from -1 to 1."""
        try:
            new, width = self._input.floats(samples)
        except (TypeError, ValueError):
            raise TypeError(
                f'samples must be numbers, as in array("H"), not a {type(samples).__name__}'
            )
        if not len(new):
            self.beat = False
            return
        waiting = new if self._waiting is None else np.concatenate((self._waiting, new))
        size, beat = self._size, False
        whole = len(waiting) - len(waiting) % size
        for start in range(0, whole, size):
            beat = self._hear(waiting[start : start + size], width) or beat
        self._waiting = waiting[whole:].copy() if whole < len(waiting) else None
        self.beat = beat

    def _hear(self, block: Array, width: int) -> bool:
        offset = float(np.sum(block)) / len(block)
        block -= offset
        loudness = math.sqrt(float(np.dot(block, block)) / len(block))
        silence, seconds = _silence(width, offset), len(block) / self._rate
        fade = 1 - seconds / _FORGETS_SECONDS
        self._peak = max(loudness, self._peak * fade, _QUIETEST_PEAK * silence)
        self._band_peak *= fade
        self.level = max(0.0, loudness - silence) / (self._peak - silence)
        self._bands, self._unmeasured = _NO_BANDS, (block, silence) if self.level else None

        self._since_beat += seconds
        rises = loudness > _BEAT_RISE * max(self._usual, silence) and self.level > 0.2
        is_beat = rises and self._since_beat >= _BEAT_GAP_SECONDS
        if is_beat:
            self._since_beat = 0
        self._usual += (loudness - self._usual) * min(1, seconds / _BEAT_MEMORY_SECONDS)
        if rises:  # so that a sound which stays is one beat
            self._usual = max(self._usual, loudness / _BEAT_RISE)
        return is_beat

    def _measured(self, block: Array, silence: float) -> tuple[float, ...]:
        block = block[-len(self._window) :]
        block *= self._window
        edges, sizes = self._edges, [0.0] * BANDS
        magnitudes = self._input.magnitudes(block)
        for band in range(BANDS):  # a slice for each would fill a board's heap
            total = 0.0
            for at in range(edges[band], edges[band + 1]):
                total += magnitudes[at] * magnitudes[at]
            sizes[band] = math.sqrt(total)
        # A tone's magnitudes come to about 0.4 × the samples × its loudness.
        quietest = 0.4 * len(block) * _QUIETEST_PEAK * silence
        peak = self._band_peak = max(max(sizes), self._band_peak, quietest)
        for band in range(BANDS):
            sizes[band] = (
                max(0.0, 1 + math.log(sizes[band] / peak) / _RANGE) if sizes[band] else 0.0
            )
        return tuple(sizes)


def _silence(width: int, offset: float) -> float:
    """The loudness that counts as none, for samples of so many bytes; 0 bytes for floats."""
    if not width:
        return _SILENCE
    if width == 2 and 1024 < offset < 3072:  # a 12-bit ADC, whose readings were not scaled up
        return _SILENCE * 2048
    return max(1, _SILENCE * 2 ** (8 * width - 1))


def _edges(rate: float, size: int) -> list[int]:
    """Where each band begins among the frequencies: evenly in pitch, but with one at least."""
    last = min(size / 2, _HIGHEST_HZ * size / rate)
    edges = [max(1, round(_LOWEST_HZ * size / rate))]
    for left in range(BANDS, 0, -1):
        edges.append(max(edges[-1] + 1, round(edges[-1] * (last / edges[-1]) ** (1 / left))))
    return edges
