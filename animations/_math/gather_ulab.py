"""Moves pixels about, and blurs them. `gather_cpython` says what each operation means."""

from __future__ import annotations

from struct import pack_into

from . import np
from .frames_ulab import Frame, Int16Buffer, scalar, workspace
from .mixer_ulab import pick

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

_RUNS_A_CALL = 16  # a call's arguments go on a board's small stack
_SHORTEST_RUNS = 4  # shorter runs, on average, are not worth their memory


class Gather:
    """Where the indices run up or down in long runs, as a grid's do, it copies run by run.

    The runs are views of a copy of the source, which is followed by the same in reverse.
    """

    def __init__(self, indices: Sequence[int]) -> None:
        size, runs = max(indices) + 1, _runs(indices)
        self._indices = indices if len(runs) * _SHORTEST_RUNS > len(indices) else None
        if self._indices:
            return
        self._memory = memory = memoryview(workspace("wide", 8 * size))
        self._format, self._calls, offset = f"{4 * size}s{4 * size}s", [], 0
        halves = np.frombuffer(memory, dtype=np.uint16, count=4 * size)
        self._forward = halves[: 2 * size : 2], halves[1 : 2 * size : 2]
        self._backward = [halves[2 * size + half :: 2][::-1] for half in (0, 1)]
        for start in range(0, len(runs), _RUNS_A_CALL):
            views = []
            for first, step, length in runs[start : start + _RUNS_A_CALL]:
                first = first if step > 0 else 2 * size - 1 - first
                views.append(memory[first : first + length])
            self._calls.append(("".join(f"{4 * len(view)}s" for view in views), offset, views))
            offset += 4 * sum(map(len, views))

    def frame(self, target: Frame, source: Frame) -> None:
        if self._indices:
            pick(target.pixels, source.pixels, self._indices)
            return
        pack_into(self._format, self._memory, 0, source.pixels, b"")
        self._backward[0] += self._forward[0]
        self._backward[1] += self._forward[1]
        for layout, offset, views in self._calls:
            pack_into(layout, target.pixels, offset, *views)


def colorize(frame: Frame, table: Any, values: Any, indices: Any) -> None:
    pixels, at = frame.pixels, 0
    for index in indices:
        pixels[at] = table[values[index]]
        at += 1  # noqa: SIM113


def _runs(indices: Sequence[int]) -> list[list[int]]:
    """Each run's first index, its step of 1 or -1, and its length. It stops at too many."""
    runs: list[list[int]] = []
    for index in indices:
        if runs:
            first, step, length = run = runs[-1]
            step = index - first if length == 1 else step
            if abs(step) == 1 and index == first + step * length:
                run[1], run[2] = step, length + 1
                continue
        runs.append([index, 1, 1])
        if len(runs) * _SHORTEST_RUNS > len(indices):
            break
    return runs


def blur(frame: Frame, width: int, share: int) -> None:
    wide = Int16Buffer(4 * frame.count, workspace("wide", 8 * frame.count))
    shape = frame.count // width, 4 * width
    cells, sums = frame.bytes.reshape(shape), wide.values.reshape(shape)
    for step in (4, 1) if shape[0] > 1 else (4,):
        change = wide.load()
        # Each pair of neighbours swaps light, so a cell on an edge loses none.
        if cells.shape[1] > step:
            earlier, later = cells[:, :-step], cells[:, step:]
            first, second = sums[:, :-step], sums[:, step:]
            first += later
            first -= earlier
            second += earlier
            second -= later
        change *= scalar(share)
        change += scalar(128)
        frame.bytes += wide.high
        cells, sums = cells.transpose(), sums.transpose()
