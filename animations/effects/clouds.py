"""Clouds in the wind."""

from __future__ import annotations

from animations import Effect, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_CLEAR, _OVERCAST = 0.38, 0.76


class Clouds(Effect):
    """Clouds that drift across the sky and slowly change shape: `Clouds(pixels)`."""

    default_palette = palettes.SKY
    default_period = 10.0

    def prepare(self, at: Layout) -> Any:
        cover = fields.noise(at, scale=0.75, rate=0.3, wind=(1, 0), stretch=(1, 0.7), waves=6)
        return cover.ramp(_CLEAR, _OVERCAST)
