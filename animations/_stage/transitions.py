"""The ways from one playlist entry to the next."""

from __future__ import annotations

from .._kit import blank, np, spread
from .._recipes.shape import shape_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .._base.dice import Dice
    from .._kit import Array, Mixer
    from ..layout import Layout

    # Turns the old frame toward the new one, in place, as far as it is done.
    Transition = Callable[[Mixer, Array, Array, float], None]


def make(name: str, layout: Layout, dice: Dice, width: int) -> Transition:
    if name == "fade":
        return _fade
    if name == "fade_through_black":
        return _fade_through_black
    shape = shape_of(layout)
    if name == "wipe":
        order, edge = shape.toward(0), 0.15
    elif name == "dissolve":
        order, edge = dice.rolls(shape.bench.borrow(shape.x)), 0.1
    elif shape.is_ring:  # all of it is equally far from its centre, so the iris opens from the top
        order, edge = np.minimum(shape.along, 1 - shape.along) * 2, 0.2
    else:
        order, edge = shape.radius, 0.2
    bench = shape.bench
    turns, (weight,) = bench.keep(order), bench.levels(1)
    weights = blank(width * len(layout))

    def reveal(mixer: Mixer, old: Array, new: Array, done: float) -> None:
        """Pixels change in their order, from 0 to 1, behind a soft edge."""
        front = done * (1 + edge)
        spread(weights, bench.to_bytes(weight.ramp(turns, front, front - edge)))
        mixer.mix(old, new, weights)

    return reveal


def _fade(mixer: Mixer, old: Array, new: Array, done: float) -> None:
    mixer.mix(old, new, round(done * 255))


def _fade_through_black(mixer: Mixer, old: Array, new: Array, done: float) -> None:
    if done >= 0.5:
        mixer.copy(old, new)
    # Squared, since the eye would take an even ramp of light for a blink at the bottom.
    mixer.multiply(old, round((2 * done - 1) ** 2 * 255))
