"""A sum of travelling waves, in whole numbers. `waves_cpython` says what it means."""

from __future__ import annotations

from math import cos, sin

from . import TURN, np
from .bench_ulab import Bench
from .words_ulab import ONE, pack_heap, word

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Array
    from .bench_ulab import Values


class _Standing:
    """A wave that stands still. Less its mean, it is kept as bytes, which hold all its detail."""

    def __init__(self, swings: Array, height: float, taper: Array | float) -> None:
        swings *= taper
        swings *= height
        self.offset = np.sum(swings) / len(swings)
        swings -= self.offset
        self.peak = _peak(swings) or 1 / ONE
        swings *= 127 / self.peak
        self.bytes = np.array(swings, dtype=np.int8)


class Waves:
    def __init__(self, middle: float = 0) -> None:
        self._middle = middle
        self._waves: list[tuple[float, _Standing, _Standing]] = []
        self._step = 1  # what 1 is worth in the sum of the waves' high bytes

    def add(self, turns: Array, rate: float, height: float, taper: Array | float = 1) -> Waves:
        pack_heap(len(turns))
        turns *= TURN
        cosines = _Standing(np.cos(turns, out=Bench.of(len(turns)).scratch), height, taper)
        sines = _Standing(np.sin(turns, out=turns), height, taper)
        self._waves.append((rate, cosines, sines))
        # Two bounds of its height: the first is close for a long wave, the second for a short one.
        peak = min(
            (cosines.peak**2 + sines.peak**2) ** 0.5,
            abs(height) * _peak(taper) + (cosines.offset**2 + sines.offset**2) ** 0.5,
        )
        self._step = max(self._step, int(peak * ONE / 126) + 1)
        return self

    def at(self, t: float, into: Values) -> Values:
        total, spare, other = into.set(), into.spare, into.other
        middle, step = self._middle, self._step
        gain = ONE * 256 / 127 / step
        for rate, cosines, sines in self._waves:
            angle = rate * t % 1 * TURN
            a, b = cos(angle), sin(angle)
            middle += a * cosines.offset + b * sines.offset
            pair, half = spare.set(), other.set()
            pair += cosines.bytes
            pair *= word(round(a * cosines.peak * gain))
            half += sines.bytes
            half *= word(round(b * sines.peak * gain))
            pair += half
            total += spare.sign
        total *= word(step)
        total += word(int(middle * ONE) + step * len(self._waves) // 2)  # each was rounded down
        return into


def _peak(numbers: Array | float) -> float:
    if isinstance(numbers, np.ndarray):
        return float(max(np.max(numbers), -np.min(numbers)))
    return abs(numbers)
