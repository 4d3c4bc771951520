"""Finds a layout's rows and columns."""

from __future__ import annotations

from array import array

from .cells import Cells, indices

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def cells_of(xs: Any, ys: Any) -> Cells:
    steps = [_step(xs), _step(ys)]
    spans = [max(each) - min(each) for each in (xs, ys)]
    count = len(xs)
    is_lattice = (
        all(steps) and (spans[0] / steps[0] + 1) * (spans[1] / steps[1] + 1) < 4 * count + 16
    )
    if not is_lattice:  # square cells, about as many as there are pixels
        steps = [max((spans[0] * spans[1] / count) ** 0.5, max(spans) / count) or 1] * 2
    return Cells(_counted(xs, steps[0]), _counted(ys, steps[1]), bool(is_lattice))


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


def _counted(values: Any, step: float) -> Any:
    least = min(values)
    if isinstance(values, (bytes, array)) and step == 1 and not least:  # those of Layout.grid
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
    return Cells(indices(xs, len(xs)), bytes(len(xs)), True).index()
