"""Lays a text out, and finds the pixels that its letters light as it scrolls."""

from __future__ import annotations

from . import _checks as checks
from ._layouts.cells import indices
from ._math import mixer, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._math import Array


def runs_of(text: Any) -> list[tuple[str, Any]]:
    """Its words, each with a colour or None."""
    runs = []
    for run in text if isinstance(text, list) else [text]:
        words, color = run if isinstance(run, (tuple, list)) and len(run) == 2 else (run, None)
        if not isinstance(words, str):
            raise TypeError(
                f"text must be a string, or a list of (words, color), not {checks.brief(words)}: "
                + "use str()"
            )
        runs.append((words, None if color is None else checks.rgb(color)))
    return runs


class Page:
    """Each glyph's column, row, dots and colour. It moves by `travel` cells in a pass."""

    def __init__(self, runs: list[Any], font: Any, room: Any, align: str, scroll: str) -> None:
        self.runs, self.font, self.is_upward = runs, font, scroll == "up"
        inks = [color for words, color in runs for _ in words]
        self.colors = sorted(set(inks), key=str) or [None]
        text, (columns, rows) = "".join(words for words, _ in runs), room
        self.glyphs: list[Any] = []
        lines = [(0, len(text))]
        if self.is_upward:
            from ._word_wrap import wrapped

            lines = wrapped(text, font, columns)
        for number, (start, end) in enumerate(lines):
            glyphs, width = font.line(text[start:end])
            left = (columns - width) * ("left", "center", "right").index(align) // 2
            # The built-in fonts' last row is only for tails, so an odd row to spare goes above.
            top, self.travel = (rows - font.height + 1) // 2, 0
            if self.is_upward:
                top = rows + number * (font.height + 1)
                self.travel = top + font.height
            elif scroll == "left" or (scroll == "auto" and width > columns):
                left, self.travel = columns, columns + width
            self.glyphs += [(left + x, top, g, ink) for (x, g), ink in zip(glyphs, inks[start:end])]


class Lettering:
    """The light of the letters of one colour.

    Each pixel has a pair of bytes: its light at a whole step of their travel, and at the next.
    """

    def __init__(self, cells: Any, size: int, color: Any) -> None:
        # The window has a column and a row to spare, for the next step.
        self._shape = columns, rows = -(-cells.width // size) + 1, -(-cells.height // size) + 1
        places = (x // size * rows + y // size for x, y in zip(cells.xs, cells.ys))
        self._places, self._color = indices(places, columns * rows), color
        self._window = np.zeros(columns * rows, dtype=np.uint16)
        self._pairs, self._mixed = (np.zeros(len(cells.xs), dtype=np.uint16) for _ in range(2))
        self._here, self._after = _halves(self._pairs)
        self._levels = _halves(self._mixed)[1]
        self._drawn: Any = None

    def at(self, page: Page, t: float) -> Array:
        step, part = divmod(t % 1 * page.travel, 1)
        if self._drawn != (page, step):
            self._drawn = page, step
            self._fill(page, int(step))
            mixer.pick(memoryview(self._pairs), memoryview(self._window), self._places)
        # It lingers near whole steps, since two columns at half light look like one fat one.
        part = part * part * (3 - 2 * part)
        mixed, levels = self._mixed, self._levels
        mixed -= mixed
        mixed += self._after
        mixed -= self._here
        mixed *= round(256 * part * part * (3 - 2 * part))
        levels += self._here
        return levels

    def _fill(self, page: Page, step: int) -> None:
        (columns, rows), height = self._shape, page.font.height
        shift_x, shift_y = (0, step) if page.is_upward else (step, 0)
        self._window -= self._window
        here, after = _halves(self._window)
        window = np.frombuffer(self._window, dtype=np.uint8).reshape((columns, 2 * rows))[:, ::2]
        for x, y, dots, color in page.glyphs:
            x, y, width = x - shift_x, y - shift_y, len(dots) // height
            if -width < x < columns and -height < y < rows and color == self._color and dots:
                glyph = np.frombuffer(dots, dtype=np.uint8).reshape((width, height))
                part = window[max(0, x) : x + width, max(0, y) : y + height]
                part += glyph[max(0, -x) : columns - x, max(0, -y) : rows - y]
        ahead = 1 if page.is_upward else rows
        after = after[:-ahead]
        after += here[ahead:]


def _halves(pairs: Array) -> tuple[Array, Array]:
    both = np.frombuffer(pairs, dtype=np.uint8)
    return both[::2], both[1::2]
