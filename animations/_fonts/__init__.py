"""Fonts for `Text`: the built-in ones, and a user's file."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

BUILT_IN = ("small", "large")


def load(name: Any, rows: int) -> Font:
    """The font with this name or path, for so many rows. None is the largest that fits."""
    if name is None or name in BUILT_IN:
        from .drawn import Drawn

        return Drawn(rows if name is None else 5 if name == "small" else max(7, rows))
    from .bdf import Bdf

    return Bdf(str(name), rows)


class Font:
    height: int
    load: Any
    glyph: Any

    def line(self, text: str) -> tuple[list[tuple[int, bytes]], int]:
        """Each character's column and dots, and the width of the line.

        The dots go column by column, `height` bytes from the top, and are 255 where lit.
        """
        self.load(text)
        placed, pen = [], 0
        for character in text:
            placed.append((pen, self.glyph(character)))
            pen += len(placed[-1][1]) // self.height
        return placed, pen - (bool(text) and not any(placed[-1][1][-self.height :]))


def box(width: int, top: int, bottom: int, height: int) -> bytes:
    """What stands for a character that a font lacks."""
    side = bytes(255 * (top <= row <= bottom) for row in range(height))
    middle = bytes(255 * (row in (top, bottom)) for row in range(height))
    return side + middle * (width - 2) + side + bytes(height)
