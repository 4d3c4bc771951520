"""A bar that shows a number."""

from __future__ import annotations

from animations import Effect, Option, fields, np, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_PEAK_FALL = 0.15  # of the bar's pace
_LOOP = 240  # where `t` starts again
_READING = Option("value", 0.0)


class Meter(Effect):
    """A bar that rises to `value` at once, and falls back smoothly.

        meter = Meter(pixels)
        meter.value = microphone_level

    `period` is the seconds that a fall from full to empty takes. With `peak`, a dot marks the
    highest recent value. `reverse` fills it from the other end. With a `sound`, it follows
    `sound.level`.
    """

    default_palette = palettes.TRAFFIC
    default_period = 0.6
    flat_color = True
    peak = Option("peak", True)
    sound = Option("sound", None, needs="level")
    _value = _bar = _highest = _last_t = 0.0

    @property
    def value(self) -> float:
        """From 0, empty, to 1, full. Other values are clamped."""
        return self._value

    @value.setter
    def value(self, value: float) -> None:
        self._value = min(max(_READING.check(value), 0.0), 1.0)
        self._bar, self._highest = max(self._bar, self._value), max(self._highest, self._value)

    def prepare(self, at: Layout) -> Any:
        along = at.geometry.rise if at.geometry.is_area else at.geometry.toward(0)
        row = 2 * float(np.min(along)) if at.geometry.is_area else 1 / len(at)
        bar, peak = (fields.drift(lambda t, i=i: self._settle(t)[i]) for i in range(2))
        # A subclass may use `reverse` for a thing of its own.
        scale = fields.drift(1 - along if self._reverse else along)
        level = scale.ramp(bar + row / 2, bar - row / 2) ** 2
        if self.peak:
            level += scale.bump(peak - row / 2, 2 * row) * (peak - bar).ramp(0, row / 8)
        return scale, level

    def _settle(self, t: float) -> tuple[float, float]:
        """Let the bar and the peak fall for the time that has passed, and give them both."""
        passed = abs(t - self._last_t)
        fall, self._last_t = min(passed, abs(_LOOP - passed)), t
        if self.sound:
            self._value = self.sound.level
        self._bar = max(self._value, self._bar - fall)
        self._highest = max(self._value, self._highest - fall * _PEAK_FALL)
        return self._bar, self._highest
