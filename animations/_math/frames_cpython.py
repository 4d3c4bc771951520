"""Frames, in numpy."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING, Any

from . import np

if TYPE_CHECKING:
    from . import Array

TABLE_SIZE = 2048  # entries in one lap of a palette


class Frame:
    """A picture in the order of its chain.

    `pixels` holds 0xWWRRGGBB for each pixel. `bytes` is the same memory as a flat array, and
    `channels` are views of its reds, greens and blues.
    """

    def __init__(self, count: int, pixels: Any = None) -> None:
        self.count = count
        self.pixels = array("I", bytes(4 * count)) if pixels is None else pixels
        self.packed = np.frombuffer(self.pixels, np.uint32)
        self.bytes = self.packed.view(np.uint8)
        self.channels = self.bytes[2::4], self.bytes[1::4], self.bytes[0::4]

    @classmethod
    def shared(cls, use: str, count: int) -> Frame:
        """A frame for work in hand. On a board, all frames of one `use` have the same memory."""
        return cls(count)

    def part(self, start: int, count: int) -> Frame:
        """A view of some of its pixels."""
        return Frame(count, memoryview(self.pixels)[start : start + count])

    def copy(self, other: Frame) -> None:
        self.packed[:] = other.packed

    def fill(self, pixel: int = 0) -> None:
        self.packed.fill(pixel)


def recycle(pixels: Any) -> None:
    """A board keeps a frame's pixels, or a table, for the next, which might find no large hole."""


def keep_spare(count: int) -> None:
    """A board makes sure, if it can, that it has so many pixels to recycle."""


def forget() -> None:
    """A board lets go of the workspace that not every effect needs."""


def rgb_converter(count: int) -> Any:
    """A function that gives a frame as three bytes a pixel. They hold until its next call."""
    rgb = np.empty(3 * count, np.uint8)
    red, green, blue = rgb[0::3], rgb[1::3], rgb[2::3]

    def convert(frame: Frame) -> Array:
        red[:], green[:], blue[:] = frame.channels
        return rgb

    return convert
