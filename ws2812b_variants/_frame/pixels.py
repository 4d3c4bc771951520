"""PixelBuf, made to behave alike on boards, whether it is the native one or the Python one."""

from __future__ import annotations

from adafruit_pixelbuf import PixelBuf

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_NATIVE = not hasattr(PixelBuf, "_parse_color")


class Pixels(PixelBuf):
    def _parse_color(self, value: Any) -> Any:
        # Only the Python PixelBuf calls this. It would make a 4-tuple black on an RGB strip.
        if self.bpp == 3 and not isinstance(value, int) and len(value) == 4:
            value = (value[0], value[1], value[2])
        return super()._parse_color(value)

    def _paste(self, rgb: Any, start: int) -> None:
        """Set pixels from RGB bytes that are known to fit, and obey `auto_write`."""
        count = len(rgb) // 3
        if _NATIVE and self.bpp == 3:
            self[start : start + count] = rgb
            return
        auto_write: bool = self.auto_write
        self.auto_write: bool = False
        try:
            for at in range(count):
                self[start + at] = (rgb[3 * at], rgb[3 * at + 1], rgb[3 * at + 2])
        finally:
            self.auto_write = auto_write
        if auto_write:
            self.show()


def checked_rgb(rgb: Any, start: int, n: int, as_bytes: Any = memoryview) -> Any:
    """The bytes given to `blit`, once they are known to fit `n` pixels."""
    try:
        rgb = as_bytes(rgb)
    except TypeError:
        raise TypeError("blit takes bytes, a bytearray or a uint8 array")
    if len(rgb) % 3 or not 0 <= start <= n - len(rgb) // 3:
        raise ValueError(f"blit got {len(rgb)} bytes for pixel {start} of {n}: give 3 a pixel")
    return rgb
