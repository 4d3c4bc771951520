"""Moves pixels about, and blurs them, in numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import np

if TYPE_CHECKING:
    from collections.abc import Sequence

    from .frames_cpython import Frame


class Gather:
    """Gives each item of a target the item at its own index in a source."""

    def __init__(self, indices: Sequence[int]) -> None:
        self._indices = np.array(indices, np.intp)

    def frame(self, target: Frame, source: Frame) -> None:
        source.packed.take(self._indices, 0, target.packed, "clip")


def colorize(frame: Frame, table: Any, values: Any, indices: Any) -> None:
    """Each pixel gets the entry of a `shading.table` for the byte at its own index."""
    table[0].take(np.frombuffer(values, np.uint8).take(indices), 0, frame.packed)


def blur(frame: Frame, width: int, share: int) -> None:
    """Along rows of this width, and then down: each neighbour gets so many 256ths."""
    cells = frame.bytes.reshape(-1, width, 4)
    for line in (cells.swapaxes(0, 1), cells):
        change = np.diff(line.astype(np.int32), 2, 0, prepend=line[:1], append=line[-1:])
        line += (change * share + 128 >> 8).astype(np.uint8)
