"""Balls under gravity."""

from __future__ import annotations

from .._recipes.swarm import Swarm

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.dice import Dice
    from .._recipes.shape import Shape
    from .._recipes.swarm import Lit, Thing


_BOUNCES = 7


class BouncingBalls(Swarm):
    """Balls that are thrown up, and bounce lower and lower: `BouncingBalls(pixels, count=5)`."""

    _default_period = 6.0
    _gain = 1.3

    def _spawn(self, shape: Shape, dice: Dice, slot: int, spare: Any) -> Thing:
        place, springiness, throw = slot / self._count, dice.roll(0.74, 0.86), dice.roll(0.75, 1)
        along = None if shape.is_area else shape.bench.keep(shape.along)
        (level,) = shape.bench.levels(1)

        def ball(age: float) -> Lit:
            height = throw * _height(age, springiness)
            if along:
                center = height + (0.5 - height) / shape.count
                return place, level.bump(along, center, max(1.6 / shape.count, 0.02))
            # From wall to wall and back, so that the next throw starts where this one ends.
            across = abs((age + 0.37 * place) % 1 * 2 - 1)
            x, y = 0.5 + shape.width * (across - 0.5), 0.5 - shape.height * (height - 0.5)
            return place, shape.spot(level, x, y, max(1.8 * shape.pitch, 0.07))

        return ball


def _height(age: float, springiness: float) -> float:
    """Each bounce keeps `springiness` of the speed. The first reaches 1, and all take a life."""
    time = age * (1 - springiness**_BOUNCES) / (1 - springiness)
    flight = 1.0
    for _ in range(_BOUNCES - 1):
        if time > flight:
            time -= flight
            flight *= springiness
    return 4 * time * (flight - time)
