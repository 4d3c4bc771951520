"""Dots that weave in and out of one another."""

from __future__ import annotations

import math

from animations import Effect, Option

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layer

_STEPS = 192  # in a period
_KEPT = 0.82  # of its light, by a trail in each step


class Juggle(Effect):
    """Dots that swing at different paces, and weave their trails: `Juggle(pixels, count=6)`."""

    count = Option("count", 4, 1, 64)
    default_period = 8.0

    @property
    def steps_per_second(self) -> float:
        return min(_STEPS / self.period, 1000)

    def start(self, canvas: Layer) -> None:
        self._cells: dict[int, tuple[int, int]] = {}  # where each dot was

    def step(self, canvas: Layer, t: float) -> None:
        canvas.dim(_KEPT)
        count, palette, turn = self.count, self.palette, t % 1 * 2 * math.pi
        width, height = canvas.width * 0.499, canvas.height * 0.499
        is_strip = canvas.height == 1
        for dot in range(count):
            x = int(width + width * math.sin((dot + 2) * turn + dot))
            y = 0 if is_strip else int(height + height * math.cos((dot % 2 * 2 + dot + 1) * turn))
            last_x, last_y = self._cells.get(dot, (x, y))
            self._cells[dot], color = (x, y), palette.color_at(dot / count + t / 4)
            if is_strip:
                canvas.fill_rect(min(x, last_x), 0, abs(x - last_x) + 1, 1, color)
            elif abs(x - last_x) > 1 or abs(y - last_y) > 1:
                canvas.line(last_x, last_y, x, y, color)
            else:
                canvas.pixel(x, y, color)
