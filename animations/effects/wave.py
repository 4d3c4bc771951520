"""A sine wave."""

from __future__ import annotations

from animations import Effect, fields

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_SWING = 0.64  # of an area's height
_THICKNESS, _FEWEST_PIXELS = 0.38, 3  # of the curve: as a share of the height, and if it is coarse
_CRESTS_ON_A_STRIP = 2.2  # of 16 pixels
_COLOR_RATE = 0.2


class Wave(Effect):
    """A sine wave that travels: a curve on an area, and crests of light on a strip.

    Wave(pixels, color=0x00FF80)
    """

    default_period = 2.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        shape = at.geometry
        across = shape.toward(0)
        crests = max(1, round(shape.detail * (1 if shape.is_area else _CRESTS_ON_A_STRIP)))
        level = fields.wave(across * crests, -1)
        if shape.is_area:
            under_curve = (level - 0.5) * _SWING + (0.5 - shape.rise)
            level = under_curve.bump(0, max(_THICKNESS, _FEWEST_PIXELS * shape.pitch))
        return fields.drift(across, _COLOR_RATE), level**2
