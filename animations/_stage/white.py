"""The fourth channel of layers over an RGBW strip. A board loads this only for such a strip.

It has the names that `blends` has, for frames of red, green, blue and white.
"""

from __future__ import annotations

from .._base import checks, strips
from .._kit import np, spread
from . import blends
from .blends import add, lighten, normal, screen  # noqa: F401

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._kit import Array, Mixer

    Blend = Callable[[Mixer, Array, Array, Array], None]


def rgbw(color: Any) -> tuple[int, ...]:
    """A colour as four bytes. As on a strip, a grey that names no white goes to the white LED."""
    red, green, blue = checks.rgb(color, False)
    if checks.length(color) == 4:
        return red, green, blue, int(color[3])
    return (0, 0, 0, red) if red == green == blue else (red, green, blue, 0)


def paste(drawn: memoryview, rgb: memoryview, start: int) -> None:
    """Do the same for a run of RGB bytes."""
    count = len(rgb) // 3
    if not count:
        return
    source = np.frombuffer(rgb, dtype=np.uint8)
    run = np.frombuffer(drawn, dtype=np.uint8)[4 * start : 4 * (start + count)]
    red = source[0::3]
    grey = red * (red == source[1::3]) * (red == source[2::3])
    run -= run
    for at, channel in enumerate(_channels(run)):
        if at < 3:
            channel += source[at::3]
            channel -= grey
        else:
            channel += grey


def frame_writer(pixels: Any) -> Callable[[Array], None]:
    """The fastest function that puts a whole frame on these pixels."""
    is_ours = hasattr(pixels, "blit") and (hasattr(pixels, "layout") or hasattr(pixels, "gamma"))
    takes_flat = is_ours or strips.is_native(pixels)
    lacks_white = None
    if not hasattr(pixels, "byteorder"):  # it may be made of strips of both kinds
        widths = bytes(len(pixels[at]) for at in range(len(pixels)))
        lacks_white = np.frombuffer(widths, dtype=np.uint8) == 3 if min(widths) == 3 else None

    def write(frame: Array) -> None:
        if lacks_white is not None:
            frame = frame.copy()
            *colors, white = _channels(frame)
            for channel in colors:
                _add(channel, white * lacks_white)
        if takes_flat:
            pixels[:] = frame.tobytes()
        else:
            levels = iter(frame.tobytes())
            pixels[:] = list(zip(levels, levels, levels, levels))

    return write


def brightest_channel(frame: Array) -> Array:
    return np.maximum(_brightest_color(frame), frame[3::4])


def transparent_black(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    spread(spare, brightest_channel(over) == 0)
    under *= spare
    under += over


def _with_white_as_grey(blend: Blend) -> Blend:
    """For the blends that take light away, to which a pure white must be the grey that it was.

    Else a grey would not dim the colours under it, and a colour would not tint a white.
    """

    def lay(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
        over = over.copy()
        *colors_under, white_under = _channels(under)
        *colors_over, white_over = _channels(over)
        has_color = _brightest_color(under) > 0
        tinted = white_under * (has_color == 0) * (white_over == 0)
        grey = white_over * (_brightest_color(over) == 0) * has_color
        white_under -= tinted
        white_over -= grey * (white_under == 0)
        for channel_under, channel_over in zip(colors_under, colors_over):
            channel_under += tinted
            channel_over += grey
        blend(mixer, under, over, spare)
        # What is still white of a tinted pixel goes back to the LED that draws least for it.
        red, green, blue = colors_under
        left = np.minimum(np.minimum(red, green), blue) * (tinted > 0)
        white_under += left
        for channel in colors_under:
            channel -= left

    return lay


multiply = _with_white_as_grey(blends.multiply)
darken = _with_white_as_grey(blends.darken)
subtract = _with_white_as_grey(blends.subtract)
difference = _with_white_as_grey(blends.difference)
overlay = _with_white_as_grey(blends.overlay)


def _channels(frame: Array) -> list[Array]:
    return [frame[at::4] for at in range(4)]


def _brightest_color(frame: Array) -> Array:
    return np.maximum(np.maximum(frame[0::4], frame[1::4]), frame[2::4])


def _add(channel: Array, more: Array) -> None:
    channel += np.minimum(more, ~channel)
