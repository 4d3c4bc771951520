"""A layout as rows and columns: exactly if it is a grid, however wired, and else near enough."""

from __future__ import annotations

from array import array

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any


def indices(numbers: Iterable[int], most: int) -> array:
    """The smallest array that holds numbers from 0 to `most`."""
    return array("B" if most < 256 else "H" if most < 65536 else "I", numbers)


class Cells:
    """`xs` and `ys` are each pixel's cell, from the top left.

    Once `index()` has run, `rows[y][x]` is a cell's pixel, or the count of pixels if it has none.
    Where a cell has several, `others` gives the next one for each pixel, in the same way.
    """

    def __init__(self, xs: Any, ys: Any, is_lattice: bool) -> None:
        self.rows: Any = None
        self.others: Any = None
        self.xs, self.ys, self.is_lattice = xs, ys, is_lattice
        self.width, self.height = max(xs) + 1, max(ys) + 1

    def index(self) -> Cells:
        if not self.rows:
            count, width = len(self.xs), self.width
            table = memoryview(indices((count for _ in range(width * self.height)), count))
            for at, (x, y) in enumerate(zip(self.xs, self.ys)):
                if table[y * width + x] < count:
                    self.others = self.others or indices((count for _ in range(count)), count)
                    self.others[at] = table[y * width + x]
                table[y * width + x] = at
            self.rows = [table[y * width : y * width + width] for y in range(self.height)]
        return self

    def row_order(self) -> array:
        """Each pixel's cell, counted along the rows."""
        cells = (y * self.width + x for x, y in zip(self.xs, self.ys))
        return indices(cells, self.width * self.height)

    def is_grid(self) -> bool:
        return bool(self.is_lattice and not self.index().others)

    def as_grid(self) -> Cells:
        if not self.is_grid():
            raise ValueError("this layout is not a flat grid: give the scene Layout.grid(...)")
        return self
