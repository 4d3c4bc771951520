"""A flag in the wind."""

from __future__ import annotations

from animations import Effect, Option, Palette, fields

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_FLUTTER = 0.2  # how far the stripes swing, as a share of the flag
_SHADOW = 0.12  # the light in the deepest fold


class Flag(Effect):
    """Stripes that ripple in the wind: `Flag(pixels, palette=[BLUE, WHITE, RED], angle=0)`.

    The `stripes` take their colours evenly from the palette. `angle` is the direction in which they
    follow one another on an area, in degrees clockwise from the right.
    """

    stripes = Option("stripes", 3, 2, 16)
    angle = Option("angle", 90.0)
    default_palette = Palette([0xFF0A00, 0xFFA014, 0x00786E])
    default_period = 1.5
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        shape, stripes = at.geometry, self.stripes
        folds = shape.toward(0) * 1.3 + shape.rise * 0.3 if shape.is_area else shape.toward(0) * 3
        flutter = (fields.wave(folds, -1) - 0.5) * (_FLUTTER if shape.is_area else _FLUTTER / 3)
        across, edge = flutter + shape.toward(self.angle), min(shape.pitch, 0.1) / 2
        place = fields.drift(0)
        for stripe in range(1, stripes):
            place += across.ramp(stripe / stripes - edge, stripe / stripes + edge)
        # A fold is brightest where it slopes toward the light.
        return place / (stripes - 1), fields.wave(folds + 0.25, -1) * (1 - _SHADOW) + _SHADOW
