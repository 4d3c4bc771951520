"""Maps from a layer's pixels to the strip's: a range, an area or a list, and any folds of it."""

from __future__ import annotations

from .._layouts.cells import indices
from ..layout import Layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any


class PixelMap:
    """It covers `count` pixels: the `targets`, or else a run from `start`.

    `sources` gives each of them one of the layer's pixels, unless they are in the same order.
    """

    targets: Any = None
    sources: Any = None
    start = 0

    def __init__(self, covered: Sequence[int], sources: Any, total: int) -> None:
        self.count = len(covered)
        if isinstance(covered, range):
            self.start = covered[0]
        else:
            self.targets = indices(covered, total)
        if sources is not None:
            from .._math import gather

            self.sources = gather.Gather(indices(sources, self.count))

    def follow(self, layer: Any) -> None:
        """An area goes to where its layer's `position` says."""


class AreaMap(PixelMap):
    corner: Any = None

    def __init__(self, cells: Any, area: tuple[int, ...], sources: Any) -> None:
        self.cells, self.width = cells, area[2]
        super().__init__([0] * (area[2] * area[3]), sources, len(cells.xs))
        self.place(area[:2])

    def follow(self, layer: Any) -> None:
        position = layer.position
        if position.__class__ is not tuple or position != self.corner:
            self.place(position)

    def place(self, position: Any) -> None:
        # A released program may keep something else under the name `position`.
        try:
            corner = round(position[0]), round(position[1])
        except (TypeError, IndexError, KeyError):
            return
        if corner == self.corner:
            return
        self.corner, cells, at, nowhere = corner, self.cells, 0, len(self.cells.xs)
        for y in range(corner[1], corner[1] + self.count // self.width):
            row = cells.rows[y] if 0 <= y < cells.height else ()
            for x in range(corner[0], corner[0] + self.width):
                self.targets[at] = row[x] if 0 <= x < len(row) else nowhere
                at += 1


class LayoutMaker:
    """Makes a layer's layout when it is called: that of an area, or of some pixels of another."""

    def __init__(self, whole: Any, part: Any) -> None:
        self.whole, self.part = whole, part

    def __call__(self) -> Layout:
        from .._layouts.makers import subset

        if self.whole is None:
            return Layout.grid(*self.part)
        whole = self.whole() if callable(self.whole) else self.whole
        return Layout(subset(whole, self.part))
