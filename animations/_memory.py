"""Looks after a board's heap: it unloads code that has run, and collects garbage between frames."""

from __future__ import annotations

import gc
import sys

from ._math import ON_BOARD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_GARBAGE_ROOM = 24_000  # the bytes that the heap should have for garbage
_COLLECTION_US = 17_000  # about how long one takes on a Pico
# The modules that make things. A frame needs none of them.
_MAKERS = (
    "algebra covers entries folds formulas layers parts pixels sources convert_ulab "
    + "geometry lattice layout_file makers points _fonts bdf bitmap built_in from_file page pcf"
)


def collect() -> Any:
    """Collect a board's garbage, so that new objects fill low holes. It returns the free bytes."""
    if ON_BOARD:
        gc.collect()
        return gc.mem_free()  # type: ignore[attr-defined]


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


class Collector:
    """Collects between frames, before a collection comes in the middle of one."""

    def __init__(self) -> None:
        self.waits = self.every = 1
        self.room = _GARBAGE_ROOM
        self.anchor: Any = None
        self.collect()

    def tidy(self, left_us: int) -> None:
        """It is called after each frame, with the time that is left until the next."""
        self.waits -= 1
        # Without the time, a collection after every frame would cost more than those that it saves.
        if self.waits <= 0 and (self.every > 1 or left_us > _COLLECTION_US):
            each = (gc.mem_alloc() - self.in_use) // (self.every - self.waits)  # type: ignore[attr-defined]
            self.every = max(1, min(2 * self.every, self.room * 2 // 3 // max(1, each)))
            self.collect()

    def collect(self) -> None:
        gc.collect()
        self.waits, self.in_use = self.every, gc.mem_alloc()  # type: ignore[attr-defined]
        if self.anchor is None:
            # The heap grows only when it is full, and gives back a new area that is empty.
            self.room = min(_GARBAGE_ROOM, gc.mem_free() // 2)  # type: ignore[attr-defined]
            chain: Any = (b"",)  # a list would need room in one piece
            for _ in range(self.room // 96):
                chain = bytes(48), chain
            self.anchor = chain[0]
