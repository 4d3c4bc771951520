"""A sum of travelling waves, in whole numbers. `waves_cpython` says what it means."""

from __future__ import annotations

from math import cos, sin

from . import TURN, np
from .words_ulab import ONE, word

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Array
    from .bench_ulab import Values


class Waves:
    """Each standing wave is kept as bytes, less its mean, so that they hold all of its detail."""

    def __init__(self, middle: float = 0) -> None:
        self._middle = middle
        self._waves: list[tuple[float, float, float, float, Array, Array]] = []
        self._step = 1  # what 1 is worth in the sum of the waves' high bytes

    def add(self, turns: Array, rate: float, height: Array | float) -> Waves:
        turns *= TURN
        pair, means = [], []
        for curve in (np.cos, np.sin):
            pair.append(curve(turns))
            pair[-1] *= height
            means.append(np.sum(pair[-1]) / len(turns))
            pair[-1] -= means[-1]
        turns *= 0  # from here it holds the squares of the amplitudes
        for each in pair:
            turns += each * each
        peak = np.max(turns) ** 0.5 or 1 / ONE
        for each in pair:
            each *= 127 / peak
        first, second = (np.array(each, dtype=np.int8) for each in pair)
        self._waves.append((rate, peak * (ONE * 256 / 127), means[0], means[1], first, second))
        self._step = max(self._step, int(peak * ONE / 126) + 1)
        return self

    def at(self, t: float, into: Values) -> Values:
        total, spare, other = into.set(), into.spare, into.other
        middle, step = self._middle, self._step
        for rate, gain, first_mean, second_mean, first, second in self._waves:
            angle = rate * t % 1 * TURN
            a, b, gain = cos(angle), sin(angle), gain / step
            middle += a * first_mean + b * second_mean
            pair, half = spare.set(), other.set()
            pair += first
            pair *= word(round(a * gain))
            half += second
            half *= word(round(b * gain))
            pair += half
            total += spare.sign
        total *= word(step)
        total += word(int(middle * ONE) + step * len(self._waves) // 2)  # each was rounded down
        return into
