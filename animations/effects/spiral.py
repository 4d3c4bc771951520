"""A spiral that turns."""

from __future__ import annotations

from animations import Effect, Option, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_TWIST = 1.9  # the turns that an arm makes across a 16 x 16 matrix
_ARM_WIDTH = 0.68  # of the gap from one arm to the next
_COLORS, _COLOR_RATE = 0.8, -1 / 3  # how much of the palette lies along an arm, and its pace


class Spiral(Effect):
    """Arms that wind out from the centre and turn: `Spiral(pixels, arms=3)`."""

    arms = Option("arms", 2, 1, 64)
    default_palette = palettes.TROPICAL
    default_period = 3.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        shape = at.geometry
        winding = at.radius * (_TWIST * shape.detail) + at.angle * self.arms
        arms = fields.drift(winding, -self.arms).wrap().bump(0.5, _ARM_WIDTH) ** 2
        colors = shape.toward(0) if shape.is_ring else at.radius * _COLORS
        return fields.drift(colors, _COLOR_RATE), arms
