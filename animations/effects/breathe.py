"""A light that breathes."""

from __future__ import annotations

from animations import Effect, palettes, wave

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_BREATHS_A_LAP = 8  # of the palette
_SHALLOWEST = 0.15
_HURRY = 0.4  # time runs fast at first, so that a breath in is shorter than a breath out


class Breathe(Effect):
    """All pixels swell and rest like a sleeper's breath, and slowly move through the palette.

    Breathe(pixels, color=0x0040FF, period=4)
    """

    default_palette = palettes.NEON
    default_period = 4.0
    flat_color = scrolls_palette = True

    def prepare(self, at: Layout) -> Any:
        return lambda t: t / _BREATHS_A_LAP, _breath


def _breath(t: float) -> float:
    into = t % 1
    depth = wave(into + _HURRY * into * (1 - into))
    return (_SHALLOWEST + (1 - _SHALLOWEST) * depth) ** 2
