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
        shape = at.geometry
        if shape.is_area:
            across = max(2, round(_TILES * shape.width / shape.size))
            down = max(2, round(_TILES * shape.height / shape.size))
        else:
            across, down = _TILES_ON_A_STRIP, 1
        count = across * down
        tile = np.floor(shape.toward(0) * across) + np.floor(shape.toward(90) * down) * across
        luck = np.interp(tile, np.linspace(0, count, count + 1), self.random.array(count + 1))
        # Each tile has its own colour, and moves in and out of the pattern, at a pace of its own.
        beats = fields.drift(self.beats)
        turns = ((beats * 0.375).wrap() * 8 + 3) * luck + (beats * 0.3875).wrap()
        return luck * 7, turns.wrap().ramp(_LIT, _LIT - 0.02) * self._flash

    def _flash(self, t: float) -> float:
        return _AFTERGLOW + (1 - _AFTERGLOW) * (1 - self.since_beat(t) / 2) ** 5
