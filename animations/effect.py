"""The base of every effect: it keeps the time, the colours and the options."""

from __future__ import annotations

import random

from . import _checks as checks
from . import palettes
from ._math import LOOP
from ._paced import Paced, waiting
from .layer import Layer
from .palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from ._checks import Color
    from .layout import Layout

_SET_ASIDE_US = 250_000  # a frame that is later than this was not being played


class Option:
    """An argument of an effect, which can also be set while it runs.

        class Stripes(Effect):
            count = Option("count", 3, 1, 20)

    If its default is a number, so must it be, from `low` to `high`, and whole if that is. With
    `choices` it is one of those, and with `needs` it is None or has that attribute. If `prepare`
    has read it, a change prepares the effect again.
    """

    def __init__(
        self,
        name: str,
        default: Any,
        low: float | None = None,
        high: float | None = None,
        *,
        choices: Any = None,
        needs: str | None = None,
    ) -> None:
        self._name, self._default, self._rules = name, default, (low, high, choices, needs)

    def __get__(self, effect: Any, owner: Any = None) -> Any:
        return self if effect is None else effect._read_option(self._name, self._default)

    def __set__(self, effect: Any, value: Any) -> None:
        effect._write_option(self._name, self.check(value))

    def check(self, value: Any) -> Any:
        """The value as it is to be kept, or else an error that names the option."""
        name, kind, (low, high, choices, needs) = self._name, type(self._default), self._rules
        if choices:
            return checks.choice(name, value, choices)
        if needs and value is not None and not hasattr(value, needs):
            raise TypeError(f"{name} must have {needs!r}, unlike {checks.brief(value)}")
        if kind is int:
            return checks.whole(name, value, low, high)  # type: ignore[arg-type]
        return checks.number(name, value, low, high) if kind is float else value


class Effect(Paced):
    """An animation that is made from one method, of three kinds.

        class Stripes(Effect):
            def paint(self, at, t):  # floats, in every frame
                return at.x * 3 - t

            def prepare(self, at):  # or the same as a formula, which a board runs faster
                return fields.drift(at.x * 3, -1)

            def step(self, canvas, t):  # or draw on the last picture
                canvas.dim(0.9)

    `speed` is the seconds between frames, and `period` the seconds that a cycle takes.
    Give a `palette` or one `color`. Without a `layout` it takes its layer's, or else a line.
    """

    default_palette: Any = palettes.RAINBOW
    default_period: float = 5.0
    steps_per_second: Any = 60  # for `step`. With None there is one step a frame.

    _owner: Any = None  # the parent whose method runs, if this class has another use for its name
    _options: Any = None
    _float_formula: Any = None  # gives the picture to a subclass's `super().paint`
    _own_layer: Any = None  # for pixels that are no layer
    _write: Any = None
    _palette_fade: Any = None
    _options_read: tuple[str, ...] = ()  # the names that the last `prepare` read
    _is_preparing = False
    _step_palette: Any = None  # what `palette` gives while `step` runs
    _renderer: Any = None  # runs `paint`, the formula or `step`
    _mapper: Any = None
    _shown_palette: Any
    seed: int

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
        seed: int | None = None,
        **options: Any,
    ) -> None:
        if color is not None and palette is not None:
            raise ValueError("give an effect a color or a palette, not both")
        from ._build import parts

        # `_method` is the name of the method that it is made from.
        self._method, owner, self._palette, self._period_us = parts.traits(self, Effect, options)
        if owner and owner is not type(self):
            self._owner = owner
        if period is not None:
            self._period_us = checks.microseconds("period", period, 0.001)
        self._reverse = reverse
        self._seed = random.getrandbits(24) if seed is None else checks.whole("seed", seed)
        for attribute, value in ("reverse", reverse), ("seed", self._seed):
            if not hasattr(self, attribute):  # a subclass may use the name for a thing of its own
                setattr(self, attribute, value)
        # These are set now, since growing the object in mid-show would fragment a board's heap.
        self._renderer = self._mapper = self._shown_palette = None
        self._has_drawn = False
        self._origin_us = self._cycle_began_us = 0
        self._cycle_ended_us: int | None = 0  # None once the next cycle has drawn
        super().__init__(
            pixel_object, speed, parts.layout_for(pixel_object, layout), name or type(self).__name__
        )
        if palette is not None:
            self.palette = palette
        self.color = color
        for option, value in options.items():
            setattr(self, option, value)

    def __getattr__(self, name: str) -> Any:
        """`random` is made at its first use."""
        if name != "random":
            raise AttributeError(f"{type(self).__name__} has no attribute {name!r}")
        self.random = self._new_random()
        return self.random

    def paint(self, at: Layout, t: float) -> Any:
        """Return each pixel's place in the palette, `(place, level)`, or `(red, green, blue)`.

        `at.x`, `at.y`, `at.z`, `at.angle` and `at.radius` are arrays, with a number for each pixel.
        `t` counts periods, and starts again after 240. Levels run from 0 to 1.
        In a built-in effect this gives its picture, for a subclass to build on.
        """
        if not self._float_formula:
            from ._build import parts

            self._float_formula = parts.floats_for(self, Effect)
        return self._float_formula.at(t)

    @property
    def period(self) -> float:
        """The seconds that a cycle takes. A change alters the pace from here on."""
        return self._period_us / 1_000_000

    @period.setter
    def period(self, seconds: float) -> None:
        self._set_period(seconds)

    @property
    def palette(self) -> Palette:
        """The colours. A new palette fades in, and takes the place of any `color`."""
        return self._step_palette or self._palette

    @palette.setter
    def palette(self, palette: Palette | list[Color]) -> None:
        self._palette = palette if isinstance(palette, Palette) else Palette(palette)
        self._want(self._palette)
        self._color: Any = None

    @property
    def color(self) -> Any:
        """One colour in place of the palette, or None. A new colour fades in."""
        return self._color

    @color.setter
    def color(self, color: Color | None) -> None:
        rgb = None if color is None else checks.rgb(color)
        if rgb is None:
            self._want(self._palette)
        elif rgb != self._color:
            quarter = tuple(part // 4 for part in rgb)  # looks half as bright
            is_flat = getattr(type(self), "flat_color", self._method == "step")
            self._want(Palette([rgb] if is_flat else [0, quarter, rgb]))
        self._color = rgb

    def draw(self) -> None:
        now = self._clock.read()
        self._count_cycles(now)
        if self._method != "paint" and (self.seed != self._seed or self.reverse != self._reverse):
            self._follow_attributes(now)
        if not self._renderer:
            try:
                self._renderer = self._new_renderer()
            except RuntimeError as error:
                # CircuitPython 9's stack is too small for this inside a playlist in a scene.
                if "pystack" not in str(error) or self in waiting:
                    raise
                waiting.append(self)
                return
        fade = self._palette_fade
        if fade or self._wanted is not self._shown_palette:
            self._follow_palette(now)
            fade = self._palette_fade
        renderer, layer = self._renderer, self._own_layer or self.pixel_object
        if self._method != "step":
            renderer.evaluate(self._t_at(now))
            renderer.draw(layer._open(), self._mapper)
            if fade:
                fade.mix_into(layer._open(), renderer, now)
            layer._move_greys()
        else:
            self._step_palette = fade.toward(self._shown_palette, now) if fade else self._wanted
            try:
                for now in renderer.due_steps():
                    renderer.step(self, layer, self._t_at(now))
            finally:
                self._step_palette = None
        if self._write:
            self._write(layer._open())
        self._has_drawn = True

    def reset(self) -> None:
        """Go back to the start."""
        self._seek(0)
        self._skip_palette_fade()
        if self._renderer and self._method == "step":
            self._start_steps(self._renderer)

    def _acquire(self, whole: bool = True) -> None:
        if type(self).draw is Effect.draw and (whole or self._method != "step"):
            try:
                self._renderer = self._renderer or self._new_renderer()
                if whole:
                    self._follow_palette(0)
            except MemoryError as error:
                raise self._too_little_memory(error)

    def _release(self, whole: bool = True) -> None:
        if self._mapper:
            self._mapper.release()
        self._mapper = self._shown_palette = None
        self._skip_palette_fade()
        if whole:
            self._renderer = None
            if self._own_layer or self._float_formula:  # an attribute that is never set is smaller
                self._float_formula = self._own_layer = self._write = None

    def _new_renderer(self) -> Any:
        self._find_layer()
        if self._method == "prepare":
            from ._build.formulas import formula_of

            return formula_of(self)
        if self._method == "step":
            from ._steps import Steps

            steps = Steps(
                self, self._owner or type(self), self._own_layer or self.pixel_object, self._clock
            )
            self._start_steps(steps)
            self._layout._forget()
            return steps
        from ._build import parts
        from ._paint import Painter

        # A board's stack has no room for this in `paint`.
        if parts.builds_on_parent(self, Effect) or type(self).paint is Effect.paint:
            self._float_formula = parts.floats_for(self, Effect)
        return Painter(self)

    def _start_steps(self, steps: Any) -> None:
        self.random, self._step_palette = self._new_random(), self._wanted
        try:
            steps.restart()
        finally:
            self._step_palette = None

    def _find_layer(self) -> None:
        pixels = self.pixel_object
        if not (self._own_layer or (isinstance(pixels, Layer) and pixels.layout is self._layout)):
            from ._build import parts

            self._own_layer, self._write = parts.own_layer(self, self._method == "step")

    def _run_alone(self, palette: Any, function: Any, *arguments: Any) -> Iterator[Any]:
        """Call `prepare`, or a parent's `start` or `step`, with a `random` that is new.

        It yields the result, since a generator's variables are not on a board's small stack.
        """
        own_random, self.random = self.__dict__.get("random"), self._new_random()
        self._is_preparing, self._options_read, self._step_palette = True, (), palette
        try:
            result = function(self, *arguments)
        finally:
            self._is_preparing, self._step_palette, self.random = False, None, own_random
            if own_random is None:
                del self.random
        yield result

    def _new_random(self) -> Any:
        from ._random import Random

        return Random(self._seed)

    def _want(self, palette: Palette) -> None:
        self._wanted = palette

    def _follow_palette(self, now: int) -> None:
        if self._palette_fade and self._palette_fade.is_over(now):
            self._palette_fade = None
        # A change that comes during a fade waits for its end, so that no frame jumps.
        if self._wanted is not self._shown_palette and not self._palette_fade:
            if self._has_drawn:
                from ._palette_fade import PaletteFade

                self._palette_fade = PaletteFade(self._mapper or self._shown_palette, now)
            if self._method != "step":
                from ._palette_mapper import PaletteMapper

                scrolls, self._mapper = getattr(type(self), "scrolls_palette", False), None
                self._mapper = PaletteMapper(
                    self._wanted, scrolls, self._renderer, len(self._layout)
                )
            self._shown_palette = self._wanted

    def _skip_palette_fade(self) -> None:
        self._has_drawn = False
        if self._palette_fade:
            self._palette_fade = None

    def _follow_attributes(self, now: int) -> None:
        if self.reverse != self._reverse:  # the picture turns round where it is
            self._reverse = self.reverse
            self._origin_us = now - (self._origin_us - now) % (LOOP * self._period_us)
        self._seed = self.seed = checks.whole("seed", self.seed)
        self._prepare_again()

    def _read_option(self, name: str, default: Any) -> Any:
        if self._is_preparing:
            self._options_read += (name,)
        return self._options.get(name, default) if self._options else default

    def _write_option(self, name: str, value: Any) -> None:
        values = self._options = self._options or {}
        if name in self._options_read and (name not in values or values[name] != value):
            self._prepare_again()
        values[name] = value

    def _prepare_again(self) -> None:
        self._renderer = self._float_formula = None
        self._release(False)

    def _set_period(self, seconds: float) -> None:
        period_us, now = checks.microseconds("period", seconds, 0.001), self._clock.read()
        self._origin_us = now - (now - self._origin_us) * period_us // self._period_us
        self._cycle_began_us = now - (now - self._cycle_began_us) * period_us // self._period_us
        self._period_us = period_us

    def _seek(self, share: float) -> None:
        """Be this far into the first cycle."""
        now, into_us = self._clock.read(), int(share * self._period_us)
        if self._reverse and share:
            into_us = self._period_us - into_us
        self._origin_us = self._cycle_began_us = now - into_us
        self._cycle_ended_us = now

    def _t_at(self, now: int) -> float:
        cycles, into = divmod(now - self._origin_us, self._period_us)
        t = cycles % LOOP + into / self._period_us
        return -t % LOOP if self._reverse else t

    def _can_skip(self) -> bool:
        """It still draws its first frame, and the one that ends each cycle."""
        kind = type(self)
        return (
            self._cycle_ended_us is None
            and self._clock.read() - self._cycle_began_us < self._period_us
            and not (self._method == "step" and self.steps_per_second)  # they would pile up
            and kind.draw is Effect.draw
            and kind.after_draw is Effect.after_draw
        )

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
