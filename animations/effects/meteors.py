"""Shooting stars."""

from __future__ import annotations

import math

from animations import palettes
from animations.particles import Particles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layer, Palette
    from animations.particles import Particle

_SHADES = 32  # from cold to hot
_GLARE = 1.5  # the hottest shades are all at full brightness
_TAIL, _TAIL_ON_A_STRIP, _LONGEST_TAIL = 0.6, 0.15, 20  # as a share of the canvas, and in pixels
_SHORTEST_FLIGHT, _LONGEST_FLIGHT = 0.5, 0.8  # as a share of a strip
_FARTHER = 1.5  # on an area
_FLARE, _FADE = 1 / 6, 1 / 4  # the shares of its life for which it comes and goes


class Meteors(Particles):
    """Bright heads that streak past, with tails that cool: `Meteors(pixels, count=2)`.

    On an area they fall to the left. One that is triggered starts at its pixel.
    """

    default_palette = palettes.ICE
    default_period = 2.0
    _shaded: Any = None  # the palette that `_shades` are from

    def step(self, canvas: Layer, t: float) -> None:
        if self.palette is not self._shaded:
            self._shaded, self._shades = self.palette, [0] * _SHADES
        canvas.fill(0)
        for meteor in super().particles(t):
            _streak(canvas, meteor, self._shaded, self._shades)


def _streak(canvas: Layer, meteor: Particle, palette: Palette, shades: list[int]) -> None:
    """It fills in the `shades` as it needs them."""
    (x, y), age, is_strip = canvas.cell(meteor.pixel), meteor.age, canvas.height == 1
    right, down = (1, 0) if is_strip else (-1, 1)
    span = canvas.width if is_strip else math.sqrt(canvas.width * canvas.height)
    tail = min(max(2, span * (_TAIL_ON_A_STRIP if is_strip else _TAIL)), _LONGEST_TAIL)
    flight = span * (_SHORTEST_FLIGHT + (_LONGEST_FLIGHT - _SHORTEST_FLIGHT) * meteor.luck[0])
    flight *= 1 if is_strip else _FARTHER
    strength = min(1, (1 - age) / _FADE)
    if meteor.is_triggered:
        head = flight * age
        end = max(0, head - tail)
    else:  # it passes its pixel in the middle of its life
        head, strength = flight * (age - 0.5), min(strength, age / _FLARE)
        end = head - tail
    for step in range(math.ceil(end), math.floor(head) + 2):
        # The heat rises along the tail to the head, and falls again within a pixel.
        heat = 1 + (step - head) / tail if step < head else 1 + head - step
        if (shade := int(heat * strength * (_SHADES - 1))) > 0:
            shades[shade] = shades[shade] or _glow(palette, shade / (_SHADES - 1))
            canvas.pixel(x + right * step, y + down * step, shades[shade])


def _glow(palette: Palette, heat: float) -> int:
    (red, green, blue), share = palette.color_at(heat), min(1, _GLARE * heat * heat)
    return int(red * share) << 16 | int(green * share) << 8 | int(blue * share)
