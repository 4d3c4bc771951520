"""Makes the program's strips take and give pixels as the firmware's PixelBuf does.

Where a board raises and the Python PixelBuf does not, the program goes on, with one warning.
"""

from __future__ import annotations

from numbers import Integral, Real
from typing import Any

from .link import warn_once


class FirmwareRules:
    """The driver's `pixel_rules`."""

    def scale(self, brightness: float) -> float:
        return int(brightness * 256) / 256

    def read(self, found: Any, is_slice: bool) -> Any:
        return tuple(map(tuple, found)) if is_slice else tuple(found)

    def colors(self, value: Any, count: int, bpp: int) -> Any:
        size = len(value) if hasattr(value, "__len__") else None
        if size == count * bpp and isinstance(value, (bytes, bytearray)):
            return value
        if size == count:  # even (255, 0, 0), which on three pixels is three colours
            return list(map(self.color, value))
        if size == count * bpp:
            return list(map(self.color, zip(*[iter(value)] * bpp)))
        is_color = isinstance(value, tuple) and size in (3, 4) and isinstance(value[0], Real)
        if size is not None and size < count and not is_color:
            raise ValueError(f"A slice of {count} pixels needs {count} colours, not {size}")
        warn_once(
            "A board raises an error unless a slice is given one colour for each of its pixels. "
            "To fill one, write pixels[a:b] = [color] * (b - a)."
        )
        return list(map(self.color, [value] * count if size is None or is_color else value[:count]))

    def color(self, value: Any) -> Any:
        if isinstance(value, Real):
            return int(value) & 0xFFFFFF  # type: ignore[call-overload]
        if not isinstance(value, (tuple, list)) and hasattr(value, "__len__"):
            warn_once(
                f"A board raises TypeError for a {type(value).__name__} as a colour: "
                "make it a tuple."
            )
        levels = list(value)
        if len(levels) == 4 and not isinstance(levels[3], Integral):
            levels[3] *= 255  # meant for a DotStar's brightness
        return tuple(map(_low_byte, levels))


def _low_byte(level: Any) -> int:
    if isinstance(level, bool):
        warn_once("A board raises TypeError for True or False as a level: give a number.")
    if isinstance(level, Integral):
        return int(level) & 255
    if not isinstance(level, Real):
        raise TypeError(f"A colour's levels must be numbers, not {level!r}")
    return int(min(float(level), 2**32 - 1)) & 255 if float(level) > 0 else 0
