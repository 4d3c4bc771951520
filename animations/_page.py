"""Lays a text out."""

from __future__ import annotations

from . import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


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
        self.runs, self.height, self.is_upward = runs, font.height, scroll == "up"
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
