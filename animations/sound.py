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
_QUIETEST_PEAK = 3  # times the silence: this limits the gain
_PEAK_SECONDS = 4  # in which the remembered peak falls to a third
_RANGE = math.log(30)  # a band is dark this far under the loudest, which is 30 dB
_BEAT_RISE, _BEAT_MEMORY_SECONDS, _BEAT_GAP_SECONDS = 1.6, 0.3, 0.2

_NOISE_BLOCKS = 128  # that are judged together: 2 to 4 s
_NOISE_CORRELATION = 0.2  # between the loudness of nearby blocks: music has more
_STEADY = 0.05  # a loudness that varies less than this is a hum or a hiss, whatever its correlation
_PULSES, _RHYTHM = 0.2, 0.45  # a rhythm's loudness varies more than a hum's, and repeats this well
_ALTERNATES = -0.1  # a correlation between neighbouring blocks that is too low for notes
_LONGEST_PULSE = 16  # blocks. A slower rhythm shows in the correlation of nearby blocks.
_PITCH_HZ, _PITCH_VARIES = 2000, 0.05  # samples that are 1/2000 s apart are compared
_NOISE_MARGIN = 1.15  # over the noise's loudest block
_LOUDEST_NOISE = 0.12  # of full scale
_QUIETEST_TONE, _TONE_VARIES = 0.02, 0.008  # a pure tone is steadier than any noise, and is shown


class Sound:
    """Listens to blocks of samples, and finds its own gain.

        sound = Sound(16_000)
        sound.feed(samples)
        print(sound.level, sound.bands, sound.beat)

    `level` and the 16 `bands`, from low to high, run from 0 to 1. `beat` tells whether one began
    in the last block that was fed. Steady noise settles to 0 within a few seconds. Or set a
    `threshold`: the RMS loudness, as a share of full scale, up to which all is silence.
    """

    def __init__(self, rate: float, *, threshold: float | None = None) -> None:
        self._rate = rate = checks.number("rate", rate, 1000, 1_000_000)
        self._noise = _NoiseFloor(rate) if threshold is None else None
        self._silence = checks.number(
            "threshold", _SILENCE if threshold is None else threshold, 0, 1
        )
        self._input, size = audio.AudioInput(), 256
        while size < min(rate / 64, _LONGEST_BLOCK):
            size *= 2
        self._size, size = size, min(size, self._input.LONGEST)
        self._window, self._edges = wave(floats(range(size)) / size), _edges(rate, size)
        self._waiting: Array = None
        self._unmeasured: Any = None  # the arguments of `_measured` for the last block
        self._peak = self._band_peak = self._usual = 0.0
        self._since_beat = _BEAT_GAP_SECONDS
        self.level, self._bands, self.beat = 0.0, _NO_BANDS, False

    @property
    def bands(self) -> tuple[float, ...]:
        """Computed on demand, since the Fourier transform is the slowest step."""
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
        seconds, full_scale = len(block) / self._rate, _full_scale(width, offset)
        silence = max(self._silence * full_scale, 1 if width else 1e-6)
        least_peak = _QUIETEST_PEAK * silence
        if self._noise:
            self._noise.add(block, loudness, full_scale)
            silence = max(silence, self._noise.floor * full_scale)
            least_peak = max(least_peak, 2 * silence)
        fade = 1 - seconds / _PEAK_SECONDS
        self._peak = max(loudness, self._peak * fade, least_peak)
        self._band_peak *= fade
        self.level = max(0.0, loudness - silence) / (self._peak - silence)
        gate = min(1, 3 * (loudness / silence - 1))  # the bands fade in, or noise would flash them
        self._bands, self._unmeasured = _NO_BANDS, (block, least_peak, gate) if gate > 0 else None

        self._since_beat += seconds
        rises = loudness > _BEAT_RISE * max(self._usual, silence) and self.level > 0.2
        is_beat = rises and self._since_beat >= _BEAT_GAP_SECONDS
        if is_beat:
            self._since_beat = 0
        self._usual += (loudness - self._usual) * min(1, seconds / _BEAT_MEMORY_SECONDS)
        if rises:  # so that a sound which stays is one beat
            self._usual = max(self._usual, loudness / _BEAT_RISE)
        return is_beat

    def _measured(self, block: Array, least_peak: float, gate: float) -> tuple[float, ...]:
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
        quietest = 0.4 * len(block) * least_peak
        peak = self._band_peak = max(max(sizes), self._band_peak, quietest)
        for band in range(BANDS):
            if sizes[band]:
                sizes[band] = gate * max(0.0, 1 + math.log(sizes[band] / peak) / _RANGE)
        return tuple(sizes)


class _NoiseFloor:
    """Learns how loud the room's noise is, as a share of full scale.

    A noise's loudness varies at random from block to block. That of music does not, since a note
    lasts for several blocks, or a rhythm repeats. A tune at one loudness is told by its pitch.
    """

    def __init__(self, rate: float) -> None:
        self.floor, self._step = 0.0, max(1, min(64, round(rate / _PITCH_HZ)))
        self._pitches = np.zeros(_NOISE_BLOCKS // 2)
        self._history, self._count, self._was_noise = np.zeros(_NOISE_BLOCKS), 0, True

    def add(self, block: Array, loudness: float, full_scale: float) -> None:
        self._history[self._count] = loudness / full_scale
        if self._count % 2:  # every other block is enough, and spares a board
            # This is near 1 for a low note, and falls as the pitch rises.
            alike = _lagged(block, self._step) / len(block)
            self._pitches[self._count // 2] = alike / (loudness * loudness or 1)
        self._count = (self._count + 1) % _NOISE_BLOCKS
        if not self._count:
            self._judge(self._history)

    def _judge(self, history: Array) -> None:
        """Raise or forget the floor only on two verdicts in a row, since one may be wrong."""
        mean, top = float(np.mean(history)), _NOISE_MARGIN * float(np.max(history))
        history -= mean
        squares = float(np.dot(history, history))
        next_to = _lagged(history, 1)
        nearby = (next_to + _lagged(history, 2)) / 2
        deviation = math.sqrt(squares / _NOISE_BLOCKS)
        is_noise = deviation <= _STEADY * mean or nearby < _NOISE_CORRELATION * squares
        # A click is as random as noise, but stands far above the mean.
        is_noise = is_noise and mean < _LOUDEST_NOISE and top <= 4 * mean
        if mean > _QUIETEST_TONE and deviation < _TONE_VARIES * mean:
            is_noise = False
        # The buzz of the mains repeats too, but its pulses are shorter than a block.
        if is_noise and deviation > _PULSES * mean and next_to > _ALTERNATES * squares:
            for step in range(1, _LONGEST_PULSE + 1):
                is_noise = is_noise and _lagged(history, step) < _RHYTHM * squares
        history = self._pitches
        history -= float(np.mean(history))
        squares = float(np.dot(history, history))
        if squares > len(history) * _PITCH_VARIES**2 and _lagged(history, 1) > _RHYTHM * squares:
            is_noise = False
        if is_noise and (self._was_noise or top < self.floor):
            self.floor = top
        elif not (is_noise or self._was_noise) and top < 1.5 * self.floor:
            self.floor = 0.0  # it was hiding music
        self._was_noise = is_noise


def _lagged(values: Array, step: int) -> float:
    """The sum of each value times the one that is so many steps before it."""
    return float(np.dot(values[step:], values[:-step]))


def _full_scale(width: int, offset: float) -> float:
    """The largest amplitude of samples that have so many bytes; 0 bytes for floats."""
    if width == 2 and 1024 < offset < 3072:  # a 12-bit ADC, whose readings were not scaled up
        return 2048
    return 2.0 ** (8 * width - 1) if width else 1


def _edges(rate: float, size: int) -> list[int]:
    """The first frequency bin of each band. Bands are even in pitch, and have a bin at least."""
    last = min(size / 2, _HIGHEST_HZ * size / rate)
    edges = [max(1, round(_LOWEST_HZ * size / rate))]
    for left in range(BANDS, 0, -1):
        edges.append(max(edges[-1] + 1, round(edges[-1] * (last / edges[-1]) ** (1 / left))))
    return edges
