"""Colours that swirl."""

from __future__ import annotations

from animations import Effect, fields, np, palettes, wave

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

# Each straight wave's crests across, down and deep, its rate, and its height in the palette.
_WAVES = (0.9, 0.2, 0.5, -1, 0.44), (-0.35, 0.8, 0.7, 0.7, 0.44), (0.6, 0.9, -0.8, 1.15, 0.3)
_RINGS, _RING_RATE, _RING_HEIGHT = 1.5, -1.3, 0.36
_CENTER = 0.2, 0.8  # where the rings may spread from
_TIDE_RATE, _TIDE_HEIGHT, _EBB = 0.15, 1.2, -1.38  # a slow tide brings every colour round


class Plasma(Effect):
    """Bands of colour that swirl, split and merge: `Plasma(pixels, palette=palettes.LAVA)`."""

    default_palette = palettes.NEON
    default_period = 8.0

    def prepare(self, at: Layout) -> Any:
        shape, random = at.geometry, self.random
        squares = (at.x - random.uniform(*_CENTER)) ** 2
        squares += (at.y - random.uniform(*_CENTER)) ** 2
        squares += (at.z - 0.5) ** 2
        place = fields.wave(np.sqrt(squares) * (_RINGS * shape.detail), _RING_RATE) * _RING_HEIGHT
        for across, down, deep, rate, height in _WAVES:
            place += fields.wave(shape.slope(across, down, deep) + random.random(), rate) * height
        tide = random.random()
        return place + (lambda t: _TIDE_HEIGHT * wave(_TIDE_RATE * t + tide) + _EBB)
