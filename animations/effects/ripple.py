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
_REACH, _REACH_ON_A_LINE = 0.8, 0.3
_WIDTH, _FEWEST_PIXELS = 0.15, 2.8  # of a ring: as a share of its reach, and on a coarse layout
_SLOWING = 0.3
_SPLASH = 1 / 15  # the share of its life for which it brightens
_GLARE = 1.3  # it stays at full brightness for a while


class Ripple(Particles):
    """Rings that spread from where drops fall: `Ripple(pixels, count=5)`."""

    default_palette = palettes.ICE
    default_period = 3.0

    def prepare(self, at: Layout) -> Any:
        return [_ring(at, drop) for drop in super().particles(at)]


def _ring(at: Layout, drop: Particle) -> Any:
    reach = _REACH_ON_A_LINE if at.geometry.is_line else _REACH
    width = max(_FEWEST_PIXELS * at.geometry.pitch, _WIDTH * reach)

    def place(t: float) -> float:
        return _PLACES[0] + (_PLACES[1] - _PLACES[0]) * drop.luck(t)

    def radius(t: float) -> float:
        age = drop.age(t)
        return reach * age * (1 + _SLOWING * (1 - age))

    def strength(t: float) -> float:
        age = drop.age(t)
        return min(1 if drop.is_triggered else age / _SPLASH, _GLARE * (1 - age) ** 2)

    return place, fields.distance(at, drop.point).bump(radius, width) * fields.drift(
        strength
    ).ramp()
