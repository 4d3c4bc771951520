"""What the page of `run` says, from one run of the program to the next."""

from __future__ import annotations

import time

from ..web.feed import Feed
from .controls import Controls
from .strips import Strips


class Page:
    def __init__(self, title: str, controls: Controls) -> None:
        self.controls, self.feed = controls, Feed(title, controls)
        self.feed.snapshot = lambda: strips.snapshot() if (strips := self._strips) else None
        self.feed.note = self._note
        self.starts = 0
        self._strips: Strips | None = None
        self._outcome = ""
        self._warnings: list[str] = []

    def clear(self) -> None:
        """Forget the last run's picture and notices, which a new save has made out of date."""
        self._strips, self._outcome, self._warnings = None, "", []

    def start(self, strips: Strips) -> None:
        """The program starts, or starts again after a reset or a sleep."""
        self._strips, self.feed.stopped = strips, ""
        self.starts += 1
        self.feed.log.add("run", f"Run {self.starts}, at {time.strftime('%H:%M:%S')}\n")

    def sleep(self) -> None:
        self.controls.clear()
        self.feed.stopped = "Asleep"

    def end(self, status: int, traceback: str) -> None:
        self.feed.log.add("traceback", traceback)
        self.feed.stopped = "Failed" if status else "Ended"
        cause = [line for line in traceback.splitlines() if not line.startswith(" ")][-1:]
        self._outcome = " ".join([f"The program has {self.feed.stopped.lower()}.", *cause])

    def refuse(self, error: str) -> None:
        """The command cannot run the program, or has had to stop it."""
        self.feed.stopped, self._outcome = "Stopped", error

    def warn(self, warning: str) -> None:
        self.say(f"warning: {warning}")
        self._warnings = [*self._warnings, warning]

    def say(self, message: str) -> None:
        self.feed.log.add("command", f"{message}\n")

    def _note(self) -> str:
        troubles = strips.troubles() if (strips := self._strips) else []
        news = [each for each in troubles if each not in self._outcome]
        return "\n".join(filter(None, [self._outcome, *news, *self._warnings]))
