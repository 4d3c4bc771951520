"""Drops on water."""

from __future__ import annotations

from animations import palettes
from animations.particles import Particles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layer, Palette

_DEEPEST, _DEPTHS, _SHADES = 0.45, 0.45, 12  # the part of the palette that the rings are from
_REACH, _REACH_ON_A_LINE = 0.8, 0.3
_WIDTH, _FEWEST_PIXELS = 0.15, 2.8  # of a ring: as a share of its reach, and on a coarse layout
_SLOWING = 0.3
_SPLASH = 1 / 15  # the share of its life for which it brightens
_GLARE = 1.3  # it stays at full brightness for a while


class Ripple(Particles):
    """Rings that spread from where drops fall: `Ripple(pixels, count=5)`."""

    default_palette = palettes.ICE
    default_period = 3.0

    def start(self, canvas: Layer) -> None:
        shape = canvas.layout.geometry
        reach = _REACH_ON_A_LINE if shape.is_line else _REACH
        self._shaded: Palette | None = None  # the palette that `_shades` are from
        self._sizes = reach, max(_FEWEST_PIXELS * shape.pitch, _WIDTH * reach)

    def step(self, canvas: Layer, t: float) -> None:
        canvas.fill(0)
        if (palette := self.palette) is not self._shaded:
            places = (_DEEPEST + _DEPTHS * (shade + 0.5) / _SHADES for shade in range(_SHADES))
            self._shaded, self._shades = palette, [palette.color_at(place) for place in places]
        (reach, width), ring, shades = self._sizes, canvas.ring, self._shades
        for drop in super().particles(t):
            age, left = drop.age, 1 - drop.age
            level = min(1 if drop.is_triggered else age / _SPLASH, _GLARE * left * left)
            color = shades[int(drop.luck[0] * _SHADES)]
            ring(drop.pixel, reach * age * (1 + _SLOWING * left), width, color, level)
