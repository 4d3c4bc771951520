"""Specks of colour."""

from __future__ import annotations

from animations import Effect, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layer

_STEPS = 120  # in a period
_KEPT = 0.88  # of its light, by a speck in each step
_PIXELS_A_SPECK = 90  # in each step
_SPREAD = 0.3  # the part of the palette that is in use at once


class Confetti(Effect):
    """Specks that pop up and fade, in colours that move through the palette: `Confetti(pixels)`."""

    default_palette = palettes.TROPICAL
    default_period = 4.0

    @property
    def steps_per_second(self) -> float:
        return min(_STEPS / self.period, 1000)

    def step(self, canvas: Layer, t: float) -> None:
        canvas.dim(_KEPT)
        random, count = self.random, len(canvas)
        for _ in range(int(max(0.2, count / _PIXELS_A_SPECK) + random.random())):
            color = self.palette.color_at(t / 2 + _SPREAD * random.random())
            canvas[random.randrange(count)] = color
