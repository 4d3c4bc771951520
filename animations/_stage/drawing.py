"""Reads and writes a layer's pixels, as those of a strip. Effects, which blit, need none of it."""

from __future__ import annotations

from struct import pack

from .._base import checks
from .._kit import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .surface import Surface

_MANY = 8  # so many pixels are set sooner as an array


def read(surface: Surface, index: Any) -> Any:
    if isinstance(index, tuple) and (index := _pixel_at(surface, index)) < 0:
        return (0,) * surface.setting.width
    if isinstance(index, slice):
        return [read(surface, each) for each in range(surface.count)[index]]
    at = _offset(surface, index)
    return tuple(surface.drawn()[at : at + surface.setting.width])


def write(surface: Surface, index: Any, value: Any) -> None:
    if isinstance(index, tuple) and (index := _pixel_at(surface, index)) < 0:
        return  # a gap in the grid
    if not isinstance(index, slice):
        _set(surface, _offset(surface, index), value)
        return
    places = range(surface.count)[index]
    width = surface.setting.width
    is_whole = len(places) == surface.count and places[0] == 0
    if is_whole and isinstance(value, (bytes, bytearray)) and len(value) == width * len(places):
        surface.drawn()[:] = value
        return
    colors = _one_each(value, len(places), width)
    is_run = width == 3 and len(places) >= _MANY and places[1] - places[0] == 1
    if not (is_run and _paste(surface, places[0], colors)):
        for place, color in zip(places, colors):
            _set(surface, width * place, color)


def _pixel_at(surface: Surface, cell: Any) -> int:
    from .._base.cells import cells_of

    if len(cell) != 2 or not all(
        isinstance(each, int) or hasattr(each, "__index__") for each in cell
    ):
        raise TypeError(f"a cell is two whole numbers, as in layer[3, 0], not {cell}")
    return cells_of(surface.layer.layout).pixel_at(*cell)


def _offset(surface: Surface, index: int) -> int:
    if not -surface.count <= index < surface.count:
        raise IndexError(f"there is no pixel {index} on a layer of {surface.count}")
    return surface.setting.width * (index % surface.count)


def _set(surface: Surface, at: int, color: Any) -> None:
    setting, drawn = surface.setting, surface.drawn()
    if setting.drawing and type(color) is tuple and len(color) == 3:
        # Adafruit's MatrixRain counts on levels over 255 wrapping round, as on a board.
        red, green, blue = color
        color = int(red) & 255, int(green) & 255, int(blue) & 255
    elif not setting.white:
        color = checks.rgb(color, False)
    if setting.white:
        drawn[at], drawn[at + 1], drawn[at + 2], drawn[at + 3] = setting.white.rgbw(color)
    else:
        drawn[at], drawn[at + 1], drawn[at + 2] = color


def _paste(surface: Surface, start: int, colors: Any) -> bool:
    """Set a run of pixels at once, if all their colours are 0xRRGGBB."""
    try:
        if type(sum(colors)) is not int or min(colors) < 0 or max(colors) >> 24:
            return False
    except TypeError:
        return False
    count = len(colors)
    words = np.frombuffer(pack(f">{count}I", *colors), dtype=np.uint8).reshape((count, 4))
    run = surface.drawn()[3 * start : 3 * (start + count)]
    run[:] = bytes(3 * count)
    rows = np.frombuffer(run, dtype=np.uint8).reshape((count, 3)).transpose()
    rows += words.transpose()[1:]
    return True


def _one_each(value: Any, count: int, width: int) -> Any:
    """The colours for a slice. One colour fills it, and they may be a flat run of levels."""
    if isinstance(value, int) or (
        isinstance(value, tuple)
        and len(value) in (3, 4)
        and all(isinstance(part, (int, float)) and part < 256 for part in value)
    ):
        return [value] * count
    if len(value) == width * count and not any(map(checks.length, value)):
        return [tuple(value[at : at + width]) for at in range(0, len(value), width)]
    if len(value) != count:
        raise ValueError(f"a slice of {count} pixels needs {count} colors, not {len(value)}")
    return value
