"""The program's buttons and knobs, as its own process sees them.

Each has a 16-bit word in a file that both processes map. A button's word counts its
presses and releases, so that a click is seen however seldom the program looks.
"""

from __future__ import annotations

import json
import mmap
import time

from . import link

MOST = 512
WORDS = 1 << 16
HALF_WAY = WORDS // 2
_SHORTEST_SECONDS = 0.05  # a debouncer would ignore a shorter press
_MOST_BEHIND = 6

_words = memoryview(bytearray(2 * MOST)).cast("H")
_names: list[str] = []


def connect(shared: str) -> None:
    """Map the shared file. Inputs from the program's earlier runs keep their slots."""
    global _words
    path, _names[:] = json.loads(shared)
    with open(path, "r+b") as file:
        _words = memoryview(mmap.mmap(file.fileno(), 0)).cast("H")


def has_page() -> bool:
    return isinstance(_words.obj, mmap.mmap)


class Input:
    """An input that the page shows until `close` is called."""

    def __init__(self, kind: str, label: str) -> None:
        name = f"{kind} {label}"
        if name not in _names and len(_names) < MOST:
            _names.append(name)
        self._slot = _names.index(name) if name in _names else None
        if self._slot is not None:
            link.tell("input", name, True)

    def close(self) -> None:
        if self._slot is not None:
            link.tell("input", _names[self._slot], False)
        self._slot = None

    @property
    def _word(self) -> int:
        return 0 if self._slot is None else _words[self._slot]


class Knob(Input):
    def __init__(self, label: str) -> None:
        super().__init__("slider", label)

    @property
    def value(self) -> int:
        return self._word ^ HALF_WAY


class Button(Input):
    def __init__(self, label: str) -> None:
        super().__init__("button", label)
        self._edges, self._changed_at = self._word, -_SHORTEST_SECONDS

    @property
    def is_pressed(self) -> bool:
        behind, now = (self._word - self._edges) % WORDS, time.monotonic()
        if behind and now - self._changed_at >= _SHORTEST_SECONDS:
            self._edges += 1 + max(0, behind - _MOST_BEHIND) // 2 * 2
            self._changed_at = now
        return bool(self._edges % 2)
