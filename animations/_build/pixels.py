"""Inspects the pixel objects that users give."""

from __future__ import annotations

from .. import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def check_pixels(pixels: Any) -> None:
    kind, cure = type(pixels).__name__, "pass a strip, or a layer from layer()"
    if kind == "PixelGrid":
        raise TypeError("a PixelGrid is not a strip: pass its strip, and layout=Layout.grid(...)")
    if not hasattr(pixels, "fill") or not hasattr(pixels, "show"):
        raise TypeError(f"cannot draw on a {kind}: {cure}")
    if hasattr(pixels, "animate"):
        raise TypeError(f"cannot draw on an animation: {cure}")
    if not len(pixels):
        raise ValueError("cannot draw on a strip of 0 pixels")


def layout_for(pixels: Any, layout: Any, kind: Any) -> Any:
    """The layout that was given, or else that of the pixels. `kind` is the class Layout."""
    check_pixels(pixels)
    if layout is None:
        own = getattr(pixels, "layout", None)
        return own if isinstance(own, kind) else kind.line(len(pixels))
    if not isinstance(layout, kind):
        raise TypeError(
            f"layout must be a Layout, not a {type(layout).__name__}: "
            + "use Layout(points) or Layout.load(path)"
        )
    if len(layout) != len(pixels):
        raise ValueError(
            f"the layout has {len(layout)} points but there are {len(pixels)} pixels: "
            + "it needs one point for each pixel"
        )
    return layout


def byte_order(pixels: Any) -> str:
    """That of the pixels, with a W in it if they have a white LED."""
    if hasattr(pixels, "blit") and hasattr(pixels, "bpp"):
        has_white = pixels.bpp == 4
    else:
        first = pixels[0]
        # A DotStar's fourth number is its brightness, as a float.
        has_white = checks.length(first) == 4 and isinstance(first[3], int)
    own, usual = getattr(pixels, "byteorder", ""), "RGBW" if has_white else "RGB"
    return own if len(own) == len(usual) else usual
