"""The ways from one playlist entry to the next."""

from __future__ import annotations

from .._kit import np
from .._recipes.shape import shape_of
from .blends import spread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .._base.dice import Dice
    from .._kit import Array, Mixer
    from ..layout import Layout

    # Turns the old frame toward the new one, in place, as far as it is done. The last is a spare.
    Transition = Callable[[Mixer, Array, Array, float, Array], None]


def make(name: str, layout: Layout, dice: Dice) -> Transition:
    if name == "fade":
        return _fade
    if name == "fade_through_black":
        return _fade_through_black
    shape = shape_of(layout)
    if name == "wipe":
        order, edge = shape.toward(0), 0.15
    elif name == "dissolve":
        order, edge = dice.rolls(len(layout)), 0.1
    elif shape.is_ring:  # all of it is equally far from its centre, so the iris opens from the top
        order, edge = np.minimum(shape.along, 1 - shape.along) * 2, 0.2
    else:
        order, edge = shape.radius, 0.2
    bench = shape.bench
    turns, (weight,) = bench.keep(order), bench.levels(1)

    def reveal(mixer: Mixer, old: Array, new: Array, done: float, spare: Array) -> None:
        """Pixels change in their order, from 0 to 1, behind a soft edge."""
        front = done * (1 + edge)
        spread(spare, bench.to_bytes(weight.ramp(turns, front, front - edge)))
        mixer.mix(old, new, spare)

    return reveal


def _fade(mixer: Mixer, old: Array, new: Array, done: float, spare: Array) -> None:
    mixer.mix(old, new, round(done * 255))


def _fade_through_black(mixer: Mixer, old: Array, new: Array, done: float, spare: Array) -> None:
    if done >= 0.5:
        mixer.copy(old, new)
    # Squared, since the eye would take an even ramp of light for a blink at the bottom.
    mixer.multiply(old, round((2 * done - 1) ** 2 * 255))
