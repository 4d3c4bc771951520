"""Whether LEDs form a whole grid, and how to draw those that are only a line."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

_SHORTEST_ROW = 32
_TURN = 2  # the LEDs between one row of a winding line and the next


class Grid:
    """`leds` has the place in the chain of each cell, row by row from the top left."""

    def __init__(self, width: int, height: int, leds: list[int]) -> None:
        self.width, self.height, self.leds = width, height, leds
        self.is_wired_in_rows = leds == sorted(leds)
        self._cells = np.argsort(leds)

    def in_chain_order(self, rgb_in_rows: bytes) -> bytes:
        return np.frombuffer(rgb_in_rows, np.uint8).reshape(-1, 3)[self._cells].tobytes()


def grid_of(points: Sequence[Sequence[float]]) -> Grid | None:
    xy = np.array(points, dtype=float)[:, :2].round(3)
    width, height = (len(np.unique(axis)) for axis in xy.T)
    is_whole = width * height == len(xy) == len(np.unique(xy, axis=0))
    if not is_whole or 1 in (width, height):
        return None
    return Grid(width, height, np.lexsort(xy.T).tolist())


def winding(n: int) -> list[tuple[float, ...]]:
    """A line that turns at the end of each row, so that it fits a picture."""
    row = max(_SHORTEST_ROW, round((6 * n) ** 0.5))
    points: list[tuple[float, ...]] = []
    for at in range(n):
        lap, along = divmod(at, row + _TURN)
        x = min(along, row - 1)
        points.append((row - 1 - x if lap % 2 else x, lap * (_TURN + 1) + along - x))
    return points
