"""Drops on water."""

from __future__ import annotations

from animations import fields, palettes
from animations.particles import Particles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout
    from animations.particles import Particle

_PLACES = 0.45, 0.9  # the part of the palette that the rings are from


class Ripple(Particles):
    """Rings that spread from where drops fall: `Ripple(pixels, count=5)`."""

    default_palette = palettes.ICE
    default_period = 3.0

    def prepare(self, at: Layout) -> Any:
        return [_ring(at, drop) for drop in self.particles(at)]


def _ring(at: Layout, drop: Particle) -> Any:
    reach = 0.3 if at.geometry.is_line else 0.8
    width = max(2.8 * at.geometry.pitch, 0.15 * reach)

    def place(t: float) -> float:
        return _PLACES[0] + (_PLACES[1] - _PLACES[0]) * drop.luck(t)

    def radius(t: float) -> float:
        age = drop.age(t)
        return reach * age * (1.3 - 0.3 * age)

    def strength(t: float) -> float:
        age = drop.age(t)
        return min(1, 1 if drop.is_triggered else 15 * age, 1.3 * (1 - age) ** 2)

    return place, fields.distance(at, drop.point).bump(radius, width) * strength
