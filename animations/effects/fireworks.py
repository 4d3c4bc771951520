"""Rockets that burst."""

from __future__ import annotations

import math

from animations import Option
from animations.particles import Particles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layer

_CLIMB = 0.25  # the share of its life for which a rocket climbs
_RAYS = 8
_SIZE, _SIZE_ON_A_STRIP = 0.5, 0.2  # a burst's radius, as a share of the canvas
_SPARKS = (0.62, 0.3), (0.81, 0.8), (1, 1)  # along a ray: how far out each is, and how bright
_GLITTER = 12  # flashes in a life
_GOLDEN = 0.382  # of a flash, between one spark and the next


class Fireworks(Particles):
    """Rockets that climb, and burst into sparks that glitter and fade: `Fireworks(pixels)`.

    One that is triggered bursts at once.
    """

    count = Option("count", 2, 0, 64)
    default_period = 2.8

    def step(self, canvas: Layer, t: float) -> None:
        canvas.fill(0)
        for rocket in super().particles(t):
            age, climb = rocket.age, 0 if rocket.is_triggered else _CLIMB
            (x, y), color = canvas.cell(rocket.pixel), self.palette.color_at(rocket.luck[0])
            if climb:  # it keeps to the middle two thirds across, and the second quarter down
                x, y = (canvas.width - 1 + 4 * x) / 6, (canvas.height - 1 + y) / 4
            if age >= climb:
                _burst(canvas, (x, y), color, (1 - age) / (1 - climb), rocket.luck[1])
                continue
            to_go = (1 - age / climb) ** 1.5  # it slows down
            is_strip = canvas.height == 1
            place = (x - (x + 1) * to_go, 0) if is_strip else (x, y + (canvas.height - y) * to_go)
            canvas.dot(place, color)


def _burst(canvas: Layer, place: Any, color: Any, left: float, luck: float) -> None:
    """`left` falls from 1 to 0 as it spreads and dies."""
    (x, y), (red, green, blue), width, height = place, color, canvas.width, canvas.height
    size = _SIZE_ON_A_STRIP * width if height == 1 else _SIZE * math.sqrt(width * height)
    radius, light = max(1, size) * (1 - left**3), min(1, left * left * (5 - 2 * left))
    pixel, flash = canvas.pixel, left * _GLITTER
    for reach, share in _SPARKS:
        across, down, share = reach * radius, reach * radius if height > 1 else 0, share * light
        shade = int(red * share) << 16 | int(green * share) << 8 | int(blue * share)
        for ray in range(_RAYS):
            flash += _GOLDEN
            if flash % 1 < 0.5 + left:  # the sparks glitter as they die
                angle = (ray + luck) * (2 * math.pi / _RAYS)
                pixel(x + across * math.cos(angle), y + down * math.sin(angle), shade)
