"""Clouds in the wind."""

from __future__ import annotations

from .. import palettes
from .._recipes.built_in import Seeded
from .._recipes.noise import noise

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._recipes.colorist import Recipe
    from .._recipes.shape import Shape


class Clouds(Seeded):
    """Clouds that drift across the sky and slowly change shape: `Clouds(pixels)`."""

    _default_palette = palettes.SKY
    _default_period = 10.0

    def _prepare(self, shape: Shape) -> Recipe:
        (values,), (place,) = shape.bench.values(1), shape.bench.levels(1)
        crests = (0.7, 0.95, 1.3, 1.8, 2.5, 3.4)
        cover = noise(shape, self._dice(), crests, 0.45, 0.3, wind=(1, 0), squash=(1, 1.4))
        return lambda t: (place.ramp(cover.at(t, values), -0.15, 0.35), None)
