"""A flight through the stars."""

from __future__ import annotations

import math

from animations import Option, palettes
from animations.particles import Particles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layer

_START = 0.1  # how far out a star is born, as a share of the way to a corner
_STREAK = 0.82  # where its dim streak is, as a share of how far out it is


class Starfield(Particles):
    """Stars that stream out from the centre, faster and brighter as they pass.

    Starfield(pixels, count=30)
    """

    count = Option("count", 10, 0, 64)
    default_palette = palettes.STARLIGHT
    default_period = 1.5

    def step(self, canvas: Layer, t: float) -> None:
        canvas.fill(0)
        x, y, palette = (canvas.width - 1) / 2, (canvas.height - 1) / 2, self.palette
        reach = math.sqrt(x * x + y * y) + 0.6
        for star in self.particles(t):
            age, turn = star.age, star.luck[0] * 2 * math.pi
            far, light = reach * (_START + age * age), int(256 * min(1, 2 * age * age + 0.3 * age))
            across, down = far * math.cos(turn), far * math.sin(turn)
            if not (x and y):  # on a strip it flies to one end
                far = far if across > 0 else -far
                across, down = (far, 0) if x else (0, far)
            red, green, blue = palette.color_at(0.4 + turn % 0.6)
            color = (red * light >> 8) << 16 | (green * light >> 8) << 8 | blue * light >> 8
            dim = color >> 2 & 0x3F3F3F  # a quarter of each channel
            canvas.pixel(x + across * _STREAK, y + down * _STREAK, dim)
            canvas.pixel(x + across, y + down, color)
