"""Flames."""

from __future__ import annotations

from .. import palettes
from .._recipes.built_in import Seeded
from .._recipes.noise import noise

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


class Fire(Seeded):
    """Flames that rise from the bottom, or from the start of a strip: `Fire(pixels)`."""

    _default_palette = palettes.FIRE
    _default_period = 1.0

    def _prepare(self, shape: Shape) -> Recipe:
        (heat,), (place, level) = shape.bench.values(1), shape.bench.levels(2)
        updraft, squash = ((0.8, 0), (0.8, 1)) if shape.is_line else ((0, -1.3), (1.25, 0.6))
        steady = shape.bench.keep_each(lambda rise: 0.95 - rise * 1.2, shape.rise)
        crests, unrest = (1.3, 1.8, 2.3, 2.9, 3.6, 4.5), shape.rise * 0.3
        unrest += 0.15
        flames = noise(shape, self._dice(), crests, unrest, 0.7, wind=updraft, squash=squash)

        def recipe(t: float) -> Painted:
            place.ramp(flames.at(t, heat).add(steady))
            return place, level.load(place).scale(8)

        return recipe
