"""Flames."""

from __future__ import annotations

from animations import Effect, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_BASE, _COOLING = 0.95, 1.2  # the heat at the bottom, and how much is lost by the top
_UNREST = 0.95  # how much of the heat the flames add and take away
_EMBERS = 0.125  # below this heat, a flame fades to black
_UPWARD, _ALONG_A_LINE = ((0, -1.3), (0.8, 1.7)), ((0.8, 0), (1.25, 1))  # the wind and the stretch


class Fire(Effect):
    """Flames that rise from the bottom, or from the start of a strip: `Fire(pixels)`."""

    default_palette = palettes.FIRE
    default_period = 1.0

    def prepare(self, at: Layout) -> Any:
        # Arrays of floats come first, while a board has the most room.
        steady = fields.drift(_BASE - at.geometry.rise * _COOLING)
        wind, stretch = _ALONG_A_LINE if at.geometry.is_line else _UPWARD
        flames = fields.noise(at, scale=1.4, rate=0.7, wind=wind, stretch=stretch, waves=5) - 0.5
        heat = (flames * _UNREST + steady).ramp()
        return heat, heat / _EMBERS
