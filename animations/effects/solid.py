"""One steady colour."""

from __future__ import annotations

from animations import Effect, Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layout


class Solid(Effect):
    """One steady colour, by default a warm white: `Solid(pixels, color=0xFF2000)`.

    Of a palette it shows the colour at place 1.
    """

    default_palette = Palette([0xFF8A37])
    flat_color = True

    def prepare(self, at: Layout) -> float:
        return 1.0
