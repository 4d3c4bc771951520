"""Sends several strips' frames at once, dimmed alike to keep one budget."""

from __future__ import annotations

import sys

from .bulk import dimmer, total
from .limit import FULL, check_budget

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ..driver import WS2812B

    Frame = tuple[bytearray, int]  # the bytes and their sum


class LineGroup:
    def __init__(self, strips: Sequence[WS2812B], budget_ma: float | None) -> None:
        self._strips = strips
        self._idle_ma = round(sum(strip._limiter.idle_ma for strip in strips), 6)
        self.set_budget(budget_ma)
        self._failed: list[WS2812B] = []
        self._threads: Any = None
        # PixelBuf hands out its live buffer only as it shows.
        self._buffers: list[bytearray] = []
        for strip in strips:
            strip._limiter.dim = strip._limiter.dim or dimmer(strip._limiter.size)
            strip._divert = self._buffers.append
            strip.show()
        self._blocking: list[int] = []
        self._background: list[int] = []
        for at, strip in enumerate(strips):
            blocks = getattr(strip._transport, "blocks", False)
            (self._blocking if blocks else self._background).append(at)
        if sys.implementation.name == "cpython" and self._blocking and len(strips) > 1:
            from concurrent.futures import ThreadPoolExecutor

            self._threads = ThreadPoolExecutor(len(self._blocking), "ws2812b")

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
                self._strips[at]._send(*frames[at])
            except Exception as error:
                errors.append(error)
                failed.append(self._strips[at])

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
        errors = []
        for strip in self._strips:
            strip._divert = None
            try:
                strip.deinit()
            except Exception as error:
                errors.append(error)
        if errors:
            raise errors[0]

    def _limited(self) -> list[Frame]:
        """The frames at the highest common level that keeps every budget."""
        pictures = [
            strip._correct(buffer) if strip._correct else buffer
            for strip, buffer in zip(self._strips, self._buffers)
        ]
        frames = [(picture, total(picture)) for picture in pictures]
        sums = [byte_sum for _, byte_sum in frames]
        if self._fits(sums):
            return frames
        # Rounding down takes less than 1 from each byte, which brackets the level closely.
        low = _highest(lambda level: self._fits([each * level // FULL for each in sums]))
        high = _highest(
            lambda level: self._fits(
                [max(0, each * level // FULL - len(frame)) for frame, each in frames]
            )
        )

        def dimmed(level: int) -> list[Frame]:
            dims: list[Any] = [strip._limiter.dim for strip in self._strips]
            return [dim(picture, level) for dim, picture in zip(dims, pictures)]

        return dimmed(
            _highest(lambda level: self._fits([each for _, each in dimmed(level)]), low, high)
        )

    def _fits(self, sums: Sequence[int]) -> bool:
        current_ma = 0.0
        for strip, byte_sum in zip(self._strips, sums):
            if byte_sum > strip._limiter.allowance:
                return False
            # A line that failed last time may go on showing its old frame.
            stuck_ma = strip.current_ma if strip in self._failed else 0
            current_ma += max(strip._limiter.current_ma(byte_sum), stuck_ma)
        return self.budget_ma is None or current_ma <= self.budget_ma


def _highest(fits: Any, low: int = 0, high: int = FULL - 1) -> int:
    """The highest level from `low` to `high` that fits; `low` if no other does."""
    while low < high:
        level = (low + high + 1) // 2
        if fits(level):
            low = level
        else:
            high = level - 1
    return low
