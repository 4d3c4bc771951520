"""The fourth channel of layers over an RGBW strip. A board loads this only for such a strip."""

from __future__ import annotations

from .. import _checks as checks
from .._math import frames, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._math import Array
    from .._math.frames_cpython import Frame


def packed(color: Any) -> int:
    """A colour as 0xWWRRGGBB. As on a strip, a grey that names no white goes to the white LED."""
    pixel = checks.packed(color, False)
    if checks.length(color) == 4:
        return int(color[3]) << 24 | pixel
    return (pixel & 255) << 24 if pixel == (pixel & 255) * 0x010101 else pixel


def move_greys(frame: Frame) -> None:
    """Do the same for a frame of RGB colours."""
    red, green, blue = frame.channels
    _move_to_white(frame, red * (red == green) * (red == blue))


def blend(function: Any, tools: Any, under: Frame, over: Frame) -> None:
    """For the blends that take light away, to which a pure white must be the grey that it was.

    Else a grey would not dim the colours under it, and a colour would not tint a white.
    """
    top = frames.Frame.shared("white", over.count)
    top.copy(over)
    white_under, white_over = under.bytes[3::4], top.bytes[3::4]
    has_color = _most(under, np.maximum) > 0
    tinted = white_under * (has_color == 0) * (white_over == 0)
    grey = white_over * (_most(top, np.maximum) == 0) * has_color
    white_under -= tinted
    white_over -= grey * (white_under == 0)
    for channel_under, channel_over in zip(under.channels, top.channels):
        channel_under += tinted
        channel_over += grey
    function(tools, under, top)
    # What is still white of a tinted pixel goes back to the LED that draws least for it.
    _move_to_white(under, _most(under, np.minimum) * (tinted > 0))


def _move_to_white(frame: Frame, levels: Array) -> None:
    white = frame.bytes[3::4]
    white += levels
    for channel in frame.channels:
        channel -= levels


def _most(frame: Frame, extreme: Any) -> Array:
    red, green, blue = frame.channels
    return extreme(extreme(red, green), blue)
