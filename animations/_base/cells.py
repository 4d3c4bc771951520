"""A layout as rows and columns: exactly if it is a grid, however wired, and else near enough."""

from __future__ import annotations

from array import array

from .._kit import ON_BOARD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from ..layout import Layout

_INDEX = "H" if ON_BOARD else "I"


def indices(numbers: Iterable[int]) -> array:
    return array(_INDEX, numbers)


def cells_of(layout: Layout) -> Cells:
    if not hasattr(layout, "_cells"):
        layout._cells = Cells(*layout._columns()[:2])  # type: ignore[attr-defined]
    return layout._cells  # type: ignore[attr-defined]


class Cells:
    """`xs` and `ys` are each pixel's cell, from the top left."""

    _pixels: Any = None

    def __init__(self, xs: Any, ys: Any) -> None:
        steps = [_step(xs), _step(ys)]
        spans = [max(each) - min(each) for each in (xs, ys)]
        count = len(xs)
        self.is_grid = (
            all(steps) and (spans[0] / steps[0] + 1) * (spans[1] / steps[1] + 1) < 4 * count + 16
        )
        if not self.is_grid:  # square cells, about as many as there are pixels
            steps = [max((spans[0] * spans[1] / count) ** 0.5, max(spans) / count) or 1] * 2
        self.xs, self.ys = _counted(xs, steps[0]), _counted(ys, steps[1])
        self.width, self.height = max(self.xs) + 1, max(self.ys) + 1

    def pixel_at(self, x: int, y: int) -> int:
        """-1 for a cell that has none."""
        if self._pixels is None:
            self._pixels = self._each_cells_pixel()
        if not (-self.width <= x < self.width and -self.height <= y < self.height):
            raise IndexError(
                f"there is no cell ({x}, {y}) in a grid of {self.width} x {self.height}"
            )
        return self._pixels[y % self.height * self.width + x % self.width] - 1

    def _each_cells_pixel(self) -> array:
        pixels = indices(0 for _ in range(self.width * self.height))
        for at, (x, y) in enumerate(zip(self.xs, self.ys)):
            if not self.is_grid or pixels[y * self.width + x]:
                raise ValueError("this layout is not a flat grid: give the scene Layout.grid(...)")
            pixels[y * self.width + x] = at + 1
        return pixels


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
    kind = "B" if ON_BOARD and max(values) - least < 255 * step else _INDEX
    return array(kind, (int((each - least) / step + 0.5) for each in values))
