"""A spiral that turns."""

from __future__ import annotations

from .. import palettes
from .._base import checks
from .._recipes.built_in import Shaped
from ..layout import angles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.checks import Color
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


class Spiral(Shaped):
    """Arms that wind out from the centre and turn: `Spiral(pixels, arms=3)`."""

    _default_palette = palettes.TROPICAL
    _default_period = 3.0
    _dims_itself = True

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        arms: int = 2,
        **options: Any,
    ) -> None:
        self._arms = checks.whole("arms", arms, 1, 64)
        super().__init__(pixel_object, speed, color, **options)

    def _prepare(self, shape: Shape) -> Recipe:
        (turns, places), (level,) = shape.bench.values(2), shape.bench.levels(1)
        bench, radius, twist = shape.bench, shape.radius, 1.9 * shape.detail
        winding = bench.keep_each(
            lambda r, xs, ys: r * twist + angles(xs, ys) * self._arms, radius, *shape.places
        )
        radius *= 0.8
        colors = bench.keep(shape.along if shape.is_ring else radius)

        def recipe(t: float) -> Painted:
            turns.load(winding, -(t * self._arms % 1)).wrap()
            return places.load(colors, -(t / 3 % 2)), level.bump(turns, 0.5, 0.34).square()

        return recipe
