"""A layer over a rectangle of a grid."""

from __future__ import annotations

from .._base import checks
from .._base.cells import cells_of
from .._kit import blank
from ..layout import Layout
from .surface import Surface

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._kit import Array
    from .surface import Setting


class Area:
    """Its own pixels run row by row, however those under it are wired."""

    def __init__(self, layout: Layout, rectangle: Any) -> None:
        if checks.length(rectangle) != 4:
            raise ValueError(f"area must be (x, y, width, height), not {rectangle!r}")
        cells = cells_of(layout)
        cells.pixel_at(0, 0)  # which refuses what is no grid
        left = checks.whole("the area's x", rectangle[0], 0, cells.width - 1)
        top = checks.whole("the area's y", rectangle[1], 0, cells.height - 1)
        width = checks.whole("the area's width", rectangle[2], 1, cells.width - left)
        height = checks.whole("the area's height", rectangle[3], 1, cells.height - top)
        self.layout = Layout.grid(width, height)
        # Stretches of the chain whose pixels are evenly apart in the area: a board copies each
        # at once. They are the first in the chain, the first in the area, the step and the count.
        self._runs: list[list[int]] = []
        for at, (x, y) in enumerate(zip(cells.xs, cells.ys)):
            if 0 <= x - left < width and 0 <= y - top < height:
                self._add(at, (y - top) * width + x - left)

    def surface(self, setting: Setting, mask: Surface | None) -> Surface:
        """It covers the whole stage, and a mask of its own hides all but the rectangle."""
        surface = Surface(setting, 0, setting.count, len(self.layout))
        surface.area, surface.mask = self, Surface(setting, 0, setting.count, setting.count)
        surface.mask.mask = mask
        lit = blank(setting.width * surface.count)
        lit += 255
        self.place(surface.mask.picture(), lit)
        return surface

    def place(self, dark_frame: Array, picture: Array) -> None:
        width = len(picture) // len(self.layout)
        rows = picture.reshape((len(self.layout), width))
        frame = dark_frame.reshape((len(dark_frame) // width, width))
        for start, first, step, count in self._runs:
            low, high = sorted((first, first + step * (count - 1)))
            source, target = rows[low : high + 1 : abs(step)], frame[start : start + count]
            target += source[::-1] if step < 0 else source

    def _add(self, at: int, own: int) -> None:
        if self._runs:
            start, first, step, count = run = self._runs[-1]
            step = own - first if count == 1 else step
            if at == start + count and own == first + step * count:
                run[2:] = [step, count + 1]
                return
        self._runs.append([at, own, 1, 1])
