"""Shooting stars."""

from __future__ import annotations

from .. import palettes
from .._kit import fraction, np
from .._recipes.swarm import Swarm

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.dice import Dice
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape
    from .._recipes.swarm import Lit, Thing


_DIAGONAL = 0.5**0.5


class Meteors(Swarm):
    """Bright heads that streak past, with tails that cool: `Meteors(pixels, count=2)`."""

    _default_palette = palettes.ICE
    _default_period = 2.0

    def _prepare(self, shape: Shape) -> Recipe:
        swarm, (level,) = super()._prepare(shape), shape.bench.levels(1)

        def recipe(t: float) -> Painted:
            heat: Any = swarm(t)[1]
            return heat, level.load(heat).square().scale(1.5)

        return recipe

    def _spawn(self, shape: Shape, dice: Dice, slot: int) -> Thing:
        index = dice.below(shape.count)  # it passes over this pixel in the middle of its life
        if shape.is_area:
            x, y = shape.point(index)
            right, down = shape.x - x, shape.y - y
            ahead, aside = (down - right) * _DIAGONAL, down + right
            reach, tail = dice.roll(0.6, 1.0) * shape.room, 0.8 * shape.room
            # Beside its path, a pixel is as cool as one that is far down the tail.
            aside *= aside
            cooler = ahead - np.minimum(aside * (0.5 * tail / max(shape.pitch, 0.03) ** 2), 2.5)
        else:
            ahead = shape.along - float(shape.along[index])
            cooler = ahead = fraction(ahead + 0.5) - 0.5 if shape.is_ring else ahead
            reach, tail = dice.roll(0.2, 0.38), max(0.15, min(2 * shape.pitch, 0.3))
        # In quarters, to stay in range.
        fronts, tails = shape.bench.keep(ahead * 0.25), shape.bench.keep(cooler * 0.25)
        heat, edge = shape.bench.levels(2)

        def meteor(age: float) -> Lit:
            # Up along the tail to the head, and down again within a pixel.
            head, strength = reach * (age - 0.5) / 2, min(1, 6 * age, 4 * (1 - age))
            edge.ramp(fronts, head + shape.pitch / 4, head, strength)
            return None, heat.ramp(tails, head - tail / 4, head).times(edge)

        return meteor
