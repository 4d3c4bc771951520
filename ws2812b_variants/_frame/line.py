"""The way of one data line's frames: colour, then the current limit, then the transport."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Line:
    """A frame's *total* is the sum of its bytes, each weighted by its die's share of the most."""

    brightness = gamma = 1.0
    white_balance = is_warned = False
    dither: bool | str = False
    budget_ma: float | None = None
    allowance: float  # the highest total inside the budget; there is one if there is a limiter
    transport: Any = None
    correct: Any = None  # gamma and white balance, unless the limiter dithers and does those too
    limiter: Any = None  # a board loads its code only once there is a budget
    weigh: Any = None  # gives a frame's total, where the dies draw different currents
    divert: Any = None  # a MultiStrip sends this line's frames
    first = 0  # the index of its first pixel in a MultiStrip
    blit: Any = None  # a board loads its code at the first use
    picture: Any = None  # PixelBuf's own buffer, which it hands out only as it shows

    def __init__(self, variant: Any, n: int, order: str) -> None:
        self.variant, self.order, self.size = variant, order, n * len(order)
        self.idle_ma = round(n * variant.idle_ma, 6)  # so that 3 × 0.4 is no more than 1.2
        self.channel_ma = variant.channel_ma
        if isinstance(self.channel_ma, (tuple, list)):
            from .dies import Dies

            self.weigh = Dies(self.channel_ma, order)
            self.channel_ma = self.weigh.most_ma
        self._sent = bytearray()  # kept only where there is no total
        self.total: float | None = 0  # of the frame sent, where the limit has worked it out

    def draw_ma(self, total: float) -> float:
        return self.idle_ma + total * self.channel_ma / 255

    def current_ma(self) -> float:
        total = self.total
        return self.draw_ma((self.weigh or sum)(self._sent) if total is None else total)

    def set_budget(self, budget_ma: float | None) -> None:
        from .limit import Limiter, allowance_for

        allowance = allowance_for(self, budget_ma)
        self.limiter = self.limiter or (self.weigh.limiter if self.weigh else Limiter)(self.size)
        self.allowance, self.budget_ma = allowance, budget_ma

    def frame(self) -> bytearray:
        """The picture as the limit is to see it."""
        return self.correct(self.picture) if self.correct else self.picture

    def show(self) -> None:
        if self.divert:
            self.divert()
        elif self.limiter:
            self.send(*self.limiter.limit(self, self.frame()))
        else:
            self.send(self.frame(), None)

    def shut(self, pixels: Any) -> None:
        transport = self.transport
        if transport:
            try:
                pixels.auto_write = False
                pixels.fill(0)
                pixels.show()
            finally:
                self.transport = None
                transport.close()

    def send(self, frame: bytearray, total: float | None) -> None:
        if not self.transport:
            raise ValueError("This strip was shut with deinit(): make a new one")
        self.transport.send(frame)
        if total is None:
            self._sent[:] = frame
        self.total = total
