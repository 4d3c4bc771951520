"""The light of a television."""

from __future__ import annotations

import math

from animations import Effect, Palette, fields

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_BACKDROP = 0.3  # its light, as a share of the figure's
_LUCKS = 61  # a prime, so that each shot takes a different few of them


class Television(Effect):
    """The light of a film: shots that cut, pan and flicker. It makes a room look lived in.

    A shot lasts about a period: `Television(pixels, period=4)`.
    """

    default_palette = Palette([0x1432FF, 0x8CB4FF, 0x14A064, 0xC8DCFF, 0xFF7828, 0xFF2814])
    default_period = 2.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        self._lucks = self.random.array(_LUCKS)
        center, exposure = fields.drift(self._center), fields.drift(self._exposure)
        figure = fields.drift(at.geometry.toward(10)).bump(center, lambda t: 0.5 + self._luck(t, 0))
        backdrop = (1 - figure) * _BACKDROP
        return [
            (lambda t: 0.6 * self._luck(t, 1), backdrop * exposure),
            (lambda t: self._luck(t, 2), figure * exposure),
        ]

    def _luck(self, t: float, which: int) -> float:
        """One of this shot's random numbers."""
        return float(self._lucks[(int(_film(t)) % 240 * 7 + which) % _LUCKS])

    def _center(self, t: float) -> float:
        return 0.2 + 0.6 * self._luck(t, 3) + (_film(t) % 1 - 0.5) * (self._luck(t, 4) - 0.5)

    def _exposure(self, t: float) -> float:
        flicker = math.sin(t % 10 * 3.7 * math.pi * 2) * math.sin(t % 10 * 1.3 * math.pi * 2)
        return (0.25 + 0.75 * self._luck(t, 5)) * (0.8 + 0.2 * flicker)


def _film(t: float) -> float:
    """Its whole number counts the shots. It runs unevenly, so that their lengths differ."""
    return t + 0.5 + 0.9 * abs(t * 0.4 % 1 * 2 - 1)
