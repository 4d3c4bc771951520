"""Colours that swirl."""

from __future__ import annotations

from .. import palettes
from .._kit import Waves
from .._recipes.built_in import Seeded

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._recipes.colorist import Recipe
    from .._recipes.shape import Shape


class Plasma(Seeded):
    """Bands of colour that swirl, split and merge: `Plasma(pixels, palette=palettes.LAVA)`."""

    _default_palette = palettes.NEON
    _default_period = 8.0

    def _prepare(self, shape: Shape) -> Recipe:
        (places,) = shape.bench.values(1)
        roll, detail = self._dice().roll, shape.detail
        waves, centre = Waves(), (roll(0.2, 0.8), roll(0.2, 0.8))
        waves.add(shape.slope(0.9 * detail, 0.2 * detail, roll(), 0.5 * detail), 1.0, 0.22)
        waves.add(shape.slope(-0.35 * detail, 0.8 * detail, roll(), 0.7 * detail), -0.7, 0.22)
        waves.add(shape.slope(0.6 * detail, 0.9 * detail, roll(), -0.8 * detail), -1.15, 0.15)
        rings = shape.distance(*centre)
        rings *= 1.5 * detail
        rings += roll()
        waves.add(rings, 1.3, 0.18)
        # A slow tide, which brings every colour round.
        waves.add(shape.slope(0.1 * detail, 0, roll()), 0.15, 0.6)
        return lambda t: (waves.at(t, places), None)
