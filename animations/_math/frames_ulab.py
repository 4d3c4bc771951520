"""Frames, and colouring them, in whole numbers. `frames_cpython` says what each operation means.

ulab can only do +=, -= and *= in place, and they wrap round. It has no shift, so a view of the high
bytes of 16-bit numbers stands for `>> 8`. It has no comparison in place, so the sign of a
difference serves as a mask. Every port is little-endian.
"""

from __future__ import annotations

from array import array
from math import ceil
from struct import pack_into

from . import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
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
    _recycled[:] = _recycled[-3:] + [pixels]


def _new_pixels(count: int) -> array:
    for index, pixels in enumerate(_recycled):
        if len(pixels) == count:
            return _recycled.pop(index)
    return array("I", range(count))


class Frame:
    def __init__(self, count: int, pixels: Any = None) -> None:
        self.count, self._format = count, f"{4 * count}s"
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
        pack_into(self._format, self.pixels, 0, other.pixels)

    def fill(self, pixel: int = 0) -> None:
        pack_into(self._format, self.pixels, 0, b"")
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


def table(positions: tuple[float, ...], colors: tuple[int, ...], size: int) -> Any:
    entries = Frame(size)
    for stop in range(len(colors) - 1):
        start, end = positions[stop], positions[stop + 1]
        first, last = max(0, ceil(start)), min(size, ceil(end))
        for index in range(3 if first < last else 0):
            before, after = colors[stop] >> 8 * index & 255, colors[stop + 1] >> 8 * index & 255
            slope = (after - before) / (end - start)
            ends = before + slope * (first - start), before + slope * (last - start)
            levels = np.linspace(ends[0], ends[1], last - first + 1)
            run = entries.channels[2 - index][first:last]
            run += np.array(levels[:-1], dtype=np.uint8)
    return entries.pixels


class Shader:
    """Places are buffers with 65,536 to two places. Levels are in buffers' high bytes."""

    def __init__(self, count: int, has_many_lights: bool = False) -> None:
        self._spare, self._other = Int16Buffer.shared(0, count), Int16Buffer.shared(1, count)
        self._colors = Frame.shared("spare", count)
        self._totals = [Int16Buffer.shared(slot, count) for slot in (2, 3, 4) if has_many_lights]

    def begin(self, frame: Frame) -> None:
        frame.fill()
        self._frame = frame
        self._targets = [total.load() for total in self._totals] or frame.channels

    def add(self, rgb: Sequence[Any], levels: Any) -> None:
        spare, is_even = self._spare, levels.__class__ is float
        if is_even and rgb[0].__class__ is int:
            for target, color in zip(self._targets, rgb):
                target += scalar(int(color * levels + 0.5))
            return
        weights = self._other.load()  # in 256ths, so that a level of 255 keeps all the light
        if not is_even:
            weights += levels.high
        weights += scalar(int(levels * 256 + 0.5) if is_even else 1)
        for target, color in zip(self._targets, rgb):
            light = spare.load(weights)
            light *= scalar(color) if color.__class__ is int else color
            target += spare.high

    def add_mapped(self, entries: Any, is_cyclic: bool, places: Any, levels: Any) -> None:
        if levels.__class__ is float and levels == 1 and not self._totals:
            self.look_up(self._frame, entries, is_cyclic, places)
        else:
            self.look_up(self._colors, entries, is_cyclic, places)
            self.add(self._colors.channels, levels)

    def look_up(self, frame: Frame, entries: Any, is_cyclic: bool, places: Any) -> None:
        """A loop, since ulab cannot index by an array. It is the slowest part of most frames."""
        laps = self._spare.load(places.values)
        if is_cyclic:
            laps += laps
        laps += scalar(64)  # half an entry
        pixels, at = frame.pixels, 0
        for lap in memoryview(laps):
            pixels[at] = entries[lap >> 7]
            at += 1  # noqa: SIM113 (enumerate would allocate)

    def end(self) -> None:
        for total, channel in zip(self._totals, self._frame.channels):
            # Where a total has a high byte, the negative of that is a mask of all ones.
            mask = self._spare.load()
            mask -= total.high
            channel += total.low
            total.values *= self._spare.sign
            channel += total.low
            channel += self._spare.sign
