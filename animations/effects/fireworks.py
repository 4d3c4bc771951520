"""Rockets that burst."""

from __future__ import annotations

from .._kit import TURN, np, wave
from .._recipes.swarm import Swarm

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.dice import Dice
    from .._kit import Array
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape
    from .._recipes.swarm import Lit, Thing


_CLIMB = 0.25  # of a rocket's life


class Fireworks(Swarm):
    """Rockets that climb, and burst into sparks that glitter and fade: `Fireworks(pixels)`."""

    _default_period = 2.8
    _default_count = 2
    _specks: Any = None  # the sparks where there is no room for rays

    def _prepare(self, shape: Shape) -> Recipe:
        bench, rolls = shape.bench, self._dice().rolls(shape.bench.borrow(shape.x))
        grain = bench.keep(rolls)
        if not shape.is_area:
            self._specks = bench.keep_each(lambda r: (r * 0.7 + 0.3) ** 2, rolls, as_levels=True)
        swarm = super()._prepare(shape)
        (turns,), self._glitter = bench.values(1), bench.levels(4)[3]

        def recipe(t: float) -> Painted:
            self._glitter.bump(turns.load(grain, t * 12 % 1).wrap(), 0.5, 0.47)
            return swarm(t)

        return recipe

    def _rest(self) -> None:
        super()._rest()
        self._specks = None

    def _spawn(self, shape: Shape, dice: Dice, slot: int, spare: Any) -> Thing:
        bench = shape.bench
        if shape.is_area:
            x = 0.5 + shape.width * dice.roll(-0.35, 0.35)
            y = 0.5 + shape.height * dice.roll(-0.23, 0.03)
            rays, turn = (7 + dice.below(3)) / TURN, dice.roll()
            sparks = bench.keep_each(
                lambda xs, ys: _fourth_power(wave(np.arctan2(ys - y, xs - x) * rays + turn)),
                shape.x,
                shape.y,
                as_levels=True,
                spare=spare,
            )
            size = 0.48 * shape.room
        else:
            x, y = shape.point(int(shape.count * dice.roll(0.2, 0.85)))[:2]
            sparks = self._specks
            size = 0.2 if shape.is_line else 0.8
        size, place = max(size * dice.roll(0.8, 1.1), shape.pitch), dice.roll()
        distance = shape.keep_distance(x, y, spare=spare)
        floor = 0.5 + shape.height / 2 + min(shape.pitch, 0.1)
        level, factor = bench.levels(2)

        def rocket(age: float) -> Lit:
            if age < _CLIMB:
                to_go = (1 - age / _CLIMB) ** 1.5
                at = (
                    (x - (x + shape.pitch) * to_go, y)
                    if shape.is_line
                    else (x, y + (floor - y) * to_go)
                )
                shape.spot(level, at[0], at[1], max(1.1 * shape.pitch, 0.02))
                return place, level.scale(min(0.8, 20 * age))
            left = (1 - age) / (1 - _CLIMB)
            radius = size * (1 - left**3)
            level.bump(distance, radius * 0.75, radius * 0.25 + 1.1 * shape.pitch)
            # A solid flash breaks up into sparks, which glitter more as they die.
            level.times(factor.load(sparks).lift(left**8))
            level.times(factor.load(self._glitter).lift(3 * left / (5 - 2 * left)))
            return place, level.scale(left * left * (5 - 2 * left))

        return rocket


def _fourth_power(numbers: Array) -> Array:
    numbers *= numbers
    numbers *= numbers
    return numbers
