"""Stars."""

from __future__ import annotations

from animations import Effect, Option, fields, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_SLOWEST, _FASTEST = 0.6, 1.4  # a star's pace, as a share of the usual one
_LEAST_RATE = 0.007


class Twinkle(Effect):
    """Each pixel swells and fades in its own time: `Twinkle(pixels, density=0.5)`.

    `density` is the share of the pixels that are lit at once.
    """

    density = Option("density", 0.25, 0.01, 1)
    default_palette = palettes.STARLIGHT
    default_period = 2.0
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        count, density = len(at), self.density
        rates = self.random.array(count)
        rates *= (_FASTEST - _SLOWEST) * density
        rates += _SLOWEST * density + _LEAST_RATE
        turns = fields.drift(self.random.array(count), rates).wrap()
        return self.random.array(count), turns.bump(0.5, density) ** 2
