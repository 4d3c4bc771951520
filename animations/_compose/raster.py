"""Operations on a frame as rows and columns, however its pixels are wired."""

from __future__ import annotations

from .._layouts.cells import Cells, indices
from .._math import frames, gather, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._math.frames_cpython import Frame


class Raster:
    """It lays the cells out along rows, or down columns if the chain does: that copies faster."""

    def __init__(self, cells: Cells) -> None:
        count, xs, ys = len(cells.xs), cells.xs, cells.ys
        self._by_columns = count > 1 and cells.width > 1 and xs[0] == xs[1]
        self._width, self._height = cells.width, cells.height
        order = (pixel for row in cells.rows for pixel in row)
        if self._by_columns:
            self._width, self._height, xs, ys = cells.height, cells.width, ys, xs
            order = (row[x] for x in range(cells.width) for row in cells.rows)
        size = cells.width * cells.height
        self._to_cells = gather.Gather(indices(order, count))
        self._to_chain = gather.Gather(indices((y * self._width + x for x, y in zip(xs, ys)), size))
        # A cell that has no pixel reads the black one after the last.
        self._padded = frames.Frame.shared("under", count + 1)
        self._chain, self._count = self._padded.part(0, count), count
        self._cells, self._spare = (frames.Frame.shared(e, size) for e in ("blended", "spare"))

    def blur(self, frame: Frame, share: int) -> None:
        self._load(frame)
        gather.blur(self._cells, self._width, share)
        self._to_chain.frame(frame, self._cells)

    def scroll(self, frame: Frame, right: int, down: int, keep: bool = False) -> None:
        """The cells that it leaves go black, unless it is to `keep` them as they were."""
        if self._by_columns:
            right, down = down, right
        self._load(frame)
        moved = self._spare
        if keep:
            moved.copy(self._cells)
        else:
            moved.fill()
        if abs(right) < self._width and abs(down) < self._height:
            target, source = (
                self._window(moved, right, down),
                self._window(self._cells, -right, -down),
            )
            target -= target
            target += source
        self._to_chain.frame(frame, moved)

    def _load(self, frame: Frame) -> None:
        self._chain.copy(frame)
        self._padded.pixels[self._count] = 0
        self._to_cells.frame(self._cells, self._padded)

    def _window(self, frame: Frame, right: int, down: int) -> Any:
        """The part that is still on the grid when it has moved so far."""
        width, height = self._width, self._height
        halves = np.frombuffer(frame.pixels, dtype=np.uint16).reshape((height, 2 * width))
        rows = halves[max(0, down) : height + min(0, down)]
        return rows[:, 2 * max(0, right) : 2 * (width + min(0, right))]
