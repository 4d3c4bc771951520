"""A candle's flame."""

from __future__ import annotations

from math import pi, sin

from animations import Effect, fields, np, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

# Each draught's rate, and how far it moves the flame.
_GUST, _FLUTTER, _QUIVER = (0.4, 0.4), (2.9, 0.11), (7.3, 0.06)
_LEAN, _SWAY = (0.7, 0.1), (1.7, 0.06)
_STRENGTH = 0.8  # in still air
_UNREST, _GLOW = 0.3, (0.15, 1.4)  # of the glow on a strip, and the heats from dark to white
_TAPER = 2.0  # the flame narrows toward its tip
_BASE, _FEWEST_PIXELS = 1.1, 8.3  # across its base: on a square layout, and on a coarse one
_WICK, _MIDDLE = 0.16, 0.3  # the height of its middle at no strength, and how that rises with it
_WIDTH, _HEIGHT = 1.5, 1.45
_BRIGHTNESS, _HALO, _HALO_WIDTH = 1.6, 0.07, 4


class Candle(Effect):
    """A flame that sways and gutters in its own glow; on a strip, the glow: `Candle(pixels)`."""

    default_palette = palettes.CANDLE
    default_period = 2.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        shape, head_start = at.geometry, self.random.uniform(0, 10)

        def air(t: float, draught: tuple[float, float]) -> float:
            rate, reach = draught
            return reach * sin(rate * (t + head_start) % 1 * 2 * pi)

        def strength(t: float) -> float:
            flicker = (1 - _GUST[1] + air(t, _GUST)) * (air(t, _FLUTTER) + air(t, _QUIVER))
            return _STRENGTH + air(t, _SWAY) + flicker

        if not shape.is_area:
            glow = fields.noise(at, scale=0.7, rate=1.5, waves=3) * _UNREST + strength
            heat = glow.ramp(*_GLOW) ** 2
            return heat, heat * _BRIGHTNESS

        size = fields.drift(strength)
        flame = fields.drift(_narrowed(at, shape.rise**2))  # its tip leans farthest
        flame *= lambda t: air(t, _LEAN) + air(t, _SWAY)
        flame += _narrowed(at, at.x - 0.5)
        flame = flame.bump(0, size * _WIDTH)
        flame *= (fields.drift(shape.rise) - _WICK).bump(size * _MIDDLE, size * _HEIGHT)
        halo = _dome(at.radius, _HALO_WIDTH)
        halo *= _HALO
        level = ((flame**2 * _BRIGHTNESS + halo) * size).ramp()
        del halo  # a board needs the room
        # The colours are those of the flame in still air, since colours that move take longer.
        heat = _dome(_narrowed(at, at.x - 0.5), _WIDTH)
        heat *= _dome(shape.rise - (_WICK + _STRENGTH * _MIDDLE), _HEIGHT)
        heat *= heat
        return heat, level


def _narrowed(at: Layout, lengths: Any) -> Any:
    """These lengths as shares of the flame's width at each pixel's height. It overwrites them."""
    shape, taper = at.geometry, at.geometry.rise
    taper *= _TAPER
    lengths *= np.exp(taper, out=taper)
    lengths /= max(_BASE * shape.size**2, _FEWEST_PIXELS * shape.pitch)
    return lengths


def _dome(gap: Any, width: float) -> Any:
    """A bump of an array, for a flame in still air. It overwrites `gap`."""
    gap *= gap
    gap *= -((2 / (width * _STRENGTH)) ** 2)
    gap += 1
    gap *= gap > 0
    gap *= gap
    return gap
