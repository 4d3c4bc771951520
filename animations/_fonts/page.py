"""Lays a text out."""

from __future__ import annotations

from .. import _checks as checks
from . import BUILT_IN, load

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_ROWS_FOR_EACH_SIZE = 16  # a built-in font is drawn twice as large on twice as many


def lay_out(text: Any, name: Any, font: Any, cells: Any, align: str, scroll: str) -> Any:
    """The text's page, and its font, which is loaded unless it is given.

    A page is a dict, so that it keeps no code loaded. Its `glyphs` are each a column, a row, dots
    and a colour, and it moves by `travel` cells in a pass.
    """
    text, inks = _characters(text)
    font, is_built_in = font or load(name, cells.height), name is None or name in BUILT_IN
    size = max(1, cells.height // _ROWS_FOR_EACH_SIZE) if is_built_in else 1
    columns, rows, lines = -(-cells.width // size), cells.height // size, [(0, len(text))]
    if scroll == "up":
        from .word_wrap import wrapped

        lines = wrapped(text, font, columns)
    placed: list[Any] = []
    for number, (start, end) in enumerate(lines):
        glyphs, width = font.line(text[start:end])
        left = (columns - width) * ("left", "center", "right").index(align) // 2
        # The built-in fonts' last row is only for tails, so an odd row to spare goes above.
        top, travel = (rows - font.height + 1) // 2, 0
        if scroll == "up":
            top = rows + number * (font.height + 1)
            travel = top + font.height
        elif scroll == "left" or (scroll == "auto" and width > columns):
            left, travel = columns, columns + width
        placed += [(left + x, top, dots, ink) for (x, dots), ink in zip(glyphs, inks[start:end])]
    page = {"glyphs": placed, "colors": sorted(set(inks), key=str) or [None], "travel": travel}
    page.update(height=font.height, size=size, scroll=scroll, is_built_in=is_built_in)
    return page, font


def _characters(text: Any) -> tuple[str, list[Any]]:
    """All its words, and each character's colour or None."""
    joined, inks = "", []
    for run in text if isinstance(text, list) else [text]:
        words, color = run if isinstance(run, (tuple, list)) and len(run) == 2 else (run, None)
        if not isinstance(words, str):
            raise TypeError(
                f"text must be a string, or a list of (words, color), not {checks.brief(words)}: "
                + "use str()"
            )
        joined += words
        inks += [None if color is None else checks.rgb(color)] * len(words)
    return joined, inks
