"""Sends several strips' frames at once, dimmed alike to keep one budget."""

from __future__ import annotations

import sys

from .limit import FULL, check_budget, highest_level

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from .line import Line

    Frame = tuple[bytearray, int]  # the bytes and their sum


class LineGroup:
    def __init__(self, lines: Sequence[Line], budget_ma: float | None) -> None:
        self._lines = lines
        self._idle_ma = round(sum(line.idle_ma for line in lines), 6)
        self.set_budget(budget_ma)
        self._failed: list[Line] = []
        self._threads: Any = None
        for line in lines:
            line.set_budget(line.budget_ma)  # which gives it a limiter
        self._blocking: list[int] = []
        self._background: list[int] = []
        for at, line in enumerate(lines):
            blocks = getattr(line.transport, "blocks", False)
            (self._blocking if blocks else self._background).append(at)
        if sys.implementation.name == "cpython" and self._blocking and len(lines) > 1:
            from concurrent.futures import ThreadPoolExecutor

            self._threads = ThreadPoolExecutor(len(self._blocking), "ws2812b")

    def current_ma(self) -> float:
        return sum(line.current_ma() for line in self._lines)

    def set_budget(self, budget_ma: float | None) -> None:
        if budget_ma is not None:
            check_budget(budget_ma, self._idle_ma)
        self.budget_ma = budget_ma

    def send(self) -> None:
        frames = self._limited()
        errors: list[Exception] = []
        failed = []

        def send_line(at: int) -> None:
            try:
                self._lines[at].send(*frames[at])
            except Exception as error:
                errors.append(error)
                failed.append(self._lines[at])

        waiting = list(self._blocking)
        running = []
        try:
            while self._threads and waiting:
                running.append(self._threads.submit(send_line, waiting[0]))
                waiting.pop(0)
        except RuntimeError:
            pass  # Python is shutting down, and starts no more threads
        try:
            # Lines that go out in the background start first.
            for at in self._background + waiting:
                send_line(at)
        finally:
            for job in running:
                job.result()
        self._failed = failed
        if errors:
            raise errors[0]

    def close(self) -> None:
        if self._threads:
            self._threads.shutdown()
            self._threads = None

    def _limited(self) -> list[Frame]:
        """The frames at the highest common level that keeps every budget."""
        lines = self._lines
        pictures = [line.correct(line.picture) if line.correct else line.picture for line in lines]
        wholes = [line.limiter.load(picture) for line, picture in zip(lines, pictures)]
        if self._fits(wholes):
            return list(zip(pictures, wholes))
        totals = list(wholes)

        def seems_to_fit(level: int) -> bool:  # rounding down takes about half from each byte
            return self._fits([s * level // FULL - len(p) // 2 for p, s in zip(pictures, wholes)])

        def fits(level: int) -> bool:
            totals[:] = [line.limiter.total_at(level) for line in lines]
            return self._fits(totals)

        highest_level(fits, highest_level(seems_to_fit, FULL // 2))
        return [(line.limiter.dimmed(), total) for line, total in zip(lines, totals)]

    def _fits(self, sums: Sequence[int]) -> bool:
        current_ma = 0.0
        for line, byte_sum in zip(self._lines, sums):
            if byte_sum > line.limiter.allowance:
                return False
            # A line that failed last time may go on showing its old frame.
            stuck_ma = line.current_ma() if line in self._failed else 0
            current_ma += max(line.draw_ma(byte_sum), stuck_ma)
        return self.budget_ma is None or current_ma <= self.budget_ma
