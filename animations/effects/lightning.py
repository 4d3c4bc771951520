"""A thunderstorm."""

from __future__ import annotations

from animations import Effect, Palette, colors, wave

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layer

_STEPS = 40  # in a period
_FADE_STEPS, _KEPT = 5, 0.65  # a stroke keeps this share of its light in each of them
_GLOW, _FLASH = 0.03, 0.4  # the light of the sky between strokes, and in one
_LONGEST_SPARK = 7  # pixels, on a strip


class Lightning(Effect):
    """Forked bolts that flicker and light up a dark sky: `Lightning(pixels)`.

    One strikes about once a period. The sky is the palette's start, and a bolt is its end.
    """

    default_palette = Palette([0x2818FF, 0xDCE6FF])
    default_period = 2.0

    @property
    def steps_per_second(self) -> float:
        return min(_STEPS / self.period, 1000)

    def start(self, canvas: Layer) -> None:
        self._wait, self._strokes, self._fading = 4, 0, 0

    def step(self, canvas: Layer, t: float) -> None:
        random, self._wait = self.random, self._wait - 1
        if self._wait < 0:
            if not self._strokes:  # each bolt strikes a few times along one path
                self._strokes, self._path = random.randint(2, 4), self._new_path(canvas)
            self._strokes, self._fading = self._strokes - 1, _FADE_STEPS
            self._wait = random.randint(1, 4) if self._strokes else random.randint(10, _STEPS)
            canvas.fill(colors.mix(0, self.palette.color_at(0), _FLASH * random.uniform(0.5, 1)))
            color = self.palette.color_at(1)
            for x, y in self._path:
                canvas.pixel(x, y, color)
        elif self._fading:
            self._fading -= 1
            canvas.dim(_KEPT)
        else:
            canvas.fill(colors.mix(0, self.palette.color_at(0), _GLOW * (0.5 + wave(t % 1))))

    def _new_path(self, canvas: Layer) -> list[tuple[int, int]]:
        random, width, height = self.random, canvas.width, canvas.height
        x, lean, path = random.randint(width // 5, width * 4 // 5), 0, []
        if height == 1:  # three sparks, with gaps between them
            length = min(1 + width // 15, _LONGEST_SPARK)
            for spark in range(3):
                start = x + (2 * spark - 3) * length
                path += [((start + at) % width, 0) for at in range(random.randint(1, length))]
            return path
        for y in range(height):
            path.append((x, y))
            lean = lean if y % 2 else random.randint(-1, 1)
            x = min(max(x + lean, 0), width - 1)
        # The fork goes away from the side on which the bolt ends.
        fork_x, fork_y = path[height // 3]
        side = 1 if x < fork_x else -1
        return path + [(fork_x + side * at, fork_y + at) for at in range(1, height // 3)]
