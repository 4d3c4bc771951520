"""The northern lights."""

from __future__ import annotations

from animations import Effect, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_HEM, _TOP = (-0.13, 0.03), (1.0, 0.1)  # the heights over which the curtain begins and fades
_RAYS = -0.8, 0.75  # no ray is quite dark
_VIOLET = 1.3  # the top is violet before it has faded


class Aurora(Effect):
    """A green curtain that folds and shimmers, and fades upward into violet: `Aurora(pixels)`."""

    default_palette = palettes.AURORA
    default_period = 8.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        folds = fields.noise(at, 0.85, 0.9, stretch=(0.8, 3), waves=2) - 0.5
        if at.geometry.is_area:
            above_hem = folds * 0.45 + (at.geometry.rise * 1.15 - 0.25)
        else:  # without height, the curtain swings through the pixels instead of hanging there
            above_hem = folds * 1.2 + 0.35
        rays = fields.noise(at, 3.2, 2.2, stretch=(0.8, 12), waves=2).ramp(*_RAYS)
        hem, fading = above_hem.ramp(*_HEM), above_hem.ramp(*_TOP)
        return (1 - fading) * _VIOLET, (rays * hem * fading) ** 2
