"""Sends several strips' frames at once, dimmed alike to keep one budget."""

from __future__ import annotations

import sys

from .limit import FULL, check_budget, highest_level
from .threads import with_send_lock, with_write_lock

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from . import Line

    Frame = tuple[bytearray, float]  # the bytes and their total

# Lines that go out side by side do not end together. Up to this share of the budget may be drawn
# in that moment: to allow nothing would halve the frame rate whenever the limit acts.
_MOST_OVERLAP = 1.1


class LineGroup:
    """The lines of a MultiStrip, and the budget that they share."""

    def __init__(self, lines: Sequence[Any], budget_ma: float | None) -> None:
        self.lines = lines
        self.size = sum(line.size for line in lines)
        self.idle_ma = round(sum(line.idle_ma for line in lines), 6)
        self.channel_ma = max(line.channel_ma for line in lines)
        self._set_budget(budget_ma)
        self._failed: list[Line] = []  # they may go on showing their old frames
        self._threads: Any = None
        self._blocking = [line for line in lines if getattr(line.transport, "blocks", False)]
        self._background = [line for line in lines if line not in self._blocking]
        if sys.implementation.name == "cpython":
            from concurrent.futures import ThreadPoolExecutor

            from .threads_cpython import SendLock

            self.send_lock = SendLock()
            for line in lines:
                line.share_lock(self.send_lock)
            if self._blocking and len(lines) > 1:
                self._threads = ThreadPoolExecutor(len(self._blocking), "ws2812b")

    @property
    def settings(self) -> Any:
        """The first line's settings, which the MultiStrip's properties report."""
        return self.lines[0].settings

    def current_ma(self) -> float:
        return sum(line.current_ma() for line in self.lines)

    def may_be_too_dim(self) -> bool:
        """A cheap check, to save importing the exact one."""
        is_tight = self.budget_ma is not None and (
            self.budget_ma - self.idle_ma < 6 * self.size * self.channel_ma / 255
        )
        return not any(line.is_warned for line in self.lines) and (
            is_tight or any(line.may_be_too_dim(True) for line in self.lines)
        )

    def set_budget(self, budget_ma: float | None) -> None:
        with_send_lock(self, self._set_budget, budget_ma)

    def send(self) -> None:
        with_send_lock(self, self._send)

    def close(self) -> None:
        if self._threads:
            self._threads.shutdown()
            self._threads = None

    def _set_budget(self, budget_ma: float | None) -> None:
        if budget_ma is not None:
            check_budget(budget_ma, self.idle_ma)
        self.budget_ma = budget_ma

    def _send(self) -> None:
        # Lines that were shut one by one are passed over. If all were, sending raises.
        lines = self._background + self._blocking
        lines = [line for line in lines if line.transport] or lines
        frames = self._limited()
        dimming: list[Line] = []
        others: list[Line] = []
        peak_ma = 0.0
        for line in self._background + self._blocking:
            before_ma, after_ma = line.current_ma(), line.draw_ma(frames[line][1])
            peak_ma += max(before_ma, after_ma)
            if line in lines:
                (dimming if after_ma < before_ma else others).append(line)
        failures: list[tuple[Line, Exception]] = []
        may_overlap = self.budget_ma is None or peak_ma <= self.budget_ma * _MOST_OVERLAP
        if may_overlap and self._threads:
            self._send_together(dimming + others, frames, failures)
            if failures and self.budget_ma is not None and self.current_ma() > self.budget_ma:
                self._send_around(failures, lines)
        else:
            self._send_together(dimming, frames, failures)
            for line in () if may_overlap else dimming:
                if hasattr(line.transport, "finish"):  # it is still going out, in the background
                    line.transport.finish()
            if failures:  # the others may have only what the lines that are sent now leave
                self._failed = self._failed + dimming
                frames = self._limited()
            self._send_together(others, frames, failures)
        self._failed = [line for line, _ in failures]
        if failures:
            raise failures[0][1]

    def _send_around(self, failures: list[tuple[Line, Exception]], lines: list[Line]) -> None:
        """Send the working lines again, within what the failed ones leave of the budget."""
        self._failed = failed = [line for line, _ in failures]
        working = [line for line in lines if line not in failed]
        self._send_together(working, self._limited(), failures)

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
        """The frames at the highest common level that keeps every budget, and then dimmed."""
        lines = self.lines
        settings = [line.settings for line in lines]
        limiters = [each.limiter for each in settings]
        pictures = with_write_lock(lambda: [a.corrected(b) for a, b in zip(lines, settings)])
        wholes = [limiter.load(picture) for limiter, picture in zip(limiters, pictures)]
        totals = list(wholes)

        def seems_to_fit(level: int) -> bool:  # rounding down takes about half from each byte
            return self._fits([s * level // FULL - len(p) // 2 for p, s in zip(pictures, wholes)])

        def fits(level: Any) -> bool:
            totals[:] = [e.limiter.total_at(level if e.dither else int(level)) for e in settings]
            return self._fits(totals)

        def use_at(level: float) -> float:
            return min(1, self._use(totals)) if fits(level) else max(1.00001, self._use(totals))

        level: float = FULL
        is_untouched = False
        if any(each.dither for each in settings):
            from .dither import fill_budget

            level = fill_budget(use_at, self._use(wholes), sum(wholes), self)
        elif self._fits(wholes):
            is_untouched = True
        else:
            level = highest_level(fits, highest_level(seems_to_fit, FULL // 2))
        frames = {}
        for line, each, picture, total in zip(lines, settings, pictures, totals):
            if each.dimmer < 1:
                total = each.limiter.dim(level, each.dimmer)
            is_dimmed = each.dimmer < 1 or not is_untouched
            frames[line] = each.limiter.dimmed() if is_dimmed else picture, total
        return frames

    def _fits(self, totals: Sequence[float]) -> bool:
        for line, total in zip(self.lines, totals):
            if total > line.settings.allowance:
                return False
        return self.budget_ma is None or self._draw_ma(totals) <= self.budget_ma

    def _use(self, totals: Sequence[float]) -> float:
        """The share that these take of the tightest budget, idle current aside."""
        use = max(t / (line.settings.allowance or 0.01) for line, t in zip(self.lines, totals))
        if self.budget_ma is None:
            return use
        spare_ma = self.budget_ma - self.idle_ma
        return max(use, (self._draw_ma(totals) - self.idle_ma) / (spare_ma or 0.001))

    def _draw_ma(self, totals: Sequence[float]) -> float:
        draw_ma = 0.0
        for line, total in zip(self.lines, totals):
            is_stuck = line in self._failed or not line.transport
            draw_ma += max(line.draw_ma(total), line.current_ma() if is_stuck else 0)
        return draw_ma
