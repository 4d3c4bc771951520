"""A clock with hands."""

from __future__ import annotations

import math
import time

from animations import Effect, Option, Palette, colors

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layer

_LENGTHS = 0.5, 0.85, 1  # of the hands for hours, minutes and seconds
_MARK = 0.1  # the light of the hours' marks


class ClockFace(Effect):
    """The time of day: three hands on an area, and three dots on a ring or a strip.

    The hour, the minute and the second take the palette's start, middle and end. `now` is a
    function like `time.localtime`, which is the default: `ClockFace(pixels, now=read_the_rtc)`.
    """

    now = Option("now", None)
    default_palette = Palette([0xFF1400, 0x00FF28, 0x1446FF])
    default_period = 1.0
    steps_per_second = 10

    def start(self, canvas: Layer) -> None:
        self._shown: Any = None

    def step(self, canvas: Layer, t: float) -> None:
        if not callable(self.now or time.localtime):
            raise TypeError(f"now must be a function like time.localtime, not {self.now!r}")
        now = (self.now or time.localtime)()
        if self._shown == (now[3], now[4], now[5], self.palette):
            return
        self._shown = now[3], now[4], now[5], self.palette
        canvas.fill(0)
        mark, marks = colors.mix(0, self.palette.color_at(1), _MARK), 4 if len(canvas) < 24 else 12
        for hour in range(marks):
            x, y = _tip(canvas, hour / marks, 1)
            canvas.pixel(x, y, mark)
        minutes = now[4] + now[5] / 60
        turns = (now[3] % 12 + minutes / 60) / 12, minutes / 60, now[5] / 60
        for hand in 1, 0, 2:
            color = self.palette.color_at(hand / (3 if self.palette.cyclic else 2))
            x, y = _tip(canvas, turns[hand], _LENGTHS[hand])
            if canvas.height == 1 or hand == 2:
                canvas.dot((round(x), round(y)), color)
            else:
                hub_x, hub_y = _tip(canvas, turns[hand], 0.01)  # an even grid has no middle cell
                canvas.line(hub_x, hub_y, x, y, color)


def _tip(canvas: Layer, turns: float, length: float) -> tuple[float, float]:
    """Where a hand ends. A ring is one row, which starts at its top."""
    right, bottom = canvas.width - 1, canvas.height - 1
    if not bottom:
        return int(turns * canvas.width + 0.5) % canvas.width, 0
    reach, angle = length * min(right, bottom) / 2, turns * 2 * math.pi
    return right / 2 + reach * math.sin(angle), bottom / 2 - reach * math.cos(angle)
