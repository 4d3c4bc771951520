"""The way of one data line's frames: colour, then the limit, then the transport."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .limit import Limiter


class Line:
    transport: Any = None
    correct: Callable[[bytearray], bytearray] | None = None  # gamma and white balance
    divert: Callable[[], None] | None = None  # a MultiStrip sends this line's frames
    picture: bytearray  # PixelBuf's own buffer, which it hands out only as it shows

    def __init__(self, limiter: Limiter) -> None:
        self.limiter = limiter
        self.current_ma = limiter.idle_ma

    def show(self, picture: bytearray) -> None:
        self.picture = picture
        if self.divert:
            self.divert()
        else:
            self.send(*self.limiter.limit(self.corrected()))

    def corrected(self) -> bytearray:
        return self.correct(self.picture) if self.correct else self.picture

    def send(self, frame: bytearray, byte_sum: int) -> None:
        if not self.transport:
            raise ValueError("This strip was shut with deinit(): make a new one")
        self.transport.send(frame)
        self.current_ma = self.limiter.current_ma(byte_sum)

    def close(self) -> None:
        transport, self.transport = self.transport, None
        transport.close()
