"""Shooting stars."""

from __future__ import annotations

from .. import palettes
from .._kit import fraction, np
from .._recipes.swarm import Swarm

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.dice import Dice
    from .._kit import Array
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape
    from .._recipes.swarm import Lit, Thing


class Meteors(Swarm):
    """Bright heads that streak past, with tails that cool: `Meteors(pixels, count=2)`."""

    _default_palette = palettes.ICE
    _default_period = 2.0
    _fronts: Any = None  # on an area, where all paths run the same way

    def _prepare(self, shape: Shape) -> Recipe:
        swarm, (level,) = super()._prepare(shape), shape.bench.levels(1)
        if shape.is_area:
            self._fronts = shape.bench.keep_each(_ahead, shape.x, shape.y)

        def recipe(t: float) -> Painted:
            heat: Any = swarm(t)[1]
            return heat, level.load(heat).square().scale(1.5)

        return recipe

    def _rest(self) -> None:
        super()._rest()
        self._fronts = None

    def _spawn(self, shape: Shape, dice: Dice, slot: int, spare: Any) -> Thing:
        index = dice.below(shape.count)  # it passes over this pixel in the middle of its life
        keep_each = shape.bench.keep_each
        if shape.is_area:
            x, y = shape.point(index)[:2]
            reach, tail = dice.roll(0.6, 1.0) * shape.room, 0.8 * shape.room
            cooling = 0.125 * tail / max(shape.pitch, 0.03) ** 2

            def cooler(xs: Array, ys: Array) -> Array:
                """Beside its path, a pixel is as cool as one that is far down the tail."""
                aside = xs + ys - (x + y)
                return _ahead(xs, ys) - np.minimum(aside * aside * cooling, 0.625)

            fronts, start = self._fronts, _ahead(x, y)
            tails = keep_each(cooler, shape.x, shape.y, spare=spare)
        else:
            middle = float(shape.along[index])
            reach, tail = dice.roll(0.2, 0.38), max(0.15, min(2 * shape.pitch, 0.3))

            def past(along: Array) -> Array:
                gap = along - middle
                return (fraction(gap + 0.5) - 0.5 if shape.is_ring else gap) * 0.25

            fronts = tails = keep_each(past, shape.along, spare=spare)
            start = 0
        heat, edge = shape.bench.levels(2)

        def meteor(age: float) -> Lit:
            # Up along the tail to the head, and down again within a pixel.
            head, strength = start + reach * (age - 0.5) / 2, min(1, 6 * age, 4 * (1 - age))
            edge.ramp(fronts, head + shape.pitch / 4, head, strength)
            return None, heat.ramp(tails, head - tail / 4, head).times(edge)

        return meteor


def _ahead(x: Array, y: Array) -> Array:
    """How far down the slope a point is. All lengths here are quartered, to stay in range."""
    return (y - x) * (0.5**0.5 / 4)
