"""A lava lamp."""

from __future__ import annotations

import math

from .. import palettes
from .._kit import TURN
from .._recipes.built_in import Seeded
from ..effect import looping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


_BLOBS = 4


class LavaLamp(Seeded):
    """Blobs that rise and sink, and melt into one another: `LavaLamp(pixels)`."""

    _default_palette = palettes.LAVA
    _default_period = 12.0

    def _prepare(self, shape: Shape) -> Recipe:
        roll = self._dice().roll
        sway, lift = shape.width * (0.5 - 0.15 * shape.room), shape.height * 0.45
        size = 0.13 if shape.is_line else 0.42 if shape.is_ring else 0.36 * shape.room
        blobs = [
            (
                looping(roll(0.3, 0.6)),
                looping(roll(0.7, 1.3)),
                (index + roll(0, 0.5)) / _BLOBS,
                max(size * roll(0.75, 1.15), 1.5 * shape.pitch),
            )
            for index in range(_BLOBS)
        ]
        (wax,), (level,) = shape.bench.values(1), shape.bench.levels(1)

        def recipe(t: float) -> Painted:
            wax.fill(0.12)
            for sway_rate, lift_rate, phase, radius in blobs:
                x = 0.5 + sway * math.sin((sway_rate * t + phase) % 1 * TURN)
                y = 0.5 + lift * math.cos((lift_rate * t + 3 * phase) % 1 * TURN)
                wax.add_levels(shape.spot(level, x, y, radius), 0.344)
            # A steep step gives the blobs a skin, round their hotter core.
            return wax.add_levels(level.ramp(wax, 0.19, 0.275), 0.39).cap(1), None

        return recipe
