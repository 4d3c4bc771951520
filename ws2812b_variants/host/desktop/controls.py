"""The page's controls for the program's buttons and knobs, which `inputs` reads."""

from __future__ import annotations

import json
import mmap
import os
import tempfile
from typing import Any

from .inputs import FILE_BYTES, HALF_WAY, WORDS, Shared


class Controls:
    """The controls outlive a run, so a knob keeps its position when the program restarts."""

    def __init__(self) -> None:
        self._names: list[str] = []  # in the order of their slots in the shared file
        self._in_use: dict[str, dict[str, Any]] = {}  # replaced whole: another thread reads it

    def __enter__(self) -> Controls:
        handle, self._path = tempfile.mkstemp(prefix="ws2812b-inputs-")
        with open(handle, "r+b", buffering=0) as file:
            file.write(bytes(FILE_BYTES))
            self._map = mmap.mmap(handle, 0)
        self._shared = Shared(self._map)
        return self

    def __exit__(self, *exception: object) -> None:
        self._shared.release()
        self._map.close()
        os.unlink(self._path)

    def shared(self) -> str:
        """Return the argument for `inputs.connect`."""
        return json.dumps([self._path, self._names])

    def note(self, name: str, looks: dict[str, Any] | None) -> None:
        """Show an input with these further fields in its control, or with None take it away."""
        if name not in self._names:
            self._names.append(name)
        others = {each: its for each, its in self._in_use.items() if each != name}
        self._in_use = others if looks is None else {**others, name: looks}

    def clear(self) -> None:
        self._in_use = {}

    def controls(self) -> list[dict[str, Any]]:
        return [self._control(name) | looks for name, looks in self._in_use.items()]

    def change(self, name: str, value: Any) -> None:
        if name not in self._names:
            raise ValueError("the program has no such input")
        slot = self._names.index(name)
        if name.startswith("button") and isinstance(value, bool):
            self._shared.press(slot, value)
        elif name.startswith("slider") and type(value) is int and 0 <= value < WORDS:
            self._shared.words[slot] = value ^ HALF_WAY
        else:
            raise ValueError(f"a button takes true or false, and a slider 0 to {WORDS - 1}")

    def _control(self, name: str) -> dict[str, Any]:
        kind, _, label = name.partition(" ")
        control = {"name": name, "kind": kind, "label": label}
        word = self._shared.words[self._names.index(name)]
        if kind == "button":
            return {**control, "value": bool(word % 2)}
        value = word ^ HALF_WAY
        return {**control, "value": value, "range": [0, WORDS - 1, 1], "reading": str(value)}
