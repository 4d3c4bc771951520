"""The way of one data line's frames: colour, then the current limit, then the transport."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Line:
    transport: Any = None
    correct: Any = None  # gamma and white balance
    limiter: Any = None  # a board loads its code only once there is a budget
    budget_ma: float | None = None
    divert: Any = None  # a MultiStrip sends this line's frames
    blit: Any = None  # a board loads its code at the first use
    picture: Any = None  # PixelBuf's own buffer, which it hands out only as it shows

    def __init__(self, variant: Any, n: int, size: int) -> None:
        self.idle_ma = round(n * variant.idle_ma, 6)  # so that 3 × 0.4 is no more than 1.2
        self.channel_ma = variant.channel_ma
        self.size = size
        self._sent = bytearray()  # kept only where there is no total
        self.total: int | None = 0  # of the bytes sent, where the limit has worked it out

    def draw_ma(self, total: int) -> float:
        """The current of a frame whose bytes add up to this."""
        return self.idle_ma + total * self.channel_ma / 255

    def current_ma(self) -> float:
        return self.draw_ma(sum(self._sent) if self.total is None else self.total)

    def set_budget(self, budget_ma: float | None) -> None:
        from .limit import Limiter

        limiter = self.limiter or Limiter(self.size)
        limiter.set_budget(self, budget_ma)
        self.limiter, self.budget_ma = limiter, budget_ma

    def send(self, frame: bytearray, total: int | None) -> None:
        if not self.transport:
            raise ValueError("This strip was shut with deinit(): make a new one")
        self.transport.send(frame)
        if total is None:
            self._sent[:] = frame
        self.total = total
