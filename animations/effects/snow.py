"""Snowflakes."""

from __future__ import annotations

import math

from animations import Option, Palette
from animations.particles import Particles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layer

_SWAY = 1.3  # in flakes' widths
_SWINGS = 9  # radians in a flake's fall


class Snow(Particles):
    """Flakes that sway as they fall, the far ones dim and slow: `Snow(pixels, count=20)`.

    On a strip they drift toward its start.
    """

    count = Option("count", 8, 0, 64)
    default_palette = Palette([0x1E32A0, 0xFFFFFF])
    default_period = 4.0

    def step(self, canvas: Layer, t: float) -> None:
        canvas.fill(0)
        width, height, palette = canvas.width, canvas.height, self.palette
        size = 1 + (width // 150 if height == 1 else min(width, height) // 32)
        for flake in self.particles(t):
            age, nearness = flake.age, flake.luck[0]
            x, y = canvas.cell(flake.pixel)
            sway = _SWAY * size * math.sin(_SWINGS * age * (0.5 + nearness))
            # Each has left the pixels by the end of its life, and the near ones sooner.
            fallen = age * (1 + 0.5 * nearness)
            if height == 1:
                start = x if flake.is_triggered else width + size
                place = start - fallen * (width + 4 * size) + sway, 0
            else:
                start = y if flake.is_triggered else -size
                place = x + sway, start + fallen * (height + 2 * size)
            canvas.dot(place, palette.color_at(nearness), size=size)
