"""The base of every effect: it keeps the time and does the colouring."""

from __future__ import annotations

import math

from . import _checks, palettes
from ._arrays import FLOAT, clamp, floats, np, zeros
from ._blends import mix
from ._paced import Paced
from .palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._arrays import Array
    from ._checks import Color
    from .layout import Layout

# `t` starts again after this many periods, while a board's 22-bit floats still hold it finely.
# Many numbers divide it, so many rates come round to a whole turn just then.
LOOP = 240
_RECOLOR_US = 300_000
_SET_ASIDE_US = 250_000  # a frame that is later than this was not being played


class Effect(Paced):
    """An animation made from one function of position and time.

        class Stripes(Effect):
            def paint(self, at, t):
                return at.x * 3 - t

    `speed` is the seconds between frames, and `period` the seconds that a cycle takes.
    Give a `palette` or one `color`. Without a `layout` it takes its layer's, or else a line.
    """

    _default_palette = palettes.RAINBOW
    _default_period = 5.0
    _scrolls = False  # True: a step of 1 goes there and back along a palette that is not cyclic
    _dims_itself = False  # True: it gives levels, so one colour needs no ramp up from black

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        palette: Palette | list[Color] | None = None,
        period: float | None = None,
        reverse: bool = False,
        layout: Layout | None = None,
        name: str | None = None,
    ) -> None:
        if color is not None and palette is not None:
            raise ValueError("give an effect a color or a palette, not both")
        self._palette = self._wanted = self._default_palette
        self._showing: Palette | None = None
        self._fading_from: Palette | None = None
        self._recolored_us = self._origin_us = self._cycle_began_us = 0
        self._cycle_ended_us: int | None = 0  # None once the next cycle has drawn
        self._period_us = _period_us(self._default_period if period is None else period)
        self._reverse = reverse
        super().__init__(pixel_object, speed, layout, name)
        if palette is not None:
            self.palette = palette
        self.color = color

    def paint(self, at: Layout, t: float) -> Any:
        """Return each pixel's place in the palette, or `(place, level)` to dim it as well.

        `at.x`, `at.y`, `at.angle` and `at.radius` are arrays with a number for each pixel.
        `t` counts periods, and starts again after 240. Levels run from 0 to 1.
        """
        raise NotImplementedError(f"{type(self).__name__} needs a method paint(self, at, t)")

    @property
    def period(self) -> float:
        """The seconds that a cycle takes. A change alters the pace from here on."""
        return self._period_us / 1_000_000

    @period.setter
    def period(self, seconds: float) -> None:
        period_us, now = _period_us(seconds), self._clock.read()
        self._origin_us = now - (now - self._origin_us) * period_us // self._period_us
        self._cycle_began_us = now - (now - self._cycle_began_us) * period_us // self._period_us
        self._period_us = period_us

    @property
    def palette(self) -> Palette:
        """The colours. A new palette fades in, and takes the place of any `color`."""
        return self._palette

    @palette.setter
    def palette(self, palette: Palette | list[Color]) -> None:
        self._palette = palette if isinstance(palette, Palette) else Palette(palette)
        self._wanted = self._palette
        self._color: Any = None

    @property
    def color(self) -> Any:
        """One colour in place of the palette, or None. A new colour fades in."""
        return self._color

    @color.setter
    def color(self, color: Color | None) -> None:
        rgb = None if color is None else _checks.rgb(color)
        if rgb is None:
            self._wanted = self._palette
        elif rgb != self._color:
            quarter = tuple(part // 4 for part in rgb)  # looks half as bright
            self._wanted = Palette([rgb] if self._dims_itself else [0, quarter, rgb])
        self._color = rgb

    def draw(self) -> None:
        now = self._clock.read()
        if self._cycle_ended_us is not None or now - self._cycle_began_us >= self._period_us:
            self._count_cycles(now)
        cycles, into = divmod(now - self._origin_us, self._period_us)
        t = cycles % LOOP + into / self._period_us
        if self._reverse:
            t = -t % LOOP
        if self._showing is self._wanted and self._fading_from is None:
            self._draw_in(self._wanted, t)
        else:
            self._write(self._recoloring_frame(t, now))

    def reset(self) -> None:
        """Go back to the start."""
        self._origin_us = self._cycle_began_us = self._cycle_ended_us = self._clock.read()
        self._showing = self._fading_from = None

    def _count_cycles(self, now: int) -> None:
        # A sequence leaves an effect as its cycle ends. Time spent waiting for its next turn
        # must not count, or that turn would be over at the first frame.
        if self._cycle_ended_us is not None:
            if now - self._cycle_ended_us > self._interval_us + _SET_ASIDE_US:
                self._cycle_began_us = now
            self._cycle_ended_us = None
        passed = now - self._cycle_began_us
        if passed >= self._period_us:
            self._cycle_began_us = now - passed % self._period_us
            self._cycle_ended_us = now
            self.cycle_complete = True

    def _draw_in(self, palette: Palette, t: float) -> None:
        self._write(self._colored(self._painted(t), palette))

    def _recoloring_frame(self, t: float, now: int) -> Array:
        # A change that comes during a fade waits for its end, so that no frame jumps.
        if self._fading_from is None or now - self._recolored_us >= _RECOLOR_US:
            self._fading_from = None if self._showing is self._wanted else self._showing
            self._showing = self._wanted
            self._recolored_us = now
        showing = self._showing or self._wanted
        painted = self._painted(t)
        if self._fading_from is None:
            return self._colored(painted, showing)
        weight = 255 * (now - self._recolored_us) // _RECOLOR_US
        old, new = self._colored(painted, self._fading_from), self._colored(painted, showing)
        return mix(old, new, weight)

    def _painted(self, t: float) -> tuple[Any, Any]:
        painted = self.paint(self._layout, t)
        if isinstance(painted, tuple) and len(painted) == 2:
            return self._checked("place", painted[0]), self._checked("level", painted[1])
        return self._checked("place", painted), None

    def _checked(self, what: str, values: Any) -> Any:
        if isinstance(values, np.ndarray):
            if values.shape != self._layout._x.shape:
                raise ValueError(
                    f"{type(self).__name__}.paint() gave a {what} of shape {values.shape}: "
                    + f"it needs one number for each of the {len(self._layout)} pixels"
                )
            if values.dtype != FLOAT:
                values = floats(values)
            if not math.isfinite(np.dot(values, values)):  # the quickest way to visit them all
                raise ValueError(
                    f"{type(self).__name__}.paint() gave a {what} that is NaN or infinite: "
                    "look for a division by 0, or the root or log of a negative number"
                )
            return values
        if isinstance(values, float) and math.isfinite(values):
            return values
        return _checks.number(f"the {what} from {type(self).__name__}.paint()", values)

    def _colored(self, painted: tuple[Any, Any], palette: Palette) -> Array:
        place, level = painted
        laps_per_place = 1.0 if self._scrolls else palette._laps_per_place
        if isinstance(place, float):
            count = len(self._layout)
            if not isinstance(level, np.ndarray):
                level = 1.0 if level is None else min(max(level, 0.0), 1.0)
                color = palette._color(place * laps_per_place, level)
                return np.frombuffer(bytes(color) * count, dtype=np.uint8)
            place = zeros(count) + place % 2
        if isinstance(level, float):
            level = zeros(len(place)) + level
        return palette._frame(place, laps_per_place, None if level is None else clamp(level))


def _period_us(seconds: float) -> int:
    return _checks.microseconds("period", seconds, 0.001)
