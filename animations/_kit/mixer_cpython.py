"""The steps of a blend, on frames of one size. Each changes its first frame in place."""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import np

if TYPE_CHECKING:
    from . import Array

_WORDS = [np.array(level, np.uint16) for level in range(256)]


class Mixer:
    def __init__(self, size: int) -> None:
        self._size = size

    def copy(self, frame: Array, source: Array) -> None:
        frame[:] = source

    def inverse(self, frame: Array, source: Array) -> None:
        """Become 255 - source."""
        np.invert(source, out=frame)

    def darken(self, frame: Array, other: Array) -> None:
        np.minimum(frame, other, out=frame)

    def multiply(self, frame: Array, factor: Array | int) -> None:
        """By a level from 0 to 255, or by one for each byte."""
        _store(frame, _product(frame, _WORDS[factor] if isinstance(factor, int) else factor))

    def mix(self, frame: Array, other: Array, weight: Array | int) -> None:
        """Stay at a weight of 0, and become `other` at 255."""
        if isinstance(weight, int):
            total = _product(frame, _WORDS[255 - weight])
            total += _product(other, _WORDS[weight])
        else:
            total = _product(frame, ~weight)
            total += _product(other, weight)
        _store(frame, total)


def _product(frame: Array, factor: Array) -> Array:
    wide = frame.astype(np.uint16)
    wide *= factor
    return wide


def _store(frame: Array, wide: Array) -> None:
    wide += _WORDS[127]
    wide //= _WORDS[255]
    frame[:] = wide
