"""Conway's Game of Life."""

from __future__ import annotations

from animations import Effect, Palette, np, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layer

_GENERATIONS = 32  # in a period
_PATCH = 6  # the side of a patch of new cells


class Life(Effect):
    """Conway's cells, which are born, age and die: `Life(pixels)`.

    The edges join. A strip has a rule of its own, with two neighbours on each side. New cells are
    sown in each period, and whenever few are born, so it never settles.
    """

    default_palette = palettes.NEON
    default_period = 4.0
    _shaded = None  # the palette that `_shades` are from

    @property
    def steps_per_second(self) -> float:
        return min(_GENERATIONS / self.period, 1000)

    def start(self, canvas: Layer) -> None:
        self._cells = np.zeros((canvas.height, canvas.width), dtype=np.uint8)
        self._generation = 0
        for _ in range(1 + len(canvas) // (_PATCH * min(_PATCH, canvas.height) * 2)):
            self._sow(canvas)

    def step(self, canvas: Layer, t: float) -> None:
        old, is_strip = self._cells, canvas.height == 1
        score = _with_neighbours(old, 1, 1)
        if is_strip:
            score += _with_neighbours(old, 2, 1) - old
        else:
            score = _with_neighbours(score, 1, 0)
        # Twice its neighbours, and one for itself. Bytes wrap round, so one test finds a range.
        score += score
        score -= old
        score -= 4 if is_strip else 5
        lives = (score < 3) + (score == 5) if is_strip else score < 3
        self._cells = np.zeros(old.shape, dtype=np.uint8)
        self._cells += lives  # ulab would convert truths only to truths
        born = bytes((self._cells > old).tobytes()).count(b"\1")  # ulab's sum is slow
        self._generation = (self._generation + 1) % _GENERATIONS
        # On a grid, a lone blinker has two births in each generation.
        if not self._generation or born <= len(canvas) // 60 + (0 if is_strip else 2):
            self._sow(canvas)
        if self.palette is not self._shaded:
            young, grown = self.palette.color_at(1), self.palette.color_at(0.6)
            self._shaded = self.palette
            self._shades = Palette([0, tuple(part // 16 for part in grown), young, grown])
        # The dead, the dying, the newborn and the grown are a third of the shades apart.
        old += self._cells
        old += self._cells
        old *= 85
        canvas.colorize(old, self._shades)

    def _sow(self, canvas: Layer) -> None:
        random, width, height = self.random, canvas.width, canvas.height
        left, top = random.randrange(width), random.randrange(height)
        for _ in range(_PATCH * min(_PATCH, height) // 2):
            y, x = divmod(random.randrange(_PATCH * _PATCH), _PATCH)
            self._cells[(top + y) % height, (left + x) % width] = 1


def _with_neighbours(cells: Any, distance: int, axis: int) -> Any:
    total = np.roll(cells, distance, axis=axis)
    total += np.roll(cells, -distance % cells.shape[axis], axis=axis)  # ulab fails at a whole lap
    total += cells
    return total
