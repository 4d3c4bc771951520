"""The northern lights."""

from __future__ import annotations

from animations import Effect, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_FOOT, _HEIGHT = 0.25, 1.15  # in curtains: where its hem hangs, and how tall the pixels are
_FOLDS = 0.45  # how far they lift the hem
_MIDDLE, _SWING = 0.35, 1.2  # the part of the curtain that a line or a ring shows
_HEM, _TOP = (-0.13, 0.03), (1.0, 0.1)  # the heights over which the curtain begins and fades
_RAYS = -0.8, 0.75  # no ray is quite dark
_VIOLET = 1.3  # the top is violet before it has faded


class Aurora(Effect):
    """A green curtain that folds and shimmers, and fades upward into violet: `Aurora(pixels)`."""

    default_palette = palettes.AURORA
    default_period = 8.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        folds = fields.noise(at, scale=0.85, rate=0.9, stretch=(0.8, 3), waves=2) - 0.5
        if at.geometry.is_area:
            above_hem = folds * _FOLDS + (at.geometry.rise * _HEIGHT - _FOOT)
        else:  # without height, the curtain swings through the pixels instead of hanging there
            above_hem = folds * _SWING + _MIDDLE
        hem, fading = above_hem.ramp(*_HEM), above_hem.ramp(*_TOP)
        del above_hem  # a board needs the room of its floats
        rays = fields.noise(at, scale=3.2, rate=2.2, stretch=(0.8, 12), waves=2).ramp(*_RAYS)
        return (1 - fading) * _VIOLET, (hem * fading * rays) ** 2
