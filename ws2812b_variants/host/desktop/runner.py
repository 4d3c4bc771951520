"""Plays a program on simulated strips, until it ends or is stopped."""

from __future__ import annotations

import math
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ...variants import Variant
from ..display.console import write
from .page import Page
from .process import ENDED, Process
from .strips import Strips

POLL_SECONDS = 0.02
_LONGEST_START_SECONDS = 2


class Deadline:
    """The time counts from the first strip, so that slow imports do not use up a short run."""

    def __init__(self, seconds: float | None) -> None:
        self._seconds = seconds or math.inf
        self._end = time.monotonic() + _LONGEST_START_SECONDS + self._seconds

    @property
    def passed(self) -> bool:
        return time.monotonic() >= self._end

    def start(self) -> None:
        self._end = min(self._end, time.monotonic() + self._seconds)

    def expire(self) -> None:
        self._end = -math.inf


class Runner:
    """`cut_short` is polled, and the program is stopped when it returns true."""

    def __init__(
        self,
        strips: Strips,
        deadline: Deadline,
        cut_short: Callable[[], bool],
        retained: dict[str, Any],
        page: Page | None = None,
    ) -> None:
        self._retained, self._page = retained, page
        self._warned: set[str] = set()
        self.traceback = ""
        self._strips = strips
        self._deadline = deadline
        self._cut_short = cut_short
        self._restart = False
        self._stopping = False
        self._mid_line = False

    def run(self, program: Path, part: Variant, dither: bool = False, sound: str = "") -> int:
        """Return the program's exit status. Ctrl-C makes the deadline pass."""
        while True:
            self._restart = False
            controls = self._page.controls.shared() if self._page else ""
            if self._page:
                self._page.start(self._strips)
            process = Process(program, part, dither, self._retained, sound, controls)
            try:
                self._follow(process)
            except KeyboardInterrupt:
                self._deadline.expire()
                self._follow(process)
            finally:
                status = process.close()
                if self._page:
                    self._page.controls.clear()
            if self._mid_line:  # so that the summary starts a line
                self._handle("print", "stdout", "\n")
            if self._stopping or self._deadline.passed or not self._restart:
                return status

    def _follow(self, process: Process) -> None:
        while True:
            if not self._stopping and (self._deadline.passed or self._cut_short()):
                self._stopping = True
                process.stop()
            message = process.receive(POLL_SECONDS)
            if message is ENDED:
                return
            if message:
                self._handle(*message)

    def _handle(self, kind: str, *arguments: Any) -> None:
        if kind == "frame":
            self._strips.send(*arguments)
        elif kind == "strip":
            self._strips.open(*arguments)
            self._deadline.start()
        elif kind == "layout":
            self._strips.place(*arguments)
        elif kind == "print":
            stream_name, text = arguments
            if stream_name == "stdout":
                self._mid_line = not text.endswith("\n")
            write(getattr(sys, stream_name), text)
            if self._page:
                self._page.feed.log.add("print", text)
        elif kind == "input" and self._page:
            self._page.controls.note(*arguments)
        elif kind == "limits":
            self._strips.set_limits(*arguments)
        elif kind == "joined":
            self._strips.join(*arguments)
        elif kind == "traceback":
            (self.traceback,) = arguments
        elif kind == "warning" and arguments[0] not in self._warned:
            self._warned.add(arguments[0])
            warnings.warn(arguments[0], stacklevel=1)
        elif kind == "retain":
            name, value = arguments
            self._retained[name] = value
        elif kind == "asleep" and self._page:
            self._page.sleep()
        elif kind == "restart":
            self._restart = True
