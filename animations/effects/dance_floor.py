"""A disco's floor."""

from __future__ import annotations

from animations import fields, np
from animations.beats import OnBeat

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_TILES, _TILES_ON_A_STRIP = 4, 8  # across it
_LIT = 0.55  # the share of the tiles
_AFTERGLOW = 0.06


class DanceFloor(OnBeat):
    """Tiles that light up in a new pattern at each beat: `DanceFloor(pixels, sound=sound)`."""

    def prepare(self, at: Layout) -> Any:
        # Each tile moves through the palette, and then stays dark, at a pace of its own.
        luck, beats = fields.drift(self._luck_of_tiles(at.geometry)), fields.drift(self.beats)
        turns = ((beats * 0.375).wrap() * 8 + 3) * luck + (beats * 0.3875).wrap()
        turns = turns.wrap()
        return turns / _LIT, turns.ramp(_LIT, _LIT - 0.02) * self._flash

    def _luck_of_tiles(self, shape: Any) -> Any:
        """The pixels of a tile share a random number."""
        across, down = _TILES_ON_A_STRIP, 1
        if shape.is_area:
            across = max(2, round(_TILES * shape.width / shape.size))
            down = max(2, round(_TILES * shape.height / shape.size))
        count, tile = across * down, np.floor(shape.toward(90) * down)
        tile *= across
        tile += np.floor(shape.toward(0) * across)
        return np.interp(tile, np.linspace(0, count, count + 1), self.random.array(count + 1))

    def _flash(self, t: float) -> float:
        return _AFTERGLOW + (1 - _AFTERGLOW) * (1 - self.since_beat(t) / 2) ** 5
