"""Reads and writes a layer's pixels, as those of a strip. Effects need none of it."""

from __future__ import annotations

from array import array

from . import _checks as checks
from ._math import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def read(layer: Any, index: Any) -> Any:
    if isinstance(index, slice):
        return [read(layer, each) for each in range(len(layer))[index]]
    at = _index_of(layer, index)
    pixel = layer._drawn.pixels[at] if layer._drawn and at < len(layer) else 0
    rgb = pixel >> 16 & 255, pixel >> 8 & 255, pixel & 255
    return rgb + (pixel >> 24,) if layer._context.white else rgb


def write(layer: Any, index: Any, value: Any) -> None:
    if not isinstance(index, slice):
        at, pixel = _index_of(layer, index), _pixel_for(layer, value)
        if at < len(layer):  # else it is a gap in the grid
            layer._open().pixels[at] = pixel
        return
    places = range(len(layer))[index]
    colors = _one_each(value, len(places), layer.bpp)
    if layer.bpp == 4 or not _are_packed(colors):
        colors = [_pixel_for(layer, color) for color in colors]
    pixels = layer._open().pixels
    if len(places) > 1 and places[1] - places[0] == 1:
        memoryview(pixels)[places[0] : places[-1] + 1] = array("I", colors)
    else:
        for place, pixel in zip(places, colors):
            pixels[place] = pixel


def blit(layer: Any, rgb: Any, start: int) -> None:
    source = memoryview(rgb)
    if getattr(source, "ndim", 1) > 1 or not getattr(source, "contiguous", True):  # on CPython
        source = memoryview(source.tobytes())
    count, rest = divmod(len(source), 3)
    if rest or not 0 <= start <= len(layer) - count or getattr(rgb, "itemsize", 1) != 1:
        raise ValueError(
            f"cannot blit {len(source)} values at pixel {start} of {len(layer)}: "
            + "give bytes, three for each pixel, and no more pixels than fit"
        )
    if count:
        run, flat = layer._open().part(start, count), np.frombuffer(source, dtype=np.uint8)
        run.fill()
        for index, channel in enumerate(run.channels):
            channel += flat[index::3]
        if layer._context.white:
            layer._context.white.move_greys(run)


def _index_of(layer: Any, index: Any) -> int:
    """For a cell that has no pixel, it is past the last one."""
    if not isinstance(index, tuple):
        if not -len(layer) <= index < len(layer):
            raise IndexError(f"there is no pixel {index} on a layer of {len(layer)}")
        return index % len(layer)
    if len(index) != 2 or not all(isinstance(at, int) or hasattr(at, "__index__") for at in index):
        raise TypeError(f"a cell is two whole numbers, as in layer[3, 0], not {index}")
    cells = layer._open_cells()
    if not (-cells.width <= index[0] < cells.width and -cells.height <= index[1] < cells.height):
        raise IndexError(
            f"there is no cell ({index[0]}, {index[1]}) in a grid of {cells.width} x {cells.height}"
        )
    return cells.rows[index[1]][index[0]]


def _pixel_for(layer: Any, color: Any) -> int:
    if layer._context.is_animating and type(color) is tuple and len(color) == 3:
        # Adafruit's MatrixRain counts on levels over 255 wrapping round, as on a board.
        color = int(color[0]) & 255, int(color[1]) & 255, int(color[2]) & 255
    return layer._pixel_for(color)


def _are_packed(colors: Any) -> bool:
    """Whether they are a list of 0xRRGGBB, which can be stored at once."""
    try:
        is_whole = isinstance(colors, list) and type(sum(colors)) is int
        return is_whole and min(colors) >= 0 and not max(colors) >> 24
    except (TypeError, ValueError):
        return False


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
