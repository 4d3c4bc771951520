"""Fonts for `Text`: the built-in ones, and a user's BDF or PCF file."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Glyph = tuple[int, int, bytes]  # where its dots begin, how far the pen moves, and the dots

BUILT_IN = ("large", "small", "narrow")
_ALWAYS_KEPT = "0123456789: "  # so that a clock never waits for a file


def load(name: Any, rows: int) -> Font:
    """Load a font by name or path, for so many rows. None picks the larger built-in that fits."""
    if name is None or name in BUILT_IN:
        from .built_in import BuiltIn

        return BuiltIn(name or ("small" if rows < 7 else "large"), rows)
    from .from_file import FromFile

    return FromFile(str(name), rows)


class Font:
    """A subclass reads one glyph at a time, with `_read(character)`."""

    _read: Any

    def __init__(self, height: int) -> None:
        self.height = height
        self.glyphs: dict[str, Glyph] = {}

    def line(self, text: str) -> tuple[list[tuple[int, bytes]], int]:
        """Each character's column and dots, and the line's width without the last gap.

        The dots go column by column, `height` bytes from the top, and are 255 where lit.
        """
        glyphs = {}
        for character in set(_characters(text + _ALWAYS_KEPT)):
            glyphs[character] = self.glyphs.get(character) or self._read(character)
        self.glyphs = glyphs
        placed, pen, start, end = [], 0, 0, 0
        for character in _characters(text):
            left, advance, dots = glyphs[character]
            placed.append((pen + left, dots))
            start = min(start, pen + left)
            end = max(end, pen + advance - 1, pen + left + len(dots) // self.height)
            pen += advance
        return [(x - start, dots) for x, dots in placed] if start else placed, end - start

    def _box(self, width: int, top: int, bottom: int) -> Glyph:
        """The glyph for a character that the font lacks."""
        side = bytes(255 * (top <= row <= bottom) for row in range(self.height))
        middle = bytes(255 * (row in (top, bottom)) for row in range(self.height))
        return 0, width + 1, side + middle * (width - 2) + side


def _characters(text: str) -> list[str]:
    """As slices, since a board keeps for good each character that it takes in any other way."""
    return [text[at : at + 1] for at in range(len(text))]
