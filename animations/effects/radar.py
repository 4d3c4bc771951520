"""A radar screen."""

from __future__ import annotations

from animations import Effect, Palette, fields, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_EDGE = 0.03  # of a turn, over which the beam comes on
_BLIPS = 1 / 3  # for each pixel along a side


class Radar(Effect):
    """A beam that sweeps round, and leaves a glow and a few blips behind: `Radar(pixels)`."""

    default_palette = Palette([0x00FF14, 0xC8FF78])
    default_period = 3.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        # It is 1 under the beam, and 0 just ahead of it.
        fresh = fields.drift(at.angle if at.geometry.is_area else at.geometry.toward(0), -1).wrap()
        blips = np.zeros(len(at), dtype=np.uint8)
        for _ in range(int(len(at) ** 0.5 * _BLIPS)):
            blips[self.random.randrange(len(at))] = 1
        lingering = fresh.ramp() ** 2
        glow = (lingering**4 + lingering * blips).ramp()
        return blips, glow * fresh.ramp(1, 1 - _EDGE)
