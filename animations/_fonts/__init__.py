"""Fonts for `Text`. Each has a `height`, and `load(text)`, after which `glyph(character)` works.

A glyph is its columns from the left, each of `height` bytes from the top: 255 where it is lit. The
gap to the next glyph is part of it.
"""


def box(width: int, top: int, bottom: int, height: int) -> bytes:
    """What stands for a character that a font lacks."""
    side = bytes(255 * (top <= row <= bottom) for row in range(height))
    middle = bytes(255 * (row in (top, bottom)) for row in range(height))
    return side + middle * (width - 2) + side + bytes(height)
