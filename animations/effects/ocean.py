"""The sea."""

from __future__ import annotations

from animations import Effect, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_HEADING = 75  # of the swells, in degrees clockwise from the right
_SWELLS, _CREST = 2, 0.52  # how many cross a 16 x 16 matrix, and the share of each that is crest
_SHALLOWEST, _DEPTHS = 0.42, 0.64  # the place of the lowest crest, and how much higher one gets
_CHOP = 0.4  # how far, in swells, the chop pushes a crest about
_CALM = 0.375  # the water between crests, as a share of a crest


class Ocean(Effect):
    """Swells that roll over deep water, with foam on their crests: `Ocean(pixels)`."""

    default_palette = palettes.OCEAN
    default_period = 4.0

    def prepare(self, at: Layout) -> Any:
        count = max(1, round(_SWELLS * at.geometry.detail))
        swells = fields.drift(at.geometry.toward(_HEADING) * count, -1)
        chop = fields.noise(at, scale=0.9, rate=0.45).ramp()
        crests = (swells + chop * _CHOP).wrap().bump(0.5, _CREST)
        # The crests stand on the water, and are as much higher as it is deeper.
        return (crests * (1 - _CALM) + _CALM) * (chop * _DEPTHS + _SHALLOWEST)
