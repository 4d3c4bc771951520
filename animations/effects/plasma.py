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
        roll = self._dice().roll
        x, y = shape.x * shape.detail, shape.y * shape.detail
        rings = shape.distance(roll(0.2, 0.8), roll(0.2, 0.8)) * shape.detail
        waves = Waves()
        waves.add(x * 0.9 + y * 0.2 + roll(), 1.0, 0.22)
        waves.add(y * 0.8 - x * 0.35 + roll(), -0.7, 0.22)
        waves.add(x * 0.6 + y * 0.9 + roll(), -1.15, 0.15)
        waves.add(rings * 1.5 + roll(), 1.3, 0.18)
        waves.add(x * 0.1 + roll(), 0.15, 0.6)  # a slow tide, which brings every colour round
        return lambda t: (waves.at(t, places), None)
