"""Gives each pixel the byte at its own index in some source, such as a line of text."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import floats, np
from .bench_cpython import Levels

if TYPE_CHECKING:
    from . import Array


class Picker:
    def __init__(self, indices: Any) -> None:
        self._indices = np.array(indices, np.intp)

    def pick(self, source: Any, into: Array) -> None:
        np.frombuffer(source, np.uint8).take(self._indices, out=into)

    def as_levels(self, picked: Array) -> Levels:
        """It holds until those bytes change."""
        return Levels(floats(picked) / 255)
