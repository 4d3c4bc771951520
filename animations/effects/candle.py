"""A candle's flame."""

from __future__ import annotations

import math

from .. import palettes
from .._kit import TURN, np
from .._recipes.built_in import Seeded
from .._recipes.noise import noise
from ..effect import looping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.dice import Dice
    from .._kit import Array
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


class Candle(Seeded):
    """A flame that sways and gutters in its own glow; on a strip, the glow: `Candle(pixels)`."""

    _default_palette = palettes.CANDLE
    _default_period = 2.0
    _dims_itself = True

    def _prepare(self, shape: Shape) -> Recipe:
        dice = self._dice()
        draughts = [
            (looping(rate * dice.roll(0.85, 1.15)), dice.roll())
            for rate in (0.4, 2.9, 7.3, 0.7, 1.7)
        ]

        def air(t: float) -> tuple[float, float]:
            """The flame's strength, and how far it leans."""
            gust, flutter, quiver, lean, sway = (
                math.cos((rate * t + phase) % 1 * TURN) for rate, phase in draughts
            )
            strength = 0.8 + 0.06 * sway + (0.6 + 0.4 * gust) * (0.11 * flutter + 0.06 * quiver)
            return strength, 0.1 * lean + 0.07 * sway

        return _flame(shape, air) if shape.is_area else _glow(shape, dice, air)


def _flame(shape: Shape, air: Any) -> Recipe:
    # Distances from the wick, in which the flame is a circle: it narrows toward its tip.
    bench, rise = shape.bench, shape.rise
    tightness = min(0.9 / shape.room**2, 0.12 / shape.pitch)
    narrowest = math.exp(float(np.max(rise)) * 2) * tightness
    unit = max(1, narrowest / 2)  # which keeps the distances aside in range
    most_bend = narrowest / unit

    def narrowing(rise: Array) -> Array:
        return np.exp(rise * 2.0) * (tightness / unit)

    def glow(x: Array, y: Array) -> Array:
        return np.maximum(1 - ((x - 0.5) ** 2 + (y - 0.55) ** 2) / 1.21, 0) ** 2 * 0.07

    aside = bench.keep_each(lambda x, r: (x - 0.5) * narrowing(r), shape.x, rise)
    bend = bench.keep_each(lambda r: r * r * narrowing(r) / most_bend, rise, as_levels=True)
    up, halo = bench.keep_each(lambda r: r - 0.4, rise), bench.keep_each(glow, shape.x, shape.y)
    (values,), (flame, level) = bench.values(1), bench.levels(2)

    def recipe(t: float) -> Painted:
        strength, lean = air(t)
        radius = 0.62 * strength
        flame.arch(values.load(aside).add_finely(bend, -lean * most_bend), 0, radius / unit)
        level.arch(up, (strength - 0.8) * 0.3, radius)
        flame.ramp(values.fill(-1).add_levels(flame, 1).add_levels(level, 1)).square()
        return flame, level.ramp(values.load(halo).add_levels(flame, 1.6), 0, 1 / strength)

    return recipe


def _glow(shape: Shape, dice: Dice, air: Any) -> Recipe:
    unevenness = noise(shape, dice, (0.6, 1.1, 1.9), 0.16, 1.5)
    (values,), (place, level) = shape.bench.values(1), shape.bench.levels(2)

    def recipe(t: float) -> Painted:
        strength, _ = air(t)
        place.ramp(unevenness.at(t, values), -strength, 1.24 - strength).square()
        return place, level.load(place).scale(1.54)

    return recipe
