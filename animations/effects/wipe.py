"""An edge that crosses the pixels."""

from __future__ import annotations

from animations import Effect, Option, fields

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_COLOR_STEP = 0.3  # through the palette, from one wipe to the next
_FADE = 0.9  # the old colour fades by this, so that a wipe in a single colour is seen too
_EDGE = 1.5  # its width, in pixels
_READING = Option("value", 0.0)


class Wipe(Effect):
    """Colours that wipe over one another in turn: `Wipe(pixels, angle=90)`.

    With `once`, one colour wipes over black in a period, and stays. With a `value`, it lights that
    share of the pixels: `scene.tween(wipe, "value", 1, 0.5)`. `angle` is its direction on an area,
    in degrees clockwise from the right. `reverse` starts it from the other end.
    """

    angle = Option("angle", 0.0)
    once = Option("once", False)
    default_period = 2.0
    flat_color = True
    _value: float | None = None
    _is_over = False

    @property
    def value(self) -> float | None:
        """From 0, dark, to 1, all lit. At None it moves by itself."""
        return self._value

    @value.setter
    def value(self, value: float | None) -> None:
        self._value = None if value is None else min(max(_READING.check(value), 0.0), 1.0)

    def reset(self) -> None:
        super().reset()
        self._is_over = False

    def prepare(self, at: Layout) -> Any:
        shape = at.geometry
        along = shape.toward(self.angle)
        edge = min(0.5, _EDGE * (shape.pitch if shape.is_area else 1 / len(at)))
        front = fields.drift(self._done) * (1 + edge)
        lit = fields.drift(1 - along if self.reverse else along).ramp(front, front - edge) ** 2
        color = fields.drift(self._place)
        return [(color, lit), (color - _COLOR_STEP, (1 - lit) * self._old_light)]

    def _time(self, t: float) -> float:
        return -t % 240 if self.reverse else t  # `t` starts again at 240

    def _has_wiped(self, t: float) -> bool:
        self._is_over = self._is_over or self._time(t) >= 1
        return self._is_over

    def _takes_turns(self) -> bool:
        return self._value is None and not self.once

    def _done(self, t: float) -> float:
        if self._value is not None:
            return self._value
        return 1.0 if self._has_wiped(t) and self.once else self._time(t) % 1

    def _place(self, t: float) -> float:
        return 1 + _COLOR_STEP * int(self._time(t)) if self._takes_turns() else 1.0

    def _old_light(self, t: float) -> float:
        is_seen = self._has_wiped(t) and self._takes_turns()
        return (1 - _FADE * (self._time(t) % 1)) ** 2 if is_seen else 0.0
