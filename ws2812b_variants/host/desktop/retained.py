"""What the simulated board keeps when its program restarts. The command holds it meanwhile."""

from __future__ import annotations

from array import array
from typing import Any

from . import link

values: dict[str, Any] = {}  # `boot` fills it before `alarm` and `microcontroller` are imported


def keep(name: str, value: Any) -> None:
    """`value` must be one that JSON can hold."""
    values[name] = value
    link.tell("retain", name, value)


class Memory(bytearray):
    """`nvm` or `sleep_memory`: bytes of a fixed length, which outlive the program."""

    def __init__(self, name: str, blank: bytes) -> None:
        super().__init__(bytes.fromhex(values[name]) if name in values else blank)
        self._name = name

    def __setitem__(self, index: Any, value: Any) -> None:
        if isinstance(index, slice):
            if not isinstance(value, (bytes, bytearray, memoryview, array)):
                raise NotImplementedError(f"A slice of {self._name} takes bytes: use bytes(values)")
            value, size = bytes(value), len(self[index])
            if len(value) != size:
                raise ValueError(f"This slice of {self._name} takes {size} bytes, not {len(value)}")
        super().__setitem__(index, value)
        keep(self._name, self.hex())
