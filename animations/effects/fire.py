"""Flames."""

from __future__ import annotations

from animations import Effect, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_UNREST = 0.95  # how much of the heat the flames add and take away
_EMBERS = 0.125  # below this heat, a flame fades to black


class Fire(Effect):
    """Flames that rise from the bottom, or from the start of a strip: `Fire(pixels)`."""

    default_palette = palettes.FIRE
    default_period = 1.0

    def prepare(self, at: Layout) -> Any:
        updraft, stretch = ((0.8, 0), (1.25, 1)) if at.geometry.is_line else ((0, -1.3), (0.8, 1.7))
        flames = fields.noise(at, 1.4, 0.7, wind=updraft, stretch=stretch, waves=5) - 0.5
        heat = (flames * _UNREST + (0.95 - at.geometry.rise * 1.2)).ramp()
        return heat, heat / _EMBERS
