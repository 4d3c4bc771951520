"""Looks after a board's heap: it unloads code that has run, and collects garbage between frames."""

# mypy: disable-error-code="attr-defined, no-any-return"

from __future__ import annotations

import gc
import sys

from ._math import ON_BOARD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_GARBAGE_ROOM = 24_000  # the bytes that the heap should have for garbage
_MANY_MODULES, _CAN_SPARE = 42, 28_000  # such a program has nearly filled the table of names
# The modules that make things. A frame needs none of them.
_MAKERS = (
    "algebra covers entries folds formulas layers parts pixels sources convert_ulab "
    + "geometry lattice layout_file makers points _fonts bdf bitmap built_in from_file page pcf"
)


def collect() -> None:
    """Collect a board's garbage, so that the objects made next fill the lowest holes."""
    if ON_BOARD:
        gc.collect()


def has_room(size: int) -> bool:
    if ON_BOARD and gc.mem_free() < size:
        gc.collect()
    return not ON_BOARD or gc.mem_free() >= size


def unload(names: str = _MAKERS) -> None:
    """Let a board have back the memory of our modules that have these names."""
    if ON_BOARD:
        wanted = names.split()
        for name in list(sys.modules):
            package, _, last = name.rpartition(".")
            if name.startswith("animations.") and last in wanted:
                del sys.modules[name]
                if package in sys.modules:
                    delattr(sys.modules[package], last)
        gc.collect()  # what is loaded next then fills their holes, and spares the large ones


def settle() -> None:
    """A program has come to its first frame, and so has most likely made its things."""
    unload()
    is_large = ON_BOARD and len(sys.modules) >= _MANY_MODULES
    if is_large and "animations._name_table" not in sys.modules and has_room(_CAN_SPARE):
        from ._name_table import grow

        grow()


class Collector:
    """Collects between frames, before a collection comes in the middle of one."""

    def __init__(self, clock: Any) -> None:
        self.clock = clock
        self.waits = self.every = 1
        self.room = _GARBAGE_ROOM
        self.anchor: Any = None
        self.collect()

    def tidy(self, left_us: int) -> None:
        """Call it after each frame. It collects only if that would take less than `left_us`."""
        self.waits -= 1
        if self.waits <= 0 and left_us >= self.length_us:
            each = (gc.mem_alloc() - self.in_use) // (self.every - self.waits)
            self.every = max(1, min(2 * self.every, self.room * 2 // 3 // max(1, each)))
            self.collect()

    def collect(self) -> None:
        start_us = self.clock.read()
        gc.collect()
        self.length_us = self.clock.read() - start_us
        self.waits, self.in_use = self.every, gc.mem_alloc()
        if self.anchor is None:
            # The heap grows only when it is full, and gives back a new area that is empty.
            self.room = min(_GARBAGE_ROOM, gc.mem_free() // 2)
            chain: Any = (b"",)  # a list would need room in one piece
            for _ in range(self.room // 96):
                chain = bytes(48), chain
            self.anchor = chain[0]
