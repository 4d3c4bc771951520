"""A palette that scrolls."""

from __future__ import annotations

from animations import Effect, Option, fields

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout


class Gradient(Effect):
    """The palette, laid along the pixels and scrolling. By default a rainbow.

        Gradient(pixels, palette=palettes.SUNSET, repeats=2)

    `repeats` is how many times the palette fits. On an area it moves toward `angle`, in degrees
    clockwise from the right.
    """

    repeats = Option("repeats", 1.0, 0, 1000)
    angle = Option("angle", 45.0)
    scrolls_palette = True

    def prepare(self, at: Layout) -> Any:
        return fields.drift(at.geometry.toward(self.angle) * self.repeats, -1)
