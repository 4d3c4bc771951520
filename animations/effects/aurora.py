"""The northern lights."""

from __future__ import annotations

from .. import palettes
from .._recipes.built_in import Seeded
from .._recipes.noise import noise

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


class Aurora(Seeded):
    """A green curtain that folds and shimmers, and fades upward into violet: `Aurora(pixels)`."""

    _default_palette = palettes.AURORA
    _default_period = 8.0
    _dims_itself = True

    def _prepare(self, shape: Shape) -> Recipe:
        (values,), (place, glow) = shape.bench.values(1), shape.bench.levels(2)
        bench, dice = shape.bench, self._dice()
        # Without height, the curtain swings through the pixels instead of hanging across them.
        height = bench.keep_each(lambda r: r * 1.15 - 0.25, shape.rise) if shape.is_area else None
        swing, middle = (0.25, 0) if shape.is_area else (0.65, 0.35)
        folds = noise(shape, dice, (0.7, 1.1, 1.7), swing, 0.9, middle=middle, squash=(1.2, 0.3))
        rays = noise(shape, dice, (2.6, 3.7, 5.1), 0.35, 2.2, middle=0.8, squash=(1.2, 0.08))

        def recipe(t: float) -> Painted:
            glow.ramp(rays.at(t, values), 0, 4 / 3)
            above_hem = folds.at(t, values).add(height) if height else folds.at(t, values)
            glow.times(place.ramp(above_hem, -0.133, 0.033))
            glow.times(place.ramp(above_hem).invert())
            return place.invert().scale(1.4), glow.scale(1.63).square()

        return recipe
