"""Sends several strips' frames at once, dimmed alike to keep one budget."""

from __future__ import annotations

import sys

from .limit import FULL, check_budget, highest_level
from .threads import Turn, alone, while_writing

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from .line import Line

    Frame = tuple[bytearray, float]  # the bytes and their total

# Lines that go out side by side do not end together. Up to this share of the budget may be drawn
# in that moment: to allow nothing would halve the frame rate whenever the limit acts.
_MOST_OVERLAP = 1.1


class LineGroup:
    def __init__(self, lines: Sequence[Line], budget_ma: float | None) -> None:
        self.lines, self.turn = lines, Turn()
        self.size = sum(line.size for line in lines)
        self.idle_ma = round(sum(line.idle_ma for line in lines), 6)
        self.channel_ma = max(line.channel_ma for line in lines)
        self.set_budget(budget_ma)
        self._stuck: list[Line] = []  # they may go on showing their old frames
        self._threads: Any = None
        self._blocking = [line for line in lines if getattr(line.transport, "blocks", False)]
        self._background = [line for line in lines if line not in self._blocking]
        if sys.implementation.name == "cpython" and self._blocking and len(lines) > 1:
            from concurrent.futures import ThreadPoolExecutor

            self._threads = ThreadPoolExecutor(len(self._blocking), "ws2812b")

    def __getattr__(self, setting: str) -> Any:
        """A setting of the group reads as that of its first line."""
        return getattr(self.lines[0], setting)

    def take_over(self, line: Any, divert: Callable[[], None]) -> None:
        at = self.lines.index(line)

        def join() -> None:
            line.set_budget(line.budget_ma)  # which gives it a limiter
            line.divert, line.turn = divert, self.turn
            line.first = sum(each.size // len(each.order) for each in self.lines[:at])

        alone(line, join)

    def current_ma(self) -> float:
        return sum(line.current_ma() for line in self.lines)

    def set_budget(self, budget_ma: float | None) -> None:
        alone(self, self._set_budget, budget_ma)

    def send(self) -> None:
        alone(self, self._send)

    def close(self) -> None:
        if self._threads:
            self._threads.shutdown()
            self._threads = None

    def _set_budget(self, budget_ma: float | None) -> None:
        allowance = 255.0 * self.size  # at least: it serves only to see darkness coming
        if budget_ma is not None:
            check_budget(budget_ma, self.idle_ma)
            allowance = (budget_ma - self.idle_ma) * 255 / self.channel_ma
        self.budget_ma, self.allowance = budget_ma, allowance

    def _send(self) -> None:
        frames = self._limited()
        dimming: list[Line] = []
        rest: list[Line] = []
        peak_ma = 0.0
        for line in self._background + self._blocking:
            before_ma, after_ma = line.current_ma(), line.draw_ma(frames[line][1])
            (dimming if after_ma < before_ma else rest).append(line)
            peak_ma += max(before_ma, after_ma)
        failures: list[tuple[Line, Exception]] = []
        if self.budget_ma is None or peak_ma <= self.budget_ma * _MOST_OVERLAP:
            self._send_together(dimming + rest, frames, failures)
        else:
            self._send_together(dimming, frames, failures)
            for line in dimming:
                if hasattr(line.transport, "finish"):  # it is still going out, in the background
                    line.transport.finish()
            if failures:
                self._stuck = self._stuck + dimming
                frames = self._limited()
            self._send_together(rest, frames, failures)
        self._stuck = [line for line, _ in failures]
        if failures:
            raise failures[0][1]

    def _send_together(
        self, lines: list[Line], frames: dict[Line, Frame], failures: list[tuple[Line, Exception]]
    ) -> None:
        def send_line(line: Line) -> None:
            try:
                line.send(*frames[line])
            except Exception as error:
                failures.append((line, error))

        waiting, running = list(lines), []
        try:
            for line in self._blocking if self._threads else ():
                if line in lines:
                    running.append(self._threads.submit(send_line, line))
                    waiting.remove(line)
        except RuntimeError:
            pass  # Python is shutting down, and starts no more threads
        try:
            for line in waiting:
                send_line(line)
        finally:
            for job in running:
                job.result()

    def _limited(self) -> dict[Line, Frame]:
        """The frames at the highest common level that keeps every budget."""
        lines = self.lines
        pictures = while_writing(lambda: [line.frame() for line in lines])
        wholes = [line.limiter.load(picture) for line, picture in zip(lines, pictures)]
        totals = list(wholes)

        def seems_to_fit(level: int) -> bool:  # rounding down takes about half from each byte
            return self._fits([s * level // FULL - len(p) // 2 for p, s in zip(pictures, wholes)])

        def fits(level: Any) -> bool:
            totals[:] = [e.limiter.total_at(level if e.dither else int(level)) for e in lines]
            return self._fits(totals)

        def use_at(level: float) -> float:
            return min(1, self._use(totals)) if fits(level) else max(1.00001, self._use(totals))

        if any(line.dither for line in lines):
            from .dither import fill_budget

            fill_budget(use_at, self._use(wholes), sum(wholes), self)
        elif self._fits(wholes):
            return dict(zip(lines, zip(pictures, wholes)))
        else:
            highest_level(fits, highest_level(seems_to_fit, FULL // 2))
        return {line: (line.limiter.dimmed(), total) for line, total in zip(lines, totals)}

    def _fits(self, totals: Sequence[float]) -> bool:
        for line, total in zip(self.lines, totals):
            if total > line.allowance:
                return False
        return self.budget_ma is None or self._draw_ma(totals) <= self.budget_ma

    def _use(self, totals: Sequence[float]) -> float:
        """The share that these take of the tightest budget, idle current aside."""
        use = max(total / (line.allowance or 0.01) for line, total in zip(self.lines, totals))
        if self.budget_ma is None:
            return use
        spare_ma = self.budget_ma - self.idle_ma
        return max(use, (self._draw_ma(totals) - self.idle_ma) / (spare_ma or 0.001))

    def _draw_ma(self, totals: Sequence[float]) -> float:
        draw_ma = 0.0
        for line, total in zip(self.lines, totals):
            stuck_ma = line.current_ma() if line in self._stuck else 0
            draw_ma += max(line.draw_ma(total), stuck_ma)
        return draw_ma
