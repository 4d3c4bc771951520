"""Shooting stars."""

from __future__ import annotations

import math

from animations import colors, palettes
from animations.particles import Particles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layer
    from animations.particles import Particle

_SHADES = 32  # from cold to hot
_LONGEST_TAIL = 20  # pixels


class Meteors(Particles):
    """Bright heads that streak past, with tails that cool: `Meteors(pixels, count=2)`.

    On an area they fall to the left. One that is triggered starts at its pixel.
    """

    default_palette = palettes.ICE
    default_period = 2.0
    steps_per_second = None
    _shaded = None  # the palette that `_shades` are from

    def step(self, canvas: Layer, t: float) -> None:
        if self.palette is not self._shaded:
            heats, self._shaded = [at / (_SHADES - 1) for at in range(_SHADES)], self.palette
            self._shades = [colors.mix(0, self.palette.color_at(e), 1.5 * e * e) for e in heats]
        canvas.fill(0)
        for meteor in self.particles(canvas.layout):
            if meteor.age(t) < 1:
                self._draw(canvas, meteor, t)

    def _draw(self, canvas: Layer, meteor: Particle, t: float) -> None:
        (x, y), age, is_strip = canvas.cell(meteor.pixel(t)), meteor.age(t), canvas.height == 1
        right, down = (1, 0) if is_strip else (-1, 1)
        span = canvas.width if is_strip else (canvas.width * canvas.height) ** 0.5
        tail = min(max(2, span * (0.15 if is_strip else 0.55)), _LONGEST_TAIL)
        # It passes its pixel in the middle of its life, unless it was triggered there.
        flown = age if meteor.is_triggered else age - 0.5
        head = flown * span * (0.5 + 0.3 * meteor.luck(t)) * (1 if is_strip else 1.7)
        strength = (_SHADES - 1) * min(1, 1 if meteor.is_triggered else 6 * age, 4 * (1 - age))
        for step in range(math.ceil(head - tail), math.floor(head) + 2):
            # The heat rises along the tail to the head, and falls again within a pixel.
            heat = 1 + (step - head) / tail if step < head else 1 + head - step
            if (shade := int(heat * strength)) > 0 and not (meteor.is_triggered and step < 0):
                canvas.pixel(x + right * step, y + down * step, self._shades[shade])
