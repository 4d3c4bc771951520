"""A layer's afterglow."""

from __future__ import annotations

from .. import _checks as checks
from .._math import frames
from .blends import BLENDS, lighten

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._math.frames_cpython import Frame
    from .._math.mixer_cpython import Mixer

# So many ticks, which each keep this share, take full light to black.
_TICKS, _SHARE = 64, 0.92


class Trails:
    blending = BLENDS["screen"]  # for a layer that has only its trails to show
    _of_alpha: Trails | None = None

    def __init__(self, count: int, seconds: float) -> None:
        self._glow, self._faded_us = frames.Frame(count), 0
        self._seconds = seconds
        self._tick_us = max(1, checks.microseconds("trails", seconds) // _TICKS)

    def of_alpha(self) -> Trails:
        """Those of where a picture is opaque. Without them, its own could not be seen."""
        self._of_alpha = self._of_alpha or Trails(self._glow.count, self._seconds)
        return self._of_alpha

    def follow(self, tools: Mixer, picture: Frame, now_us: int) -> Frame:
        """The picture, over what is left of those before it."""
        ticks = (now_us - self._faded_us) // self._tick_us
        if ticks:
            self._faded_us += ticks * self._tick_us
            tools.dim(self._glow, round(256 * _SHARE ** min(ticks, 2 * _TICKS)))
        lighten(tools, self._glow, picture)
        return self._glow
