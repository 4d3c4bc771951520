"""Collects a board's garbage between frames, before a collection comes in the middle of one."""

from __future__ import annotations

import gc

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_GARBAGE_ROOM = 24_000  # the bytes that the heap should have for garbage


class Collector:
    def __init__(self) -> None:
        self._waits = self._every = 1
        self.room = _GARBAGE_ROOM
        self._anchor: Any = None
        self._collect()

    def tidy(self) -> None:
        self._waits -= 1
        if not self._waits:
            each = (gc.mem_alloc() - self._in_use) // self._every  # type: ignore[attr-defined]
            self._every = max(1, min(2 * self._every, self.room * 2 // 3 // max(1, each)))
            self._collect()

    def _collect(self) -> None:
        gc.collect()
        self._waits, self._in_use = self._every, gc.mem_alloc()  # type: ignore[attr-defined]
        if self._anchor is None:
            # The heap grows only when it is full, and gives back a new area that is empty.
            self.room = min(_GARBAGE_ROOM, gc.mem_free() // 2)  # type: ignore[attr-defined]
            chain: Any = (b"",)  # a list would need room in one piece
            for _ in range(self.room // 96):
                chain = bytes(48), chain
            self._anchor = chain[0]
