"""A light that breathes."""

from __future__ import annotations

import math

from .. import palettes
from .._kit import TURN
from ..effect import Effect

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._recipes.colorist import Recipe
    from ..layout import Layout


class Breathe(Effect):
    """All pixels swell and rest like a sleeper's breath, and slowly move through the palette.

    Breathe(pixels, color=0x0040FF, period=4)
    """

    _default_palette = palettes.NEON
    _default_period = 4.0
    _dims_itself = True
    _scrolls = True

    def _get_ready(self) -> None:
        pass

    def _make_recipe(self) -> Recipe:
        if type(self).paint is Breathe.paint:  # its two floats need no checks
            return lambda t: self.paint(self._layout, t)
        return super()._make_recipe()

    def paint(self, at: Layout, t: float) -> Any:
        into = t % 1
        # Time runs fast at first, so that a breath in is shorter than a breath out.
        depth = 0.5 - 0.5 * math.cos((into + 0.4 * into * (1 - into)) * TURN)
        return t / 8, (0.15 + 0.85 * depth) ** 2
