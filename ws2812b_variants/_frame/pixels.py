"""The Python PixelBuf, made to behave as the native one does."""

from __future__ import annotations

from adafruit_pixelbuf import PixelBuf

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Pixels(PixelBuf):
    def __setitem__(self, index: Any, value: Any) -> None:
        # PixelBuf would take each of a flat run of levels for a colour.
        if isinstance(index, slice):
            from .flat import unflattened  # a board loads it at the first slice

            value = unflattened(value, len(range(len(self))[index]), self.bpp)
        super().__setitem__(index, value)

    def _parse_color(self, value: Any) -> Any:
        # PixelBuf would make a 4-tuple black on an RGB strip.
        if self.bpp == 3 and not isinstance(value, int) and len(value) == 4:
            value = (value[0], value[1], value[2])
        return super()._parse_color(value)
