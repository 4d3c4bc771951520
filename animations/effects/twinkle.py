"""Stars."""

from __future__ import annotations

from .. import palettes
from .._base import checks
from .._kit import np
from .._recipes.built_in import Seeded
from ..effect import LOOP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.checks import Color
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


class Twinkle(Seeded):
    """Each pixel swells and fades in its own time: `Twinkle(pixels, density=0.5)`.

    `density` is the share of the pixels that are lit at once.
    """

    _default_palette = palettes.STARLIGHT
    _default_period = 2.0
    _dims_itself = True

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        density: float = 0.25,
        **options: Any,
    ) -> None:
        self._density = checks.number("density", density, 0.01, 1)
        super().__init__(pixel_object, speed, color, **options)

    def _prepare(self, shape: Shape) -> Recipe:
        (turns,), (level,) = shape.bench.values(1), shape.bench.levels(1)
        bench, dice, density = shape.bench, self._dice(), self._density
        # Each twinkles a whole number of times while `t` goes round, and that must fit a byte.
        rounds = 1 if density <= 0.75 else 2
        often = density * LOOP / rounds
        fewest, room = 0.6 * often + 1.2 / rounds + 0.5, bench.borrow(shape.x)
        rates = bench.keep_each(
            lambda roll: np.floor(roll * (0.8 * often) + fewest) / 255,
            dice.rolls(room),
            as_levels=True,
        )
        phases, places = (bench.keep(dice.rolls(room)) for _ in range(2))

        def recipe(t: float) -> Painted:
            turns.load(phases).add_finely(rates, t * rounds / LOOP % 1 * 255).wrap()
            return places, level.bump(turns, 0.5, density / 2).square()

        return recipe
