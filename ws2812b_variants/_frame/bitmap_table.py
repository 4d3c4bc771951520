"""Puts each byte of a frame through a table in C, on firmware that has `bitmapfilter` and ulab.

`false_color` replaces each 16-bit pixel of a bitmap with the palette's entry for its luma. So each
byte is first made a pixel whose luma rises with it. A few pairs of neighbours get the same luma,
so an entry holds a line that passes through both: result = offset + slope × byte, modulo 256.
"""

from __future__ import annotations

from struct import pack_into

from bitmapfilter import ChannelMixer, false_color, mix
from displayio import Bitmap, Palette
from ulab import numpy as np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# As the second half of an RGB565 pixel, a byte's top three bits are green and the rest blue. A step
# of blue adds about 1 to the luma. This makes a step of green 4 of red and 9 of green: about 31.
_SPREAD = ChannelMixer(0, 8, 0, 0, 9, 0, 0, 0, 1)


def by_bitmap(size: int, table: bytes) -> Callable[[bytearray], bytearray]:
    """A function that looks a frame up. Its result holds until the next call."""
    palette = _palette(table)
    bitmap, result = Bitmap(size, 1, 1 << 16), bytearray(size)
    halves = np.frombuffer(bitmap, dtype=np.uint8)
    firsts, seconds = halves[: 2 * size : 2], halves[1 : 2 * size : 2]
    out = np.frombuffer(result, dtype=np.uint8)
    all_pixels, all_bytes = f"{2 * size}s", f"{size}s"

    def look_up(frame: bytearray) -> bytearray:
        offsets, slopes, levels = firsts, seconds, out
        pack_into(all_bytes, result, 0, frame)
        pack_into(all_pixels, bitmap, 0, b"")
        slopes += levels
        mix(bitmap, _SPREAD)
        false_color(bitmap, palette)
        levels *= slopes
        levels += offsets
        return result

    return look_up


def _palette(table: bytes) -> Palette:
    # Ask the firmware for each byte's luma, by giving it a palette of the entries' own numbers.
    palette, lumas = Palette(256), Bitmap(256, 1, 1 << 16)
    for byte in range(256):
        palette[byte], lumas[byte] = _color(byte, 0), byte << 8
    mix(lumas, _SPREAD)
    false_color(lumas, palette)
    for byte in range(256):
        slope = table[byte] - table[byte - 1] & 255
        # Of two neighbours with one luma, the second is written last, and its line suits both.
        palette[lumas[byte]] = _color(table[byte] - slope * byte & 255, slope)
    return palette


def _color(first: int, second: int) -> int:
    """The 0xRRGGBB that a bitmap stores as these two bytes."""
    return (first & 0xF8) << 16 | (first & 7) << 13 | (second & 0xE0) << 5 | (second & 31) << 3
