"""A bar that shows a number."""

from __future__ import annotations

from .. import palettes
from .._base import checks
from .._kit import np
from .._recipes.built_in import Shaped

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.checks import Color
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


_PEAK_FALL = 0.15  # of the bar's pace


class Meter(Shaped):
    """A bar that rises to `value` at once, and falls back smoothly.

        meter = Meter(pixels)
        meter.value = microphone_level

    `period` is the seconds that a fall from full to empty takes. With `peak`, a dot marks the
    highest recent value. `reverse` fills it from the other end. With a `sound`, it follows
    that one's level.
    """

    _default_palette = palettes.TRAFFIC
    _default_period = 0.6
    _dims_itself = True

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        value: float = 0.0,
        peak: bool = True,
        sound: Any = None,
        **options: Any,
    ) -> None:
        if sound is not None and not hasattr(sound, "level"):
            raise TypeError(f"sound must be an animations.sound.Sound, not {sound!r}")
        self._has_peak, self.sound = peak, sound
        self._value = self._bar = self._peak = 0.0
        self._settled_us = 0
        super().__init__(pixel_object, speed, color, **options)
        self.value = value

    @property
    def value(self) -> float:
        """From 0, empty, to 1, full. A reading beyond either is held there."""
        return self._value

    @value.setter
    def value(self, value: float) -> None:
        value = min(max(checks.number("value", value), 0.0), 1.0)
        self._settle()
        self._value = value
        self._settle()

    def _prepare(self, shape: Shape) -> Recipe:
        along = shape.rise if shape.is_area else shape.along
        scale = shape.bench.keep_each(lambda part: 1 - part if self._reverse else part, along)
        row = 2 * float(np.min(along)) if shape.is_area else 1 / shape.count
        level, dot = shape.bench.levels(2)

        def recipe(t: float) -> Painted:
            if self.sound:
                self._value = self.sound.level
            self._settle()
            level.ramp(scale, self._bar + row / 2, self._bar - row / 2).square()
            if self._has_peak and self._peak > self._bar:
                level.lighten(dot.bump(scale, self._peak - row / 2, row))
            return scale, level

        return recipe

    def _settle(self) -> None:
        now = self._clock.read()
        fall = (now - self._settled_us) / self._period_us
        self._settled_us = now
        self._bar = max(self._value, self._bar - fall)
        self._peak = max(self._value, self._peak - fall * _PEAK_FALL)
