"""The base of every effect: it keeps the time and does the colouring."""

from __future__ import annotations

from . import palettes
from ._base import checks
from ._base.paced import Paced
from ._recipes.colorist import Colorist
from .palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._base.checks import Color
    from ._recipes.colorist import Recipe
    from .layout import Layout

# `t` starts again after this many periods, while a board's 22-bit floats still hold it finely.
# Many numbers divide it, so many rates come round to a whole turn just then.
LOOP = 240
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
    _is_sparse = False  # True: most of its pixels are dark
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
        self._recipe: Recipe | None = None
        self._colorist: Colorist | None = None
        self._origin_us = self._cycle_began_us = 0
        self._cycle_ended_us: int | None = 0  # None once the next cycle has drawn
        self._period_us = _period_us(self._default_period if period is None else period)
        self._reverse = reverse
        super().__init__(pixel_object, speed, layout, name or type(self).__name__)
        if palette is not None:
            self.palette = palette
        self.color = color
        self._get_ready()

    def paint(self, at: Layout, t: float) -> Any:
        """Return each pixel's place in the palette, or `(place, level)` to dim it as well.

        `at.x`, `at.y`, `at.z`, `at.angle` and `at.radius` are arrays, with a number for each pixel.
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
        rgb = None if color is None else checks.rgb(color)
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
        colorist = self._colorist or self._new_colorist()
        if self._recipe is None:
            self._recipe = self._make_recipe()
        self._write(colorist.frame(self._recipe(t), self._wanted, now))

    def reset(self) -> None:
        """Go back to the start."""
        self._origin_us = self._cycle_began_us = self._cycle_ended_us = self._clock.read()
        if self._colorist:
            self._colorist.forget()

    def _get_ready(self) -> None:
        """Do what need not wait for the first frame, when a board may have less memory free."""
        from ._recipes import own_paint  # noqa: F401

    def _make_recipe(self) -> Recipe:
        from ._recipes.own_paint import recipe_for

        return recipe_for(self)

    def _new_colorist(self) -> Colorist:
        self._colorist = Colorist(len(self._layout), self._wanted, self._scrolls, self._is_sparse)
        return self._colorist

    def _warm_up(self) -> None:
        if not self._colorist:
            self._new_colorist()

    def _rest(self) -> None:
        if self._colorist:
            self._colorist.close()
        self._recipe = self._colorist = None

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


def looping(rate: float) -> float:
    """The nearest rate that has made whole turns when `t` starts again."""
    return round(rate * LOOP) / LOOP


def _period_us(seconds: float) -> int:
    return checks.microseconds("period", seconds, 0.001)
