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

    def __init__(self, xs: Any, ys: Any) -> None:
        self.rows: Any = None
        self.others: Any = None
        steps = [_step(xs), _step(ys)]
        spans = [max(each) - min(each) for each in (xs, ys)]
        count = len(xs)
        self.is_lattice = (
            all(steps) and (spans[0] / steps[0] + 1) * (spans[1] / steps[1] + 1) < 4 * count + 16
        )
        if not self.is_lattice:  # square cells, about as many as there are pixels
            steps = [max((spans[0] * spans[1] / count) ** 0.5, max(spans) / count) or 1] * 2
        self.xs, self.ys = _counted(xs, steps[0]), _counted(ys, steps[1])
        self.width, self.height = max(self.xs) + 1, max(self.ys) + 1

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


def _step(values: Any) -> float:
    """The distance between lines that all the values lie on, or 0 if there are none."""
    distinct = sorted(set(values))
    gaps = [after - before for before, after in zip(distinct, distinct[1:])]
    if not gaps:
        return 1
    span, noise = distinct[-1] - distinct[0], max(gaps) / 20
    step = span / round(span / min(gap for gap in gaps if gap > noise))
    lines = ((each - distinct[0]) / step for each in distinct)
    return step if all(abs(line - round(line)) < 0.1 for line in lines) else 0


def _counted(values: Any, step: float) -> array:
    least = min(values)
    if isinstance(values, array) and step == 1 and not least:  # those of Layout.grid
        return values
    most = int((max(values) - least) / step + 0.5)
    return indices((int((each - least) / step + 0.5) for each in values), most)


def canvas_cells(layout: Any) -> Cells:
    """A layout's cells. A ring, or a strip that is no grid, is one row."""
    cells = layout._cells()
    if cells.is_grid() and cells.width * cells.height == len(layout):
        return cells
    if layout.geometry.is_area or (cells.is_grid() and layout.geometry.is_line):
        return cells.index()
    along, xs = layout.geometry.toward(0), [0] * len(layout)
    for x, pixel in enumerate(sorted(range(len(layout)), key=lambda at: along[at])):
        xs[pixel] = x
    return Cells(xs, [0] * len(xs)).index()
