"""`WS2812B`: a strip of pixels on one data line."""

from __future__ import annotations

import sys

from adafruit_pixelbuf import PixelBuf

from ._values import Variant
from .errors import require_number
from .transports import connect
from .variants import GENERIC, find

TYPE_CHECKING = False
if TYPE_CHECKING or sys.implementation.name == "cpython":
    from ._frame.line_cpython import Line
    from ._frame.pixels_cpython import Pixels
else:
    from ._frame.line import Line

    Pixels = PixelBuf  # the native one
    if hasattr(PixelBuf, "_parse_color"):
        from ._frame.pixels import Pixels

if TYPE_CHECKING:
    from typing import Any

    from ._values import Timing


def _setting(name: str) -> Any:
    """A property that few programs set, so that a board loads the code for that only then."""

    def change(pixels: Any, value: Any) -> None:
        from ._settings import change

        change(pixels, name, value)

    return property(lambda pixels: getattr(pixels._line, name), change)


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
    :param dither: True to round once, and let neighbours share what is left; "time" to move
        that pattern with each frame too.
    :param fast: Whether to send at 800 kbit/s, rather than with the widest margin.
    :param strict: Whether to raise `TimingError`, rather than warn, if the sheet cannot be met.
    """

    timing: Timing
    variant = _setting("variant")
    gamma = _setting("gamma")
    white_balance = _setting("white_balance")
    dither = _setting("dither")
    _line: Line
    _scaling: Any = Pixels.brightness  # the native PixelBuf crashes on `super().brightness`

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
        dither: bool | str = False,
        fast: bool = False,
        strict: bool = False,
    ) -> None:
        self.pin = pin
        try:
            from . import _plan

            try:
                from ._plan import arguments

                part = variant if isinstance(variant, Variant) else find(variant)
                chain = arguments.describe(n, bpp, pixel_order, part, brightness, fast)
                self._line = line = Line(part, chain.n, chain.order)
                super().__init__(chain.n, byteorder=chain.order, auto_write=False)
                if gamma != 1 or white_balance or dither:
                    from ._settings import set_color

                    set_color(self, gamma, white_balance, dither)
                if max_current_ma is not None:
                    line.set_budget(max_current_ma)
                arguments.require_pin(pin)
                self.brightness = brightness
                self._mind_the_dark(True)
                self.auto_write = auto_write
                line.transport, self.timing = connect(pin, chain)
                if self.timing.faults:
                    from ._plan.report import object_to

                    object_to(self.timing, strict, line.transport.close)
            finally:
                _plan.unload()
        except MemoryError:
            raise MemoryError(f"Too little memory for {n} pixels: use fewer, or import less")

    @property
    def brightness(self) -> float:
        """From 0 to 1. It scales what is sent, not what the pixels read back."""
        return self._line.brightness if self._line.dither else self._scaling

    @brightness.setter
    def brightness(self, value: float) -> None:
        line = self._line
        value = require_number("brightness", float(min(max(value, 0), 1)))
        before, line.brightness = line.brightness, value
        if not line.dither:
            self._scaling = value
        elif self.auto_write:
            self.show()
        if abs(value - before) > 0.05:  # a fade passes through the dark on purpose
            self._mind_the_dark(False)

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
        self._mind_the_dark(True)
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
        self._line.shut(self)

    def __enter__(self) -> WS2812B:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return str([self[at] for at in range(len(self))])

    def _transmit(self, buffer: bytearray) -> None:
        # Every way of writing pixels ends here. The buffer is PixelBuf's own: never change it.
        self._line.picture = buffer
        self._line.show()

    def _mind_the_dark(self, budget_too: bool) -> None:
        """A quick look, since a board must compile the close one."""
        line = self._line
        few = 0 if line.is_warned else 0.05 if line.dither else 6
        if 0 < 255 * line.brightness**line.gamma < few or (
            budget_too and line.limiter and line.allowance < few * line.size
        ):
            from ._plan import darkness, unload

            try:
                darkness.warn_once(line)
            finally:
                unload()
