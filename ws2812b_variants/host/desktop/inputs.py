"""The program's buttons and knobs, as its own process sees them.

Each has a 16-bit word in a file that both processes map. A button's word counts its
presses and releases, so that a click is seen however seldom the program looks. After the words
comes a history of all presses and releases, from which `keypad` takes their order and their times.
"""

from __future__ import annotations

import json
import mmap
import time
from typing import Any

from . import link

MOST = 512
WORDS = 1 << 16
HALF_WAY = WORDS // 2
_SHORTEST_SECONDS = 0.05  # a debouncer would ignore a shorter press
_MOST_BEHIND = 6
_HISTORY = 4096  # presses and releases
FILE_BYTES = 2 * MOST + 8 * (1 + _HISTORY)


class Shared:
    """The file's contents. Only the command writes them."""

    def __init__(self, memory: Any) -> None:
        self.words = memoryview(memory)[: 2 * MOST].cast("H")
        self._history = memoryview(memory)[2 * MOST :].cast("Q")  # a ring, and then its count

    @property
    def edge_count(self) -> int:
        return self._history[-1]

    def press(self, slot: int, is_down: bool) -> None:
        if self.words[slot] % 2 != is_down:
            self.words[slot] = (self.words[slot] + 1) % WORDS
            self._history[self.edge_count % _HISTORY] = _now_ms() << 16 | slot << 1 | is_down
            self._history[-1] += 1

    def edges(self, first: int, end: int) -> list[tuple[int, bool, int]]:
        """The slot, whether it went down, and the age in ms, of those that are still kept."""
        packed = [self._history[at % _HISTORY] for at in range(max(first, end - _HISTORY), end)]
        return [(each % WORDS >> 1, bool(each & 1), _now_ms() - (each >> 16)) for each in packed]

    def release(self) -> None:
        self.words.release()
        self._history.release()


def _now_ms() -> int:
    return time.perf_counter_ns() // 10**6  # unlike `monotonic`, it is the same in both processes


shared = Shared(bytearray(FILE_BYTES))
_names: list[str] = []


def connect(address: str) -> None:
    """Map the shared file. Inputs from the program's earlier runs keep their slots."""
    global shared
    path, _names[:] = json.loads(address)
    with open(path, "r+b") as file:
        shared = Shared(mmap.mmap(file.fileno(), 0))


def has_page() -> bool:
    return isinstance(shared.words.obj, mmap.mmap)


class Input:
    """An input that the page shows until `close` is called. `looks` are more for its control."""

    def __init__(self, kind: str, label: str, **looks: Any) -> None:
        name = f"{kind} {label}"
        if name not in _names and len(_names) < MOST:
            _names.append(name)
        self.slot = _names.index(name) if name in _names else None
        if self.slot is not None:
            link.tell("input", name, looks)

    def close(self) -> None:
        if self.slot is not None:
            link.tell("input", _names[self.slot], None)
        self.slot = None

    @property
    def _word(self) -> int:
        return 0 if self.slot is None else shared.words[self.slot]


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


class Key(Input):
    """A button whose presses are read from the history."""

    def __init__(self, label: str, **looks: Any) -> None:
        super().__init__("button", label, **looks)

    @property
    def is_down(self) -> bool:
        return bool(self._word % 2)
