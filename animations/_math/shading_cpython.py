"""Colours frames from a palette, in numpy."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING, Any

from . import floats, np
from .frames_cpython import TABLE_SIZE, Frame

if TYPE_CHECKING:
    from collections.abc import Sequence

    from . import Array

# Converting a Python number can cost more than the operation itself.
_HALF, _FULL = floats(0.5), floats(255)
_LAP, _TWO_LAPS = floats(TABLE_SIZE), floats(2 * TABLE_SIZE)
_TABLE_MASK = np.array(TABLE_SIZE - 1, np.intp)


@lru_cache(maxsize=64)
def table(stops: tuple[float, ...], colors: tuple[int, ...], size: int) -> Any:
    """So many colours, blended between `stops`, which count entries."""
    entries = Frame(size)
    for channel, shift in zip(entries.channels, (16, 8, 0)):
        levels = [color >> shift & 255 for color in colors]
        channel[:] = np.interp(np.arange(size), stops, levels) + 0.5
    return entries.packed, floats(entries.channels)


class Shader:
    """Draws lights on a frame: `begin`, then `add` or `add_mapped` for each light, then `end`.

    `places` and `levels` come from nodes or from `convert`. `levels` may also be one float.
    """

    def __init__(self, count: int, has_many_lights: bool = False) -> None:
        self._has_many_lights = has_many_lights
        self._rgb: Any = None

    def begin(self, frame: Frame) -> None:
        self._frame = frame
        self._light: Array = None
        frame.packed.fill(0)

    def add(self, rgb: Sequence[Any], levels: Any) -> None:
        """Add one colour, or three channels that never change, times each pixel's level."""
        if isinstance(levels, float) and isinstance(rgb[0], int) and not self._has_many_lights:
            red, green, blue = (int(part * levels + 0.5) for part in rgb)
            self._frame.fill(red << 16 | green << 8 | blue)
            return
        if rgb is not self._rgb:  # places that never move bring the same channels in each frame
            self._rgb, self._colors = rgb, floats(rgb).reshape(3, -1)
        self._add(self._colors * levels)

    def add_mapped(self, entries: Any, is_cyclic: bool, places: Any, levels: Any) -> None:
        """Add a table's colours. `places` are halved, so that 1 is a lap there and back."""
        if isinstance(levels, float) and levels == 1 and not self._has_many_lights:
            self.look_up(self._frame, entries, is_cyclic, places)
            return
        light = entries[1].take(_indices(is_cyclic, places), 1, None, "clip")
        light *= levels
        self._add(light)

    def look_up(self, frame: Frame, entries: Any, is_cyclic: bool, places: Any) -> None:
        entries[0].take(_indices(is_cyclic, places), 0, frame.packed, "clip")

    def end(self) -> None:
        light = self._light
        if light is not None:
            if self._has_many_lights:
                np.minimum(light, _FULL, out=light)
            light += _HALF
            red, green, blue = self._frame.channels
            light = light.astype(np.uint8)
            red[:], green[:], blue[:] = light[0], light[1], light[2]  # quicker than unpacking

    def _add(self, light: Array) -> None:
        self._light = light if self._light is None else self._light + light


def _indices(is_cyclic: bool, places: Array) -> Array:
    indices = (places * (_TWO_LAPS if is_cyclic else _LAP)).astype(np.intp)
    indices &= _TABLE_MASK
    return indices
