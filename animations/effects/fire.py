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
        bench, rise = shape.bench, shape.rise
        steady = bench.keep_each(lambda r: 0.95 - r * 1.2, rise)
        unrest = bench.to_bytes(bench.keep_each(lambda r: (r * 2 + 1) / 3, rise, as_levels=True))
        crests, dice = (1.3, 1.8, 2.3, 2.9, 3.6, 4.5), self._dice()
        flames = noise(
            shape, dice, crests, 0.45 / 255, 0.7, wind=updraft, squash=squash, taper=unrest
        )

        def recipe(t: float) -> Painted:
            place.ramp(flames.at(t, heat).add(steady))
            return place, level.load(place).scale(8)

        return recipe
