"""The native PixelBuf also takes a slice as a flat run of levels: red, green, blue, red, ..."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def is_flat(value: Any, count: int, bpp: int) -> bool:
    if not count or _length(value) != count * bpp:
        return False
    if isinstance(value, (bytes, bytearray)):
        return True
    return all(_length(level) is None and level < 256 for level in value)


def unflattened(value: Any, count: int, bpp: int) -> Any:
    """A colour for each of so many pixels if the value is flat, and else the value."""
    if not is_flat(value, count, bpp):
        return value
    return [tuple(value[at : at + bpp]) for at in range(0, len(value), bpp)]


def _length(value: Any) -> int | None:
    try:  # a board's built-in types have no `__len__` to look for
        return None if isinstance(value, int) else len(value)
    except TypeError:
        return None
