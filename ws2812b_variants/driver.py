"""`WS2812B`: a strip of pixels on one data line."""

from __future__ import annotations

import sys

from adafruit_pixelbuf import PixelBuf

from ._values import Variant
from .errors import INTERRUPTIONS, require_number
from .variants import GENERIC, find

TYPE_CHECKING = False
if TYPE_CHECKING or sys.implementation.name == "cpython":
    from . import _hooks_cpython as hooks
    from ._frame.line_cpython import LockedLine as Line
    from ._frame.pixels_cpython import Pixels
else:
    from ._frame import Line

    Pixels = PixelBuf  # the native one
    if hasattr(PixelBuf, "_parse_color"):
        from ._frame.pixels import Pixels

if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ._values import Timing


class Setting:
    """A property whose setter is imported at its first use, since few programs need it."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, pixels: Any, kind: type | None = None) -> Any:
        if pixels is None:
            return self
        name, own = self._name, pixels._subclass_values
        return own[name] if own and name in own else getattr(pixels._line.settings, name)

    def __set__(self, pixels: Any, value: Any) -> None:
        from ._setters import assign

        assign(pixels, self._name, value)


def warn_if_too_dim(lines: Sequence[Any], budget_ma: float | None) -> None:
    from . import _plan

    try:
        from ._plan.darkness import warn_once

        warn_once(lines, budget_ma)
    finally:
        _plan.unload()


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
    :param auto_white: On RGBW, whether the white die takes what the other three have in common.
    :param dimmer: From 0 to 1, the share of the light that is left after the limit.
    :param power_pin: The pin of a switch in the LEDs' supply, which is off while they are dark.
    :param power_on: The level of that pin which turns the supply on.
    :param fast: Whether to send at 800 kbit/s, rather than with the widest margin.
    :param strict: Whether to raise `TimingError`, rather than warn, if the sheet cannot be met.
    """

    timing: Timing
    variant = Setting("variant")
    gamma = Setting("gamma")
    white_balance = Setting("white_balance")
    dither = Setting("dither")
    dimmer = Setting("dimmer")
    _line: Line
    _subclass_values: dict[str, Any] | None = None
    _blitter: Any = None  # a board loads its code at the first use
    _scaling: Any = Pixels.brightness  # the native PixelBuf crashes on `super().brightness`
    _was_scaled = False  # then PixelBuf keeps the picture in a second buffer, out of our reach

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
        dither: bool | str | None = None,
        auto_white: bool = False,
        dimmer: float | None = None,
        power_pin: Any = None,
        power_on: bool = True,
        fast: bool = False,
        strict: bool = False,
    ) -> None:
        if sys.implementation.name == "cpython":
            dither = hooks.default_dither if dither is None else dither
        transport = None
        try:
            from . import _plan

            try:
                from ._plan.chain import describe, subclass_values
                from .transports.connect import connect

                self.pin, self._subclass_values = pin, subclass_values(self, WS2812B, dimmer)
                part = variant if isinstance(variant, Variant) else find(variant)
                chain = describe(pin, n, bpp, pixel_order, part, brightness, fast)
                self._line = line = Line(part, chain.n, chain.order)
                super().__init__(chain.n, byteorder=chain.order, auto_write=False)
                if gamma != 1 or white_balance or dither or auto_white or dimmer is not None:
                    from ._settings import first_settings

                    dither = dither or False
                    line.use(first_settings(line, gamma, white_balance, dither, auto_white, dimmer))
                line.set_budget(max_current_ma)
                self.brightness = brightness
                self._warn_if_too_dim()
                self.auto_write = auto_write
                transport, self.timing = connect(pin, chain, power_pin, power_on)
                if self.timing.faults:
                    from ._plan.report import raise_or_warn

                    raise_or_warn(self.timing, strict)
            finally:
                _plan.unload()
            line.open(transport)  # last, so that a strip that is half made can send nothing
            if sys.implementation.name == "cpython":
                hooks.tell_made(self)
        except BaseException as error:
            if transport:
                transport.close()
            if isinstance(error, MemoryError):
                raise MemoryError(f"Too little memory for {n} pixels: use fewer, or import less")
            raise

    @property
    def brightness(self) -> float:
        """From 0 to 1. It scales what is sent, not what the pixels read back."""
        return self._line.brightness if self._line.settings.dither else self._scaling

    @brightness.setter
    def brightness(self, value: float) -> None:
        line = self._line
        before, value = line.brightness, require_number("brightness", float(min(max(value, 0), 1)))
        try:
            line.set_brightness(value)
            self._sync_scaling()
        except INTERRUPTIONS:  # PixelBuf may have scaled only some bytes
            line.set_brightness(before)
            self._sync_scaling()
            raise
        if line.settings.dither and self.auto_write:
            self.show()
        if abs(value - before) > 0.05:  # a fade passes through the dark on purpose
            self._warn_if_too_dim(budget_too=False)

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
        return self._line.settings.budget_ma

    @max_current_ma.setter
    def max_current_ma(self, value: float | None) -> None:
        self._line.set_budget(value)
        if self.auto_write:
            self.show()
        self._warn_if_too_dim()

    def blit(self, rgb: Any, start: int = 0) -> None:
        """Set the pixels from `start` on, from three bytes each in RGB order."""
        if not self._blitter:
            from ._frame.blit import Blitter

            self._blitter = Blitter(self)
        self._blitter.blit(self, rgb, start, self._line.picture, self._was_scaled)

    def power_off(self) -> None:
        """Turn the LEDs and their `power_pin` off now. The next lit frame turns them on again."""
        from .transports.power_switch import power_off

        power_off(self._line, [self._line])

    def write(self) -> None:
        """`neopixel`'s old name for `show`."""
        self.show()

    def deinit(self) -> None:
        """Blank the strip and free its pin. A second call does nothing."""
        self._line.close(self._show_black)

    def __enter__(self) -> WS2812B:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return str([self[at] for at in range(len(self))])

    def _transmit(self, buffer: bytearray) -> None:
        # Every way of writing pixels ends here. The buffer is PixelBuf's own: never change it.
        self._line.show(buffer)

    def _show_black(self) -> None:
        self.auto_write = False
        self.fill(0)
        self.show()

    def _sync_scaling(self) -> None:
        """Have PixelBuf apply the line's brightness, unless dither does that."""
        line = self._line
        scaling = 1.0 if line.settings.dither else line.brightness
        if scaling < 1:
            self._was_scaled = True
        self._scaling = scaling

    def _warn_if_too_dim(self, budget_too: bool = True) -> None:
        if self._line.may_be_too_dim(budget_too):
            warn_if_too_dim([self._line], None)
