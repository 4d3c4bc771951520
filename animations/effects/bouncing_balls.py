"""Balls under gravity."""

from __future__ import annotations

from animations.particles import Particles

TYPE_CHECKING = False
if TYPE_CHECKING:
    from animations import Layer

_BOUNCES = 7
_DULLEST, _SPRINGIEST = 0.74, 0.86  # the share of its speed that a ball keeps in a bounce
_LOWEST_THROW = 0.75
_STAGGER = 0.37  # of the way there and back, over which the balls are spread
_SIZE, _SIZE_ON_A_STRIP = 0.1, 0.02  # as a share of the canvas


class BouncingBalls(Particles):
    """Balls that are thrown up, and bounce lower and lower: `BouncingBalls(pixels, count=5)`."""

    default_period = 6.0

    def step(self, canvas: Layer, t: float) -> None:
        canvas.fill(0)
        right, bottom = canvas.width - 1, canvas.height - 1
        for ball in super().particles(t):
            age, hue = ball.age, ball.slot / max(1, self.count) % 1
            throw = _LOWEST_THROW + (1 - _LOWEST_THROW) * ball.luck[0]
            height = throw * _height(age, _DULLEST + (_SPRINGIEST - _DULLEST) * ball.luck[1])
            color = self.palette.color_at(hue)
            if bottom:
                # From wall to wall and back, so that the next throw starts where this one ends.
                x, y = right * abs((age + _STAGGER * hue) % 1 * 2 - 1), bottom * (1 - height)
                canvas.dot((x, y), color, size=max(2, int(min(right, bottom) * _SIZE)))
            else:
                canvas.dot((right * height, 0), color, size=max(2, int(right * _SIZE_ON_A_STRIP)))


def _height(age: float, springiness: float) -> float:
    """The first bounce reaches 1, and all of them take a life."""
    time = age * (1 - springiness**_BOUNCES) / (1 - springiness)
    flight = 1.0
    for _ in range(_BOUNCES - 1):
        if time > flight:
            time -= flight
            flight *= springiness
    return 4 * time * (flight - time)
