"""Puts whole frames on pixel objects that have no `blit`, or that have a white LED."""

from __future__ import annotations

from .._math import ON_BOARD, frames, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._math.frames_cpython import Frame


def writer(pixels: Any, has_white: bool) -> Callable[[Frame], None]:
    width = 4 if has_white else 3
    to_bytes = _rgbw_converter(pixels) if has_white else frames.rgb_converter(len(pixels))
    # The PixelBuf that is written in Python misreads flat bytes, silently.
    is_ours = hasattr(pixels, "blit") and hasattr(pixels, "gamma")
    takes_flat = (is_ours or _is_native(pixels)) and pixels.bpp == width

    def write(frame: Frame) -> None:
        flat = to_bytes(frame).tobytes()
        pixels[:] = flat if takes_flat else list(zip(*[iter(flat)] * width))

    return write


def _rgbw_converter(pixels: Any) -> Any:
    rgbw, lacks_white = frames.Frame(len(pixels)), None
    if not hasattr(pixels, "byteorder"):  # it may be made of strips of both kinds
        widths = bytes(len(pixels[at]) for at in range(len(pixels)))
        lacks_white = np.frombuffer(widths, dtype=np.uint8) == 3 if min(widths) == 3 else None

    def convert(frame: Frame) -> Any:
        rgbw.copy(frame)
        # A frame's bytes have blue first, so red and blue change places.
        for target, source in zip(reversed(rgbw.channels), frame.channels):
            target -= target
            target += source
            if lacks_white is not None:
                target += np.minimum(frame.bytes[3::4] * lacks_white, ~target)
        return rgbw.bytes

    return convert


def _is_native(pixels: Any) -> bool:
    """Whether it is the PixelBuf in a board's firmware."""
    if not ON_BOARD:
        return False
    try:
        import adafruit_pixelbuf
    except ImportError:
        return False
    is_built_in = not hasattr(adafruit_pixelbuf, "__file__")
    return is_built_in and isinstance(pixels, adafruit_pixelbuf.PixelBuf)
