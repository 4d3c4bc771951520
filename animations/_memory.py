"""Looks after a board's heap: it grows it, unloads code that has run, and times collections."""

# mypy: disable-error-code="attr-defined, no-any-return"

from __future__ import annotations

import gc
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

ON_BOARD = sys.implementation.name != "cpython"

# In bytes. The firmware's audio, displays and Wi-Fi use the memory that the heap has not taken.
_MOST_HEAP, _FOR_FIRMWARE, _FOR_GARBAGE = 131_072, 30_000, 16_384
_COLLECTION_US = 11_000  # on a Pico whose heap is well filled
_BETWEEN_SURVEYS, _LONGEST_WAIT = 30, 60  # frames
# The modules that make things. A frame needs none of them.
_MAKERS = (
    "algebra covers entries folds formulas parts sources convert_ulab "
    "geometry lattice layout_file makers points _fonts bdf bitmap built_in from_file page pcf"
)


def collect() -> None:
    """Collect a board's garbage, so that the objects made next fill the lowest holes."""
    if ON_BOARD:
        gc.collect()


def has_room(size: int) -> bool:
    if not ON_BOARD or gc.mem_free() >= size:
        return True
    gc.collect()
    return gc.mem_free() >= size


def set_aside(size: int) -> bytearray | None:
    """So many bytes in one piece, or None if there are not."""
    try:
        return bytearray(size)
    except MemoryError:
        return None


def unload(names: str = _MAKERS) -> None:
    """Let a board have back the memory of our modules that have these names."""
    if ON_BOARD:
        wanted = set(names.split())
        for name in [each for each in sys.modules if each[each.rfind(".") + 1 :] in wanted]:
            package, _, last = name.rpartition(".")
            if name.startswith("animations."):
                del sys.modules[name]
                if package in sys.modules:
                    delattr(sys.modules[package], last)
        gc.collect()  # what is loaded next then fills their holes, and spares the large ones


def settle() -> None:
    """A program has come to its first frame, and so has most likely made its things."""
    if ON_BOARD:
        unload()
        _heap.room(gc.mem_free())


class Heap:
    """Left alone, the heap grows in small parts and only when it is full, so it collects often."""

    def __init__(self) -> None:
        free = gc.mem_free()
        # Some of the free memory is in the heap already, but no more than is in use.
        self.size = max(0, min(_MOST_HEAP, free - gc.mem_alloc() - _FOR_FIRMWARE))
        self.outside = free - self.size  # the free memory that it has not taken
        self.parts: list[Any] = []
        self.grow(self.size)

    def room(self, free: int) -> int:
        """How much of the free memory is in the heap. If that is too little, the heap doubles."""
        if self.outside and free - self.outside < _FOR_GARBAGE:
            self.grow(_FOR_FIRMWARE)  # too large for any hole that it has
            self.outside = max(0, self.outside - self.size)
            self.size *= 2
        return free - self.outside

    def grow(self, size: int) -> None:
        # The firmware hands this memory out in steps of 8 KB, and its own tables take a 32nd.
        words = (size // 8192 * 7936 - 128) // 4
        try:
            part = [0] * 32 * (words // 32)
        except MemoryError:
            return
        part.clear()  # frees all but its start, without which the firmware would take it back
        part.extend(range(8))
        self.parts.append(part)


class Collector:
    """Says when to collect between frames, before a collection comes in the middle of one.

    Reading the free memory takes a Pico 4 ms. So it counts frames, and only now and then surveys
    how much garbage they leave.
    """

    def __init__(self) -> None:
        self.draw_count = self.frames = self.until_survey = 0
        self.free = 0  # at the start of a survey, and 0 between surveys
        self.every = 1

    def is_due(self, draw_count: int, left_us: int) -> bool:
        """Call it between frames. Where there is time to spare, it collects sooner."""
        if draw_count == self.draw_count:
            return False
        self.draw_count = draw_count
        self.frames += 1
        self.until_survey -= 1
        if self.free and self.frames >= min(self.every - 1, 4):
            each = (self.free - gc.mem_free()) // (self.frames - 1)
            if each < 0:  # the firmware has had to collect meanwhile, so survey a single frame
                self.every = 1
            else:
                fitting = (_heap.room(self.free) + each) * 3 // 4 // (each or 1)
                self.every, self.until_survey = min(fitting, _LONGEST_WAIT), _BETWEEN_SURVEYS
            self.free = 0
        elif self.frames == 1 and self.until_survey < 0:
            self.free = gc.mem_free()
        if self.free or self.frames * (3 if left_us >= _COLLECTION_US else 1) < self.every:
            return False
        self.frames = 0
        return True


_heap: Any = Heap() if ON_BOARD else None
