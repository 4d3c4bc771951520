"""Drops on water."""

from __future__ import annotations

from .. import palettes
from .._recipes.swarm import Swarm

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.dice import Dice
    from .._recipes.shape import Shape
    from .._recipes.swarm import Lit, Thing


class Ripple(Swarm):
    """Rings that spread from where drops fall: `Ripple(pixels, count=5)`."""

    _default_palette = palettes.ICE
    _default_period = 3.0
    _gain = 1.3

    def _spawn(self, shape: Shape, dice: Dice, slot: int, spare: Any) -> Thing:
        distance = shape.keep_distance(*shape.point(dice.below(shape.count)), spare=spare)
        place, reach = dice.roll(0.45, 0.9), 0.3 if shape.is_line else 0.8
        width = max(1.3 * shape.pitch, reach * 0.07)
        (level,) = shape.bench.levels(1)

        def ring(age: float) -> Lit:
            level.bump(distance, reach * age * (1.3 - 0.3 * age), width)
            return place, level.scale(min(1, 15 * age) * (1 - age) ** 2)

        return ring
