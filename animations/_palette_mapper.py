"""Maps the places of an effect's lights onto a palette."""

from __future__ import annotations

from ._math import frames, shading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .palette import Palette


class PaletteMapper:
    """Colours a renderer's lights from one palette, with its `shader`.

    If it `scrolls`, a step of 1 goes there and back along a palette that is not cyclic.
    """

    def __init__(self, palette: Palette, scrolls: bool, renderer: Any, count: int) -> None:
        self.palette, self.is_cyclic = palette, scrolls or palette.cyclic
        self.shader = shading.Shader(count, renderer.has_many_lights)
        self.pace = 2 if scrolls and not palette.cyclic else 1
        self.table: Any = None
        self.colors: Any = None  # each pixel's red, green and blue, where the places never move
        if renderer.needs_table and min(palette._colors) < max(palette._colors):
            self.still = renderer.still_places
            size = frames.TABLE_SIZE
            self.table = table(palette, size, size if palette.cyclic else size / 2)
            if self.still:
                frame = frames.Frame.shared("spare", count)
                self.still.run(0)
                self.shader.look_up(frame, self.table, self.is_cyclic, self.still.value)
                try:  # three small arrays find holes more easily than a frame
                    self.colors = [channel.copy() for channel in frame.channels]
                except MemoryError:  # they are then looked up in each frame, like any others
                    return
                self.release()

    def release(self) -> None:
        if self.table:
            frames.recycle(self.table)
            self.table = None

    def shade(self, place: Any, level: Any) -> None:
        """Add a light. Its place is a colour, a float or an array."""
        if self.colors:
            self.shader.add(self.colors, level)
        elif place.__class__ is tuple:
            self.shader.add(place, level)
        elif place.__class__ is float or not self.table:
            place = place * self.pace if place.__class__ is float else 0
            self.shader.add(self.palette.color_at(place), level)
        else:
            if self.still:
                self.still.run(0)
            self.shader.add_mapped(self.table, self.is_cyclic, place, level)


def table(palette: Palette, size: int, scale: float) -> Any:
    """Its colours from place 0 on, as far as there and back, at `scale` entries to a place."""
    colors = palette._colors
    places = list(palette._places or (at / (len(colors) - 1) for at in range(len(colors))))
    if not palette.cyclic:
        places = [min(place, 1) for place in places]
        places += [2 - place for place in places[::-1]]
        colors += tuple(reversed(colors))
    return shading.table(tuple(place * scale for place in places), colors, size)
