"""The frame rate and the current of a show."""

from __future__ import annotations

import time
from collections import deque

_RECENT_SECONDS = 3


class Meter:
    """Counts frames and their current. Its clock starts at the first frame."""

    def __init__(self) -> None:
        self.frames = 0
        self.current_ma = 0.0
        self._peak_ma = 0.0
        self._charge = 0.0  # mA × s, up to the last frame
        self._start = 0.0
        self._recent: deque[float] = deque(maxlen=120)

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._start if self.frames else 0.0

    def count(self, current_ma: float) -> None:
        """Count a frame that draws `current_ma` until the next. The attribute can be set later."""
        now = time.monotonic()
        self._peak_ma = max(self._peak_ma, self.current_ma)
        if self.frames:
            self._charge += self.current_ma * (now - self._recent[-1])
        else:
            self._start = now
        self._recent.append(now)
        self.frames += 1
        self.current_ma = current_ma

    @property
    def fps(self) -> float:
        now = time.monotonic()
        times = [each for each in self._recent.copy() if now - each < _RECENT_SECONDS]
        return (len(times) - 1) / (times[-1] - times[0]) if times and times[-1] > times[0] else 0

    def status(self) -> str:
        return f"{self.fps:.0f} frames/s, {self.current_ma:.0f} mA"

    def summary(self) -> str:
        if not self.frames:
            return f"No frame was shown. {_currents(self.current_ma, self.current_ma)}"
        seconds = self.seconds
        charge = self._charge + self.current_ma * (self._start + seconds - self._recent[-1])
        mean_ma = charge / seconds if seconds else self.current_ma
        peak_ma = max(self._peak_ma, self.current_ma)
        rate = f" ({self.frames / seconds:.0f} frames/s)" if self.frames >= seconds >= 0.1 else ""
        return (
            f"{self.frames} frame{'s' * (self.frames > 1)} in {seconds:.1f} s{rate}. "
            f"{_currents(peak_ma, mean_ma)}"
        )


def _currents(peak_ma: float, mean_ma: float) -> str:
    return f"Current: peak {peak_ma:.0f} mA, mean {mean_ma:.0f} mA."
