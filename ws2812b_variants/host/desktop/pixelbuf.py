"""Makes the program's strips take and give pixels as the firmware's PixelBuf does.

Where a board raises and the Python PixelBuf does not, the program goes on, with one warning.
"""

from __future__ import annotations

from numbers import Integral, Real
from typing import Any

from ..._frame.pixels_cpython import Pixels
from ...driver import WS2812B
from .link import warn_once


class NativePixels(Pixels):
    _asked = 1.0

    @property
    def brightness(self) -> float:
        return self._asked

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._asked = value
        vars(Pixels)["brightness"].fset(self, int(value * 256) / 256)

    def __getitem__(self, index: Any) -> Any:
        found = super().__getitem__(index)
        return tuple(map(tuple, found)) if isinstance(index, slice) else tuple(found)

    def __setitem__(self, index: Any, value: Any) -> None:
        if isinstance(index, slice):
            value = self._for_slice(value, len(range(len(self))[index]))
        super().__setitem__(index, value)

    def _for_slice(self, value: Any, count: int) -> Any:
        size = len(value) if hasattr(value, "__len__") else None
        if size == count * self.bpp and isinstance(value, (bytes, bytearray)):
            return value
        if size == count:  # even (255, 0, 0), which on three pixels is three colours
            return [self._parse_color(each)[: self.bpp] for each in value]
        if size == count * self.bpp:
            levels = iter(value)
            return [self._parse_color(each)[: self.bpp] for each in zip(*[levels] * self.bpp)]
        is_color = isinstance(value, tuple) and size in (3, 4) and isinstance(value[0], Real)
        if size is not None and size < count and not is_color:
            raise ValueError(f"A slice of {count} pixels needs {count} colours, not {size}")
        warn_once(
            "A board raises an error unless a slice is given one colour for each of its pixels. "
            "To fill one, write pixels[a:b] = [color] * (b - a)."
        )
        return self._for_slice(
            [value] * count if size is None or is_color else value[:count], count
        )

    def _parse_color(self, value: Any) -> Any:
        if isinstance(value, Real):
            return super()._parse_color(int(value) & 0xFFFFFF)  # type: ignore[call-overload]
        if not isinstance(value, (tuple, list)) and hasattr(value, "__len__"):
            warn_once(
                f"A board raises TypeError for a {type(value).__name__} as a colour: "
                "make it a tuple."
            )
        levels = list(value)
        if len(levels) == 4 and not isinstance(levels[3], Integral):
            levels[3] *= 255  # meant for a DotStar's brightness
        return super()._parse_color(tuple(map(_low_byte, levels)))


def _low_byte(level: Any) -> int:
    if isinstance(level, bool):
        warn_once("A board raises TypeError for True or False as a level: give a number.")
    if isinstance(level, Integral):
        return int(level) & 255
    if not isinstance(level, Real):
        raise TypeError(f"A colour's levels must be numbers, not {level!r}")
    return int(min(float(level), 2**32 - 1)) & 255 if float(level) > 0 else 0


def install() -> None:
    WS2812B.__bases__ = (NativePixels,)
    WS2812B._scaling = vars(NativePixels)["brightness"]
