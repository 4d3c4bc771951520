"""Formulas of place and time, which an effect builds once, in `prepare`.

    class Tunnel(Effect):
        def prepare(self, at):
            return fields.drift(at.angle, 0.25), fields.wave(at.radius * 2, -1)

A field has a number for each pixel at each time. Fields combine by `+`, `-` and `*`, and have
`ramp`, `bump` and `wrap`. Wherever a field takes a plain number, it also takes a function of `t`.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._build.algebra import Field
    from .layout import Layout


def drift(places: Any, rate: Any = 0) -> Field:
    """`places + rate * t`. With no rate, it makes a field of an array or of a function of `t`.

    `rate` may be an array too. It is then rounded to 256 steps, each a whole number of 240ths.
    """
    return _sources().drift(places, rate)


def wave(turns: Any, rate: Any = 0) -> Field:
    """`animations.wave(turns + rate * t)`: a swing from 0 up to 1 and back, once for each turn."""
    return _sources().wave(turns, rate)


def noise(
    at: Layout,
    scale: float = 1,
    rate: Any = 1,
    *,
    wind: tuple[float, float] = (0, 0),
    stretch: tuple[float, float] = (1, 1),
    waves: int = 4,
) -> Field:
    """Smooth noise from 0 to 1, like clouds. It keeps mostly between 0.2 and 0.8.

    About `scale` of its largest features fit across a 16 x 16 matrix, and they change shape at
    `rate`. The `wind` carries them right and down, in such matrices a period. `stretch` makes them
    wider and taller. Each of its `waves` adds finer detail, and takes time.
    """
    terms = list(_sources().noise_waves(at.geometry, scale, rate, wind, stretch, waves))
    return _sources().of_terms(terms, len(at))


def _sources() -> Any:
    """Effects keep this module, so the code that a board is to unload is in another."""
    from ._build import sources

    return sources
