"""A sine wave."""

from __future__ import annotations

from .._kit import Waves
from .._recipes.built_in import Shaped

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


class Wave(Shaped):
    """A sine wave that travels: a curve on an area, and crests of light on a strip.

    Wave(pixels, color=0x00FF80)
    """

    _default_period = 2.0
    _dims_itself = True

    def _prepare(self, shape: Shape) -> Recipe:
        (height, places), (level,) = shape.bench.values(2), shape.bench.levels(1)
        bench, across = shape.bench, shape.toward(0)
        colors = bench.keep(across)
        across *= max(1, round(shape.detail * (1 if shape.is_area else 2.2)))
        curve = Waves(0.5).add(across, 1, -0.5)
        # The curve swings from 0 to -1 of these.
        depths = bench.keep_each(lambda r: (0.18 - r) / 0.64, shape.rise)
        thickness = max(0.3, 2.3 * shape.pitch)

        def recipe(t: float) -> Painted:
            curve.at(t, height)
            if shape.is_area:
                level.bump(height.add(depths), 0, thickness)
            else:
                level.ramp(height)
            return places.load(colors, t / 5 % 2), level.square()

        return recipe
