"""Sand that piles up."""

from __future__ import annotations

from animations import Effect, palettes, wave

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layer

_STEPS = 120  # in a period
_FALLING, _FALLING_IN_ONE_COLUMN = 4, 2  # grains at once
_MOST_ROWS = 32  # beyond this, a grain is several pixels large
_FADE_STEPS, _KEPT = 30, 0.83


class Sand(Effect):
    """Grains that pour, slide and pile up in coloured bands, and fade when it is full.

    On a strip they stack up from its start: `Sand(pixels)`.
    """

    default_palette = palettes.TROPICAL
    default_period = 4.0

    @property
    def steps_per_second(self) -> float:
        return min(_STEPS / self.period, 1000)

    def start(self, canvas: Layer) -> None:
        columns, rows = (canvas.width, canvas.height) if canvas.height > 1 else (1, canvas.width)
        self._size = size = -(-rows // _MOST_ROWS)
        self._rows, self._heights = -(-rows // size), [0] * -(-columns // size)
        self._grains: list[list] = []  # each one's column, height and colour
        self._wait = self._fading = 0

    def step(self, canvas: Layer, t: float) -> None:
        heights, rows = self._heights, self._rows
        most = _FALLING if len(heights) > 1 else _FALLING_IN_ONE_COLUMN
        if self._fading:
            self._fading -= 1
            canvas.dim(_KEPT if self._fading else 0)
            if not self._fading:
                self.start(canvas)
            return
        self._grains = [grain for grain in self._grains if self._fall(canvas, grain)]
        self._wait -= 1
        if min(heights) >= rows - min(rows, len(heights)) // 4:
            self._fading = _FADE_STEPS
        elif self._wait < 0 and len(self._grains) < most:
            column = int(wave(t % 4 / 4 + 0.25) * (len(heights) - 1) + self.random.random())
            column = column if heights[column] < rows else heights.index(min(heights))
            self._grains.append([column, rows, self.palette.color_at(t / 2)])
            self._wait = (rows - heights[column]) // most

    def _fall(self, canvas: Layer, grain: list) -> bool:
        """Move a grain down, or else down and aside. Tell whether it could move."""
        (column, height, color), heights = grain, self._heights
        if height < heights[column]:  # another has settled in its place
            return False
        side = 1 if height % 2 else -1
        for to in column, column + side, column - side:
            if 0 <= to < len(heights) and heights[to] < height:
                self._draw(canvas, column, height, 0)
                self._draw(canvas, to, height - 1, color)
                grain[0], grain[1] = to, height - 1
                return True
        heights[column] = min(height + 1, self._rows)
        return False

    def _draw(self, canvas: Layer, column: int, height: int, color: Any) -> None:
        size = self._size
        x, y = column * size, canvas.height - size - height * size
        if canvas.height == 1:
            x, y = height * size, 0
        if size == 1:
            canvas.pixel(x, y, color)
        else:
            canvas.fill_rect(x, y, size, size, color)
