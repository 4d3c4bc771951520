"""The one place where the package reads the time or sleeps."""

from __future__ import annotations

import time

from adafruit_ticks import ticks_ms

_TICKS_MASK = (1 << 29) - 1


class Stopwatch:
    """Whole microseconds since it was made, less its pauses. It does not wrap."""

    def __init__(self) -> None:
        self._running = True
        self._elapsed_us = 0
        self._ticks = ticks_ms()

    def read(self) -> int:
        ticks = ticks_ms()
        if ticks != self._ticks:
            if self._running:
                # Not ticks_diff, which would take a gap of over three days for a step back.
                self._elapsed_us += ((ticks - self._ticks) & _TICKS_MASK) * 1000
            self._ticks = ticks
        return self._elapsed_us

    def run(self, running: bool) -> None:
        self.read()
        self._running = running


def sleep(microseconds: int) -> None:
    if microseconds > 0:
        time.sleep(_seconds(microseconds))


async def sleep_async(microseconds: int) -> None:
    import asyncio  # a separate library on boards

    await asyncio.sleep(_seconds(microseconds) if microseconds > 0 else 0)


def _seconds(microseconds: int) -> float:
    # Just over whole milliseconds: ticks count no finer, and a board cuts a sleep down to them.
    return ((microseconds + 999) // 1000 + 0.01) / 1000
