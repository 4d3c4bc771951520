"""The sea."""

from __future__ import annotations

from .. import palettes
from .._recipes.built_in import Seeded
from .._recipes.noise import noise

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


class Ocean(Seeded):
    """Swells that roll over deep water, with foam on their crests: `Ocean(pixels)`."""

    _default_palette = palettes.OCEAN
    _default_period = 4.0

    def _prepare(self, shape: Shape) -> Recipe:
        (chop, turns), (water, depth) = shape.bench.values(2), shape.bench.levels(2)
        crests = max(1, round(2 * shape.detail))
        swells = shape.bench.keep_each(lambda ahead: ahead * crests, shape.toward(75))
        choppiness = noise(shape, self._dice(), (0.8, 1.2, 1.7, 2.6), 0.2, 0.45)

        def recipe(t: float) -> Painted:
            choppiness.at(t, chop)
            water.bump(turns.load(swells, -(t % 1)).add(chop).wrap(), 0.5, 0.34).square()
            # The crests stand on the water, and are as much higher as it is deeper.
            return water.lift(0.375).times(depth.ramp(chop, -0.46, 0.54)).scale(1.6), None

        return recipe
