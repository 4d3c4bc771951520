"""Draws a text's letters as they scroll. A *page* is what `_fonts.page` makes."""

from __future__ import annotations

from array import array

from ._checks import packed
from ._layouts.cells import indices
from ._math import ON_BOARD, floats, frames, mixer, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._math import Array


class Lettering:
    """Draws a page's letters, one colour after another.

    Each pixel has a pair of bytes: its light at a whole step of their travel, and at the next.
    """

    needs_table = False

    def __init__(self, layout: Any, page: Any) -> None:
        cells, count, size = layout._cells(), len(layout), page["size"]
        # The window has a column and a row to spare, for the next step.
        self.shape = columns, rows = -(-cells.width // size) + 1, -(-cells.height // size) + 1
        places = (x // size * rows + y // size for x, y in zip(cells.xs, cells.ys))
        self.places, self.layout = indices(places, columns * rows), layout
        self.pairs = {color: np.zeros(count, dtype=np.uint16) for color in page["colors"]}
        self.mixed = np.zeros(count, dtype=np.uint16)
        self.high = _halves(self.mixed)[1]
        self.drawn: Any = None, 0
        self.page = page
        self.colors: list[Any] = []  # the last palettes, each with its pixels' colours
        self.has_many_lights = len(page["colors"]) > 1

    def use(self, page: Any) -> None:
        self.page = page

    def release(self) -> None:
        for _, frame in self.colors:
            frames.recycle(frame.pixels)

    def evaluate(self, t: float) -> None:
        self.t = t

    def draw(self, frame: Any, mapper: Any) -> None:
        mapper.shader.begin(frame)
        for color in self.page["colors"]:
            self.mix(self.page, self.t, color)
            levels = self if ON_BOARD else floats(self.high) / 255
            mapper.shader.add(color or self.colors_from(mapper.palette), levels)
        mapper.shader.end()

    def levels(self, page: Any, t: float) -> Array:
        """Each pixel's byte, for letters of any colour."""
        total = np.zeros(len(self.high))
        for color in page["colors"]:
            self.mix(page, t, color)
            total += self.high
        return total

    def colors_from(self, palette: Any) -> Any:
        """One colour, or else each pixel's. The palette runs from left to right."""
        if min(palette._colors) == max(palette._colors):
            return palette.color_at(0)
        for known, frame in self.colors:
            if known is palette:
                return frame.channels
        cells, (xs, side, margin) = self.layout._cells(), self.layout._axes[0]
        left = float(np.min(xs)) / side + margin
        width = (1 - 2 * left) / max(1, cells.width - 1)
        colors = [packed(palette.color_at(left + x * width)) for x in range(cells.width)]
        frame = frames.Frame(len(xs))
        mixer.pick(frame.pixels, array("I", colors), memoryview(cells.xs))
        self.colors = self.colors[-1:] + [(palette, frame)]
        return frame.channels

    def mix(self, page: Any, t: float, color: Any) -> None:
        step, part = divmod(t % 1 * page["travel"], 1)
        if page is not self.drawn[0] or step != self.drawn[1]:
            self.drawn = page, step
            for ink, pairs in self.pairs.items():
                mixer.pick(
                    memoryview(pairs), memoryview(self.window(page, int(step), ink)), self.places
                )
        # It lingers near whole steps, since two columns at half light look like one fat one.
        part = part * part * (3 - 2 * part)
        mixed, (here, after) = self.mixed, _halves(self.pairs[color])
        mixed -= mixed
        mixed += after
        mixed -= here
        mixed *= round(256 * part * part * (3 - 2 * part))
        self.high += here

    def window(self, page: Any, step: int, ink: Any) -> Array:
        """The pair of bytes for each cell, column by column."""
        (columns, rows), height = self.shape, page["height"]
        shift_x, shift_y = (0, step) if page["scroll"] == "up" else (step, 0)
        pairs = np.zeros(columns * rows, dtype=np.uint16)
        window = np.frombuffer(pairs, dtype=np.uint8).reshape((columns, 2 * rows))[:, ::2]
        for x, y, dots, color in page["glyphs"]:
            x, y, width = x - shift_x, y - shift_y, len(dots) // height
            if -width < x < columns and -height < y < rows and color == ink and dots:
                glyph = np.frombuffer(dots, dtype=np.uint8).reshape((width, height))
                part = window[max(0, x) : x + width, max(0, y) : y + height]
                part += glyph[max(0, -x) : columns - x, max(0, -y) : rows - y]
        (here, after), ahead = _halves(pairs), 1 if page["scroll"] == "up" else rows
        after = after[:-ahead]
        after += here[ahead:]
        return pairs


def _halves(pairs: Array) -> tuple[Array, Array]:
    both = np.frombuffer(pairs, dtype=np.uint8)
    return both[::2], both[1::2]
