"""A loop, since ulab cannot index by an array. `picker_cpython` says what it does."""

from __future__ import annotations

from .bench_ulab import Kept

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import Array


class Picker:
    def __init__(self, indices: Any) -> None:
        self._indices, self._levels = indices, Kept()

    def pick(self, source: Any, into: Array) -> None:
        picked, at = memoryview(into), 0
        for index in self._indices:
            picked[at] = source[index]
            at += 1  # noqa: SIM113 (enumerate would allocate)

    def as_levels(self, picked: Array) -> Any:
        self._levels.high = picked
        return self._levels
