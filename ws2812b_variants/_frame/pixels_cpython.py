"""The Python PixelBuf with its loops over pixels done in C. It gives the same bytes.

This is the one place that writes to PixelBuf's private buffers.
"""

from __future__ import annotations

import sys
from array import array
from functools import lru_cache
from itertools import chain

from .. import _hooks_cpython as hooks
from . import pixels
from .flat import is_flat
from .threads_cpython import WRITE_LOCK

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    Planes = Sequence[bytes]  # the reds, greens, blues and maybe whites of some pixels

_FEW = 4  # so few pixels are set sooner one by one
_PACKED = (2, 1, 0, 3) if sys.byteorder == "little" else (1, 2, 3, 0)  # R, G, B, spare in a word
_ANY_BIT = b"\x00" + b"\xff" * 255


class Pixels(pixels.Pixels):
    _brightness: float
    _pre_brightness_buffer: bytearray | None
    _asked_brightness = 1.0

    @property
    def brightness(self) -> float:
        return self._asked_brightness if hooks.pixel_rules else self._brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        if hooks.pixel_rules:
            self._asked_brightness, value = value, hooks.pixel_rules.scale(value)
        with WRITE_LOCK:
            if abs(value - self._brightness) < 0.001:  # as PixelBuf does
                return
            self._brightness = value
            if self._pre_brightness_buffer is None:
                self._pre_brightness_buffer = bytearray(self._post_brightness_buffer)
            self._post_brightness_buffer[:] = self._pre_brightness_buffer.translate(_scale(value))
        self._changed()

    def fill(self, color: Any) -> None:
        """Set every pixel to one colour."""
        if hooks.pixel_rules:
            color = hooks.pixel_rules.color(color)
        with WRITE_LOCK:
            self._set_item(0, *self._parse_color(color))
            for buffer in (self._pre_brightness_buffer, self._post_brightness_buffer):
                if buffer is not None:
                    buffer[:] = buffer[: self._bpp] * self._pixels
        self._changed()

    def __getitem__(self, index: Any) -> Any:
        found, rules = super().__getitem__(index), hooks.pixel_rules
        return rules.read(found, isinstance(index, slice)) if rules else found

    def __setitem__(self, index: Any, value: Any) -> None:
        if isinstance(index, slice):
            places = range(*index.indices(self._pixels))
            if hooks.pixel_rules:
                value = hooks.pixel_rules.colors(value, len(places), self._bpp)
            planes = self._planes(value, len(places)) if len(places) > _FEW else None
            if planes:
                if places.step < 0:
                    places, planes = places[::-1], [plane[::-1] for plane in planes]
                self._store(planes, places)
                return
        elif hooks.pixel_rules:
            value = hooks.pixel_rules.color(value)
        super().__setitem__(index, value)

    def _set_item(self, index: int, r: int, g: int, b: int, w: int) -> None:
        with WRITE_LOCK:
            super()._set_item(index, r, g, b, w)

    def _paste(self, rgb: Any, start: int) -> None:
        self._store((rgb[0::3], rgb[1::3], rgb[2::3]), range(start, start + len(rgb) // 3))

    def _planes(self, value: Any, count: int) -> Planes | None:
        """The channels of a slice's value, or None for an unusual one, which PixelBuf judges."""
        if is_flat(value, count, self._bpp):
            is_bytes = isinstance(value, (bytes, bytearray))
            return [value[at :: self._bpp] for at in range(self._bpp)] if is_bytes else None
        if isinstance(value, int) or (isinstance(value, tuple) and len(value) <= _FEW):
            value = [value] * count
        if not isinstance(value, (list, tuple)) or len(value) < count:
            return None
        colors = value if len(value) == count else value[:count]
        try:
            if isinstance(colors[0], int):
                packed = array("I", colors).tobytes()
                *planes, spare = (packed[at::4] for at in _PACKED)
                return planes if spare.count(0) == count else None
            (width,) = set(map(len, colors))
            flat = bytes(chain.from_iterable(colors))
        except (TypeError, ValueError, OverflowError):
            return None
        return [flat[at::width] for at in range(width)] if width in (3, 4) else None

    def _store(self, planes: Planes, places: range) -> None:
        bpp = self._bpp
        if len(planes) < bpp:
            planes = _grey_to_white(planes)
        start, stop, step = places.start * bpp, (places[-1] + 1) * bpp, places.step * bpp
        with WRITE_LOCK:
            sent, picture = self._post_brightness_buffer, self._pre_brightness_buffer
            for offset, plane in zip(self._byteorder, planes):
                if picture is not None:
                    picture[start + offset : stop : step] = plane
                    plane = plane.translate(_scale(self._brightness))
                sent[start + offset : stop : step] = plane
        self._changed()

    def _changed(self) -> None:
        if self.auto_write:
            self.show()


@lru_cache(maxsize=16)
def _scale(brightness: float) -> bytes:
    return bytes(int(level * brightness) for level in range(256))


def _grey_to_white(planes: Planes) -> Planes:
    """Move each grey to the white channel, as PixelBuf does. Long integers serve as arrays."""
    count = len(planes[0])
    red, green, blue = (int.from_bytes(plane, "big") for plane in planes)
    differences = (red ^ green | green ^ blue).to_bytes(count, "big")
    colored = int.from_bytes(differences.translate(_ANY_BIT), "big")
    channels = (red & colored, green & colored, blue & colored, red & ~colored)
    return [channel.to_bytes(count, "big") for channel in channels]
