"""A candle's flame."""

from __future__ import annotations

from animations import Effect, fields, np, palettes, wave

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_DRAUGHTS = 0.4, 2.9, 7.3, 0.7, 1.7  # the rates of its gusts, flutter, quiver, lean and sway
_WICK = 0.4  # the height at which the flame is widest
_HALO = 0.07


class Candle(Effect):
    """A flame that sways and gutters in its own glow; on a strip, the glow: `Candle(pixels)`."""

    default_palette = palettes.CANDLE
    default_period = 2.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        shape, phases = at.geometry, [self.random.random() for _ in _DRAUGHTS]

        def air(t: float, which: int) -> float:
            return 2 * wave((_DRAUGHTS[which] * t + phases[which]) % 1) - 1

        def strength(t: float) -> float:
            flicker = (0.6 + 0.4 * air(t, 0)) * (0.11 * air(t, 1) + 0.06 * air(t, 2))
            return 0.8 + 0.06 * air(t, 4) + flicker

        if not shape.is_area:
            heat = (fields.noise(at, 0.7, 1.5, waves=3) * 0.3 + strength).ramp(0.15, 1.4) ** 2
            return heat, heat * 1.54

        # The flame narrows toward its tip, which leans farthest.
        rise, size = shape.rise, fields.drift(0) + strength
        narrowing = np.exp(rise * 2.0) * min(0.9 / shape.size**2, 0.12 / shape.pitch)
        lean = fields.drift(rise * rise * narrowing) * (
            lambda t: 0.1 * air(t, 3) + 0.07 * air(t, 4)
        )
        aside = (lean + (at.x - 0.5) * narrowing).bump(0, size * 1.5)
        flame = aside * fields.drift(rise - _WICK).bump(size * 0.3 - 0.24, size * 1.45)
        halo = np.maximum(1 - ((at.x - 0.5) ** 2 + (at.y - 0.55) ** 2) / 1.21, 0) ** 2
        return flame**2, (flame**2 * 1.6 + halo * _HALO).ramp() * size
