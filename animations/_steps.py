"""The timetable of an effect's `step`."""

from __future__ import annotations

from . import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from ._paced import Clock

_MOST_BEHIND_US = 2_000_000  # steps that are later than this are left out
_CATCH_UP_US = 25_000  # a frame may spend this on steps, or else half the time since the last one


class Steps:
    def __init__(self, effect: Any, kind: Any, canvas: Any, clock: Clock) -> None:
        self._effect, self._canvas, self._clock = effect, canvas, clock
        self.step, self._start = kind.step, getattr(kind, "start", None)
        self._rate = None
        canvas._open_canvas()

    def restart(self) -> None:
        self._stepped_us: int | None = None
        self._last_frame_us = self._clock.read()
        self._canvas._blank()
        if self._start:
            self._start(self._effect, self._canvas)

    def due_steps(self) -> Iterator[int]:
        """The time of each step that is due."""
        now, rate = self._clock.read(), self._effect.steps_per_second
        last_us, self._last_frame_us = self._last_frame_us, now
        if rate is None:
            self._stepped_us = now
            yield now
            return
        earliest_us = now - _MOST_BEHIND_US
        if rate != self._rate:
            interval_us = round(1e6 / checks.number("steps_per_second", rate, 0.001, 10_000))
            self._rate, self._interval_us = rate, interval_us
            earliest_us = max(earliest_us, last_us)  # a new rate does not make up for the past
        due_us = now
        if self._stepped_us is not None:
            due_us = max(self._stepped_us + self._interval_us, earliest_us)
        deadline_us = now + max(_CATCH_UP_US, (now - last_us) // 2)
        # The clock counts whole milliseconds, so a step that is due within this one runs now.
        while due_us < now + 1000 and self._clock.read() < deadline_us:
            self._stepped_us = due_us
            yield due_us
            due_us += self._interval_us
