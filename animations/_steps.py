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
        self.effect, self.canvas, self.clock = effect, canvas, clock
        self.step, self.start = kind.step, getattr(kind, "start", None)
        self.rate = None
        canvas._open_canvas()

    def restart(self) -> None:
        self.stepped_us: int | None = None
        self.last_frame_us = self.clock.read()
        self.canvas._blank()
        if self.start:
            self.start(self.effect, self.canvas)

    def due_steps(self) -> Iterator[int]:
        """The time of each step that is due."""
        now, rate = self.clock.read(), self.effect.steps_per_second
        last_us, self.last_frame_us = self.last_frame_us, now
        if rate is None:
            self.stepped_us = now
            yield now
            return
        earliest_us = now - _MOST_BEHIND_US
        if rate != self.rate:
            interval_us = round(1e6 / checks.number("steps_per_second", rate, 0.001, 10_000))
            self.rate, self.interval_us = rate, interval_us
            earliest_us = max(earliest_us, last_us)  # a new rate does not make up for the past
        due_us = now
        if self.stepped_us is not None:
            due_us = max(self.stepped_us + self.interval_us, earliest_us)
        deadline_us = now + max(_CATCH_UP_US, (now - last_us) // 2)
        # The clock counts whole milliseconds, so a step that is due within this one runs now.
        while due_us < now + 1000 and self.clock.read() < deadline_us:
            self.stepped_us = due_us
            yield due_us
            due_us += self.interval_us
