"""Sets many pixels from RGB bytes, in the quickest way that their PixelBuf has."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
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


def blitter(pixels: Any, line: Any) -> Callable[[Any, Any, int], None]:
    """The `blit` for these pixels."""
    if hasattr(pixels, "_parse_color"):
        return _blit
    try:
        from .paste_ulab import Paster
    except ImportError:
        return _blit
    paste, size = Paster().paste, 3 * len(pixels)

    def blit_natively(pixels: Any, rgb: Any, start: int) -> None:
        # Until a frame has been shown, pasting would need a buffer that it then never uses.
        if len(checked_rgb(rgb, start, size // 3)) == size and line.picture:
            paste(pixels, rgb, line.picture)
        else:
            _blit(pixels, rgb, start)

    return blit_natively


def _blit(pixels: Any, rgb: Any, start: int) -> None:
    rgb = checked_rgb(rgb, start, len(pixels))
    count = len(rgb) // 3
    if not count:
        return
    if hasattr(pixels, "_paste"):  # on CPython
        pixels._paste(rgb, start)
    elif pixels.bpp == 3 and not hasattr(pixels, "_parse_color"):  # the native PixelBuf
        pixels[start : start + count] = rgb
    else:
        auto_write, pixels.auto_write = pixels.auto_write, False
        try:
            for at in range(count):
                pixels[start + at] = (rgb[3 * at], rgb[3 * at + 1], rgb[3 * at + 2])
        finally:
            pixels.auto_write = auto_write
        if auto_write:
            pixels.show()
