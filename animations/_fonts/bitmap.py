"""What the readers of BDF and PCF share: a glyph's box, and its rows of bits."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

_LARGEST = 128  # dots


def checked(box: Sequence[int]) -> Sequence[int]:
    """A width, a height, and where the lower left corner is from the pen."""
    if len(box) != 4 or min(box[:2]) < 0 or max(map(abs, box)) > _LARGEST:
        raise ValueError(f"a box must be four numbers up to {_LARGEST}")
    return box


def lit_dots(advance: int, box: Sequence[int], rows: Sequence[Sequence[int]], flip: int) -> tuple:
    """The advance, and each lit dot as (x, y) from the pen, with y = 1 just above the baseline.

    The dot at x is bit `x ^ flip` of its row's bytes.
    """
    width, height, left, bottom = box
    if len(rows) != height or not 0 <= advance <= 2 * _LARGEST:
        raise ValueError("a glyph does not match its size")
    return advance, [
        (left + x, bottom + height - down)
        for down, row in enumerate(rows)
        for x in range(width)
        if row[(x ^ flip) >> 3] >> ((x ^ flip) & 7) & 1
    ]
