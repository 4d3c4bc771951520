"""What the package needs of a pixel object, whoever made it."""

from __future__ import annotations

from .._kit import ON_BOARD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._kit import Array


def pixel_count(pixels: Any) -> int:
    if type(pixels).__name__ == "PixelGrid":
        raise TypeError("a PixelGrid is not a strip: pass its strip, and layout=Layout.grid(...)")
    if not hasattr(pixels, "fill") or not hasattr(pixels, "show"):
        raise TypeError(
            f"cannot draw on a {type(pixels).__name__}: pass a strip, or a layer from layer()"
        )
    if hasattr(pixels, "animate"):
        raise TypeError("cannot draw on an animation: pass a strip, or a layer from layer()")
    if not len(pixels):
        raise ValueError("cannot draw on a strip of 0 pixels")
    return len(pixels)


def beneath(pixels: Any) -> list[Any]:
    """These pixels, then whatever they are an Adafruit map or grid of."""
    chain = [pixels]
    while hasattr(getattr(chain[-1], "_pixels", None), "show"):
        chain.append(chain[-1]._pixels)
    return chain


def has_white(pixels: Any) -> bool:
    if hasattr(pixels, "blit") and hasattr(pixels, "bpp"):  # reading a layer would cost memory
        return bool(pixels.bpp == 4)
    first = pixels[0]
    # A DotStar's fourth number is its brightness, as a float.
    return isinstance(first, (tuple, list)) and len(first) == 4 and isinstance(first[3], int)


def frame_writer(pixels: Any) -> Callable[[Array], None]:
    """The fastest function that puts a whole frame on these pixels."""
    if hasattr(pixels, "blit"):
        if ON_BOARD and not hasattr(pixels, "layout"):
            pixels.blit(b"")  # a strip compiles its code for this now, while there is room
        return pixels.blit

    def write_flat(frame: Array) -> None:
        pixels[:] = frame.tobytes()

    def write_tuples(frame: Array) -> None:
        channels = iter(frame.tobytes())
        pixels[:] = list(zip(channels, channels, channels))

    # The PixelBuf that is written in Python misreads flat bytes, silently.
    return write_flat if is_native(pixels) and pixels.bpp == 3 else write_tuples


def is_native(pixels: Any) -> bool:
    """Whether it is the PixelBuf in a board's firmware."""
    if not ON_BOARD:
        return False
    try:
        import adafruit_pixelbuf
    except ImportError:
        return False
    built_in = not hasattr(adafruit_pixelbuf, "__file__")
    return built_in and isinstance(pixels, adafruit_pixelbuf.PixelBuf)
