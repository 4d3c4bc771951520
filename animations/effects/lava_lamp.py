"""A lava lamp."""

from __future__ import annotations

from animations import Effect, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_LIQUID, _CORE, _SKIN = 0.1, 0.5, 0.39  # the heat of each
# Each wave's crests across and down, and its rate. The first three are of one length and a third
# of a turn apart, so they add up to round blobs. The last swells and shrinks those.
_WAVES = (0.15, 1.3, 1), (1.3, -0.55, -0.45), (-1.15, -0.8, -0.7), (0.55, 0.25, 0.35)
_SURFACE = 0.5, 0.6  # a steep step in the wax gives the blobs a skin, round their hotter core


class LavaLamp(Effect):
    """Blobs that rise and sink, and melt into one another: `LavaLamp(pixels)`."""

    default_palette = palettes.LAVA
    default_period = 12.0

    def prepare(self, at: Layout) -> Any:
        shape, random, wax = at.geometry, self.random, fields.drift(0)
        for across, down, rate in _WAVES:
            turns = shape.slope(across, down, across * down) + random.random()
            wax += fields.wave(turns, rate) / len(_WAVES)
        return wax.ramp(0.5, 1) * _CORE + wax.ramp(*_SURFACE) * _SKIN + _LIQUID
