"""A lava lamp."""

from __future__ import annotations

from animations import Effect, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_LIQUID, _CORE, _SKIN = 0.11, 0.51, 0.38  # the heat of each
# Each wave's crests across and down, and its rate. These are a third of a turn apart and sum to
# nothing, so they cross in round blobs, which rise.
_BLOBS = (0.25, 1.7, 1.5), (1.35, -1.05, -1.1), (-1.6, -0.65, -0.4)
_CURRENTS = (1.1, 0.5, -1.3), (-0.6, 1.2, -1.7)  # these swell the blobs, and make them melt
_SURFACE, _HOTTEST = 0.44, 0.9
_THICKNESS = 0.18  # a steep step in the wax gives the blobs a skin


class LavaLamp(Effect):
    """Blobs that rise and sink, and melt into one another: `LavaLamp(pixels)`."""

    default_palette = palettes.LAVA
    default_period = 12.0

    def prepare(self, at: Layout) -> Any:
        shape, random = at.geometry, self.random
        one, other = random.random(), random.random()
        phases = one, other, 0.5 - one - other, random.random(), random.random()
        wax = fields.drift(0)
        for (across, down, rate), phase in zip(_BLOBS + _CURRENTS, phases):
            wax += fields.wave(shape.slope(across, down, across * down / 2) + phase, rate)
        wax = (wax / len(phases)).ramp(_SURFACE, _HOTTEST)
        return wax * _CORE + wax.ramp(0, _THICKNESS) * _SKIN + _LIQUID
