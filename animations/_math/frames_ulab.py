"""Frames and buffers of whole numbers. `frames_cpython` says what each operation means.

ulab can only do +=, -= and *= in place, and they wrap round. It has no shift, so a view of the high
bytes of 16-bit numbers stands for `>> 8`. It has no comparison in place, so the sign of a
difference serves as a mask. Every port is little-endian.
"""

from __future__ import annotations

from array import array
from struct import pack_into

from . import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import Array

TABLE_SIZE = 512
_memory: dict[Any, array] = {}
_buffers: dict[Any, Any] = {}  # the last views that were made of each piece of it
_recycled: list[array] = []
_cell = array("i", (0,))
_scalar = np.frombuffer(_cell, dtype=np.int16)[:1]


def scalar(number: int) -> Array:
    """The low 16 bits as an array, until the next call. ulab would allocate for a plain number."""
    _cell[0] = number
    return _scalar


def workspace(use: Any, size: int) -> array:
    """At least so many bytes, which everything with this `use` shares between its own calls."""
    if 4 * len(_memory.get(use, ())) < size:
        _memory[use] = array("I", range((size + 3) // 4))
    return _memory[use]


class Int16Buffer:
    """16-bit `values`, with views of their `low` and `high` bytes. `sign` is `high`, signed."""

    def __init__(self, count: int, memory: Any = None, offset: int = 0) -> None:
        memory = memory or bytearray(2 * count)
        self.values = values = np.frombuffer(memory, dtype=np.uint16, count=count, offset=offset)
        parts = np.frombuffer(values, dtype=np.uint8)
        self.low, self.high = parts[::2], parts[1::2]
        self.sign = np.frombuffer(values, dtype=np.int8)[1::2]
        layout = f"{2 * count}s"

        def load(source: Any = b"") -> Array:
            """Copy 16-bit values in, or else clear them, three times as fast as ulab would."""
            pack_into(layout, values, 0, source)
            return values

        self.load = load  # a frame calls it dozens of times, and a method is slower

    @classmethod
    def shared(cls, slot: int, count: int) -> Int16Buffer:
        """The first four slots are the quarters of the memory in which frames are mixed."""
        if slot not in _buffers or len(_buffers[slot].values) != count:
            if slot < 4:
                _buffers[slot] = cls(count, workspace("wide", 8 * count), 2 * count * slot)
            else:
                _buffers[slot] = cls(count, workspace(slot, 2 * count))
        return _buffers[slot]


def recycle(pixels: Any) -> None:
    _recycled[:] = sorted(_recycled + [pixels], key=len)[-4:]  # large holes are the scarce ones


def keep_spare(count: int) -> None:
    try:
        recycle(_new_pixels(count))
    except MemoryError:
        pass


def forget() -> None:
    _buffers.clear()
    for use in [each for each in _memory if each not in ("wide", "spare")]:
        del _memory[use]


def _new_pixels(count: int) -> array:
    for index, pixels in enumerate(_recycled):
        if len(pixels) == count:
            return _recycled.pop(index)
    return array("I", range(count))


class Frame:
    def __init__(self, count: int, pixels: Any = None) -> None:
        self.count, self.format = count, f"{4 * count}s"
        self.pixels = pixels or _new_pixels(count)
        self.bytes = flat = np.frombuffer(self.pixels, dtype=np.uint8)
        self.channels = flat[2::4], flat[1::4], flat[::4]
        if not pixels:
            self.fill()

    @classmethod
    def shared(cls, use: str, count: int) -> Frame:
        if use not in _buffers or _buffers[use].count != count:
            _buffers[use] = cls(count, memoryview(workspace(use, 4 * count))[:count])
        return _buffers[use]

    def part(self, start: int, count: int) -> Frame:
        return Frame(count, memoryview(self.pixels)[start : start + count])

    def copy(self, other: Frame) -> None:
        pack_into(self.format, self.pixels, 0, other.pixels)

    def fill(self, pixel: int = 0) -> None:
        pack_into(self.format, self.pixels, 0, b"")
        if pixel:
            for index in range(4):
                channel = self.bytes[index::4]
                channel += scalar(pixel >> 8 * index & 255)


def rgb_converter(count: int) -> Any:
    rgb = np.frombuffer(workspace("wide", 8 * count), dtype=np.uint8, count=3 * count)
    channels, whole = [rgb[index::3] for index in range(3)], f"{3 * count}s"

    def convert(frame: Frame) -> Array:
        pack_into(whole, rgb, 0, b"")
        for index in range(3):
            channels[index] += frame.channels[index]
        return rgb

    return convert
