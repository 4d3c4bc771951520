"""`WS2812B`: a strip of pixels on one data line."""

from __future__ import annotations

import sys

from adafruit_pixelbuf import PixelBuf

from ._frame.line import Line
from ._values.variant import Variant
from .transports import connect
from .variants import GENERIC, find

TYPE_CHECKING = False
if TYPE_CHECKING or sys.implementation.name == "cpython":
    from ._frame.pixels_cpython import Pixels
elif hasattr(PixelBuf, "_parse_color"):
    from ._frame.pixels import Pixels
else:
    Pixels = PixelBuf  # the native one

if TYPE_CHECKING:
    from typing import Any

    from ._values.timing import Timing


class WS2812B(Pixels):
    """A drop-in for `neopixel.NeoPixel` that sends a part its own waveform, within a budget.

    with WS2812B(board.MOSI, 64, variant=XL_1615, max_current_ma=500) as pixels:
        pixels.fill((255, 80, 0))
        print(pixels.current_ma, pixels.timing)

    :param pin: A board pin, a `busio.SPI`, or a transport such as `Simulator()`.
    :param variant: The part, or its name.
    :param max_current_ma: A hard limit on each frame as sent, idle current included.
    :param gamma: The exponent applied after brightness; 1 for none.
    :param white_balance: Whether to correct white to D65.
    :param fast: Whether to send at 800 kbit/s, rather than with the widest margin.
    :param strict: Whether to raise `TimingError`, rather than warn, if the sheet cannot be met.
    """

    variant: Variant
    timing: Timing
    _line: Line

    def __init__(
        self,
        pin: Any,
        n: int,
        *,
        bpp: int = 3,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: str | tuple[int, ...] | None = None,
        variant: Variant | str = GENERIC,
        max_current_ma: float | None = None,
        gamma: float = 1.0,
        white_balance: bool = False,
        fast: bool = False,
        strict: bool = False,
    ) -> None:
        self.pin = pin
        try:
            from . import _plan

            try:
                from ._plan import arguments

                self.variant = variant if isinstance(variant, Variant) else find(variant)
                chain = arguments.describe(
                    n, bpp, pixel_order, self.variant, brightness, gamma, fast
                )
                super().__init__(
                    chain.n, byteorder=chain.order, brightness=brightness, auto_write=auto_write
                )
                self._line = line = Line(self.variant, chain.n, chain.size)
                if max_current_ma is not None:
                    line.set_budget(max_current_ma)
                if gamma != 1 or white_balance:
                    from ._frame.color import mapper
                    from ._plan.color import tables

                    line.correct = mapper(
                        chain.size, tables(self.variant, chain.order, gamma, white_balance)
                    )
                arguments.require_pin(pin)
                line.transport, self.timing = connect(pin, chain)
                if self.timing.faults:
                    from ._plan.report import object_to

                    object_to(self.timing, strict, line.transport.close)
            finally:
                _plan.unload()
        except MemoryError:
            raise MemoryError(f"Too little memory for {n} pixels: use fewer, or import less")

    @property
    def current_ma(self) -> float:
        """The modelled draw of the last frame as sent."""
        return self._line.current_ma()

    @property
    def n(self) -> int:
        """The number of pixels."""
        return len(self)

    @property
    def max_current_ma(self) -> float | None:
        """The hard limit on each frame as sent, or None. A change obeys `auto_write`."""
        return self._line.budget_ma

    @max_current_ma.setter
    def max_current_ma(self, value: float | None) -> None:
        self._line.set_budget(value)
        if self.auto_write:
            self.show()

    def blit(self, rgb: Any, start: int = 0) -> None:
        """Set the pixels from `start` on, from three bytes each in RGB order."""
        line = self._line
        if not line.blit:
            from ._frame.blit import blitter

            line.blit = blitter(self, line)
        line.blit(self, rgb, start)

    def write(self) -> None:
        """`neopixel`'s old name for `show`."""
        self.show()

    def deinit(self) -> None:
        """Blank the strip and free its pin. A second call does nothing."""
        transport = self._line.transport
        if transport:
            try:
                self.auto_write = False
                self.fill(0)
                self.show()
            finally:
                self._line.transport = None
                transport.close()

    def __enter__(self) -> WS2812B:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return str([self[at] for at in range(len(self))])

    def _transmit(self, buffer: bytearray) -> None:
        # Every way of writing pixels ends here. The buffer is PixelBuf's own: never change it.
        line = self._line
        line.picture = buffer
        if line.divert:
            line.divert()
        else:
            frame = line.correct(buffer) if line.correct else buffer
            line.send(*line.limiter.limit(frame) if line.limiter else (frame, None))
