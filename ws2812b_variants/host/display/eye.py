"""How bright LEDs look to an eye that has got used to them.

A lamp that its current limit holds at 4% still looks white, but 4% of a screen's light is dark
grey. So each frame is drawn with one gain for all its LEDs, which keeps their hues and contrast.
"""

from __future__ import annotations

import math
from collections import deque
from typing import NamedTuple

import numpy as np

_LOOKS = 1 / 3  # brightness as it is felt goes by the cube root of the light
_LOOKS_AT_LIMIT = 0.05  # so that a smaller budget still looks a little dimmer
_MEMORY_SECONDS = 4  # a blink or a breath within this time does not change the gain
_RISE_SECONDS = 0.3


class Drive(NamedTuple):
    """How hard the LEDs are driven."""

    load: float = 0.0  # the share of the budget in use, idle current aside; 0 with no budget
    dimmer: float = 1.0


def load_of(current_ma: float, idle_ma: float, budget_ma: float | None) -> float:
    spare_ma = (budget_ma or 0) - idle_ma
    return (current_ma - idle_ma) / spare_ma if spare_ma > 0 else 0.0


class Eye:
    """Give it the frames of one show, in order."""

    def __init__(self) -> None:
        self._peaks: deque[tuple[float, float]] = deque()  # (seconds, peak), brightest first
        self._gain = math.inf  # for an undimmed frame
        self._seconds = 0.0

    def gain(self, seconds: float, rgb: bytes, drive: Drive) -> float:
        """The factor for this frame's light. It never takes an LED beyond full."""
        level, dimmer = int(np.frombuffer(rgb, np.uint8).max()), drive.dimmer or 1
        if not level:
            return 1.0
        # The dimmer is taken out and put back, so that turning it shows at once and then stays.
        peak = level / 255 / dimmer
        # Dither lifts some LEDs by a level, which a low dimmer would make seem very bright.
        remembered = self._brightest(seconds, max(level, (level - 1) / dimmer) / 255)
        adapted = max(peak, remembered) ** (_LOOKS - 1)
        at_limit = min(1, drive.load / dimmer) * peak ** (_LOOKS_AT_LIMIT - 1)
        wanted = max(adapted, at_limit)
        left = math.exp((self._seconds - seconds) / _RISE_SECONDS)
        self._gain, self._seconds = wanted - max(0, wanted - self._gain) * left, seconds
        return float(min(round(self._gain * dimmer ** (_LOOKS - 1), 2), 255 / level))

    def _brightest(self, seconds: float, peak: float) -> float:
        peaks = self._peaks
        while peaks and peaks[-1][1] <= peak:
            peaks.pop()
        peaks.append((seconds, peak))
        while peaks[0][0] < seconds - _MEMORY_SECONDS:
            peaks.popleft()
        return peaks[0][1]
