"""Rockets that burst."""

from __future__ import annotations

import math

from animations import Option
from animations.particles import Particles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layer
    from animations.particles import Particle

_CLIMB = 0.25  # the share of its life for which a rocket climbs
_RAYS, _SPARKS_ON_A_STRIP = 9, 5
_GLITTER = 30  # flashes in a life
_TRAIL = 0.8  # where the dim trail behind a spark is, as a share of its way


class Fireworks(Particles):
    """Rockets that climb, and burst into sparks that glitter and fade: `Fireworks(pixels)`.

    One that is triggered bursts at once.
    """

    count = Option("count", 2, 0, 64)
    default_period = 2.8
    steps_per_second = None

    def step(self, canvas: Layer, t: float) -> None:
        canvas.fill(0)
        for rocket in self.particles(canvas.layout):
            age, start = rocket.age(t), 0 if rocket.is_triggered else _CLIMB
            if age == 1:
                continue
            (x, y), color = canvas.cell(rocket.pixel(t)), self.palette.color_at(rocket.luck(t))
            if not rocket.is_triggered:  # it aims for the upper middle
                x, y = 0.15 * canvas.width + 0.7 * x, (0.27 * (canvas.height - 1) + 0.26 * y)
            if age >= start:
                _burst(canvas, rocket, t, (x, y), color, 1 - (age - start) / (1 - start))
                continue
            to_go = (1 - age / _CLIMB) ** 1.5
            is_strip = canvas.height == 1
            place = (x - (x + 1) * to_go, 0) if is_strip else (x, y + (canvas.height - y) * to_go)
            canvas.dot(place, color)


def _burst(canvas: Layer, rocket: Particle, t: float, at: tuple, color: tuple, left: float) -> None:
    """`left` falls from 1 to 0 as it spreads and dies."""
    (x, y), is_strip = at, canvas.height == 1
    size = 0.2 * canvas.width if is_strip else 0.48 * math.sqrt(canvas.width * canvas.height)
    radius = max(1, size) * (0.8 + 0.3 * rocket.luck(t, 1)) * (1 - left**3)
    light = min(1, 3 * left * left)
    bright, dim = (tuple([int(part * e) for part in color]) for e in (light, light / 4))
    rays, turn = 2 * _SPARKS_ON_A_STRIP if is_strip else _RAYS, rocket.luck(t, 2)
    for ray in range(rays):
        angle = (ray + turn) / rays * 2 * math.pi
        across, down = radius * math.cos(angle), 0 if is_strip else radius * math.sin(angle)
        canvas.pixel(x + across * _TRAIL, y + down * _TRAIL, dim)
        # The sparks glitter more as they die.
        is_lit = (left * _GLITTER + ray * 0.38) % 1 < 0.4 + left
        canvas.pixel(x + across, y + down, bright if is_lit else dim)
