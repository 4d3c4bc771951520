"""The page's controls for the program's buttons and knobs, which `inputs` reads."""

from __future__ import annotations

import json
import mmap
import os
import tempfile
from typing import Any

from .inputs import HALF_WAY, MOST, WORDS


class Controls:
    """The controls outlive a run, so a knob keeps its position when the program restarts."""

    def __init__(self) -> None:
        self._names: list[str] = []  # in the order of their slots in the shared file
        self._in_use: frozenset[str] = frozenset()

    def __enter__(self) -> Controls:
        handle, self._path = tempfile.mkstemp(prefix="ws2812b-inputs-")
        with open(handle, "r+b", buffering=0) as file:
            file.write(bytes(2 * MOST))
            self._map = mmap.mmap(handle, 0)
        self._words = memoryview(self._map).cast("H")
        return self

    def __exit__(self, *exception: object) -> None:
        self._words.release()
        self._map.close()
        os.unlink(self._path)

    def shared(self) -> str:
        """Return the argument for `inputs.connect`."""
        return json.dumps([self._path, self._names])

    def note(self, name: str, is_in_use: bool) -> None:
        if name not in self._names:
            self._names.append(name)
        self._in_use = self._in_use | {name} if is_in_use else self._in_use - {name}

    def clear(self) -> None:
        self._in_use = frozenset()

    def controls(self) -> list[dict[str, Any]]:
        return [self._control(*each) for each in enumerate(self._names) if each[1] in self._in_use]

    def change(self, name: str, value: Any) -> None:
        if name not in self._names:
            raise ValueError("the program has no such input")
        slot = self._names.index(name)
        if name.startswith("button") and isinstance(value, bool):
            self._words[slot] = (self._words[slot] + (self._words[slot] % 2 != value)) % WORDS
        elif name.startswith("slider") and type(value) is int and 0 <= value < WORDS:
            self._words[slot] = value ^ HALF_WAY
        else:
            raise ValueError(f"a button takes true or false, and a slider 0 to {WORDS - 1}")

    def _control(self, slot: int, name: str) -> dict[str, Any]:
        kind, _, label = name.partition(" ")
        control, word = {"name": name, "kind": kind, "label": label}, self._words[slot]
        if kind == "button":
            return {**control, "value": bool(word % 2)}
        value = word ^ HALF_WAY
        return {**control, "value": value, "range": [0, WORDS - 1, 1], "reading": str(value)}
