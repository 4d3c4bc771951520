"""A sine wave."""

from __future__ import annotations

from animations import Effect, fields

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_SWING = 0.64  # of an area's height
_COLOR_RATE = 0.2


class Wave(Effect):
    """A sine wave that travels: a curve on an area, and crests of light on a strip.

    Wave(pixels, color=0x00FF80)
    """

    default_period = 2.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        shape = at.geometry
        across, crests = (
            shape.toward(0),
            max(1, round(shape.detail * (1 if shape.is_area else 2.2))),
        )
        level = fields.wave(across * crests, -1)
        if shape.is_area:
            under_curve = (level - 0.5) * _SWING + (0.5 - shape.rise)
            level = under_curve.bump(0, _SWING * max(0.6, 4.6 * shape.pitch))
        return fields.drift(across, _COLOR_RATE), level**2
