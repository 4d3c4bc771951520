"""Sets many pixels from RGB bytes, in the quickest way that their PixelBuf has."""

from __future__ import annotations

from array import array
from struct import pack_into

try:
    from ulab import numpy as np
except ImportError:
    np = None

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def checked_rgb(rgb: Any, start: int, n: int) -> Any:
    """The bytes given to `blit`, once they are known to fit `n` pixels."""
    try:
        view: Any = memoryview(rgb)
        if getattr(view, "format", "B") != "B":
            raise TypeError
    except TypeError:
        raise TypeError("blit takes bytes, a bytearray or a uint8 array")
    if hasattr(view, "format"):  # CPython, where an array may have gaps or several dimensions
        view = rgb if isinstance(rgb, (bytes, bytearray)) else bytearray(view)
    if len(view) % 3 or not 0 <= start <= n - len(view) // 3:
        raise ValueError(f"blit got {len(view)} bytes for pixel {start} of {n}: give 3 a pixel")
    return view


class Blitter:
    """One strip's `blit`. It keeps ulab's views of the source and target for the next frame."""

    source: Any = (None, ())  # an array, and a view of each of its channels
    target: Any = (None, (), "")  # the same, and the format that clears it
    packed: Any = None

    def __init__(self, pixels: Any) -> None:
        self.is_native = not hasattr(pixels, "_parse_color")

    def blit(self, pixels: Any, rgb: Any, start: int, buffer: Any, is_scaled: bool) -> None:
        """`buffer` is the one that the pixels show, or None until they have been shown."""
        if start or rgb is not self.source[0] or rgb is None:
            view = checked_rgb(rgb, start, len(pixels))
            if not (np and buffer and self.is_native and len(view) == 3 * len(pixels)):
                self.assign(pixels, view, start)
                return
            # Only an array is remembered, since the bytes of anything else may move.
            self.source = rgb if isinstance(rgb, np.ndarray) else None, _channels(rgb, "RGB")
        if pixels.bpp == 3 and not is_scaled:  # the buffer is all that PixelBuf holds
            self.copy_to(buffer, pixels.byteorder)
            if pixels.auto_write:
                pixels.show()
        else:  # the native PixelBuf takes integers sooner than bytes
            self.packed = self.packed or array("I", bytes(4 * len(pixels)))
            self.copy_to(self.packed, "BGR0")  # which is 0xRRGGBB, little-endian
            pixels[:] = self.packed

    def copy_to(self, target: Any, order: str) -> None:
        sources = self.source[1]
        if target is not self.target[0]:
            self.target = target, _channels(target, order), f"{len(order) * len(sources[0])}s"
        _, targets, all_bytes = self.target
        pack_into(all_bytes, target, 0, b"")
        for channel in range(3):
            targets[channel] += sources[channel]

    def assign(self, pixels: Any, rgb: Any, start: int) -> None:
        count = len(rgb) // 3
        if not count:
            return
        if hasattr(pixels, "_paste"):  # on CPython
            pixels._paste(rgb, start)
        elif pixels.bpp == 3 and self.is_native:
            pixels[start : start + count] = rgb
        else:
            auto_write = pixels.auto_write
            try:
                pixels.auto_write = False
                for at in range(count):
                    pixels[start + at] = (rgb[3 * at], rgb[3 * at + 1], rgb[3 * at + 2])
            finally:
                pixels.auto_write = auto_write
            if auto_write:
                pixels.show()


def _channels(buffer: Any, order: str) -> list[Any]:
    """Views of the reds, greens and blues."""
    flat = np.frombuffer(buffer, dtype=np.uint8)
    return [flat[order.index(channel) :: len(order)] for channel in "RGB"]
