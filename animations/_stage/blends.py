"""The blend modes. Each lays the frame `over` on `under`, in place, with the help of a `spare`.

Bytes wrap round, so a sum may leave their range if it comes back.
"""

from __future__ import annotations

from .._kit import np, spread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._kit import Array, Mixer


def normal(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    mixer.copy(under, over)


def add(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    mixer.inverse(spare, under)
    mixer.darken(spare, over)
    under += spare


def subtract(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    mixer.copy(spare, under)
    mixer.darken(spare, over)
    under -= spare


def multiply(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    mixer.multiply(under, over)


def screen(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    mixer.inverse(spare, under)
    mixer.multiply(spare, over)
    under += spare


def lighten(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    subtract(mixer, under, over, spare)
    under += over


def darken(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    mixer.darken(under, over)


def difference(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    lighten(mixer, under, over, spare)  # which leaves the lesser in the spare
    under -= spare


def overlay(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    # Twice `under`, split at 255: the lower part multiplies, and what is left over screens.
    lower = under.copy()
    add(mixer, lower, under, spare)
    under -= spare
    mixer.multiply(lower, over)
    screen(mixer, under, lower, spare)


def transparent_black(mixer: Mixer, under: Array, over: Array, spare: Array) -> None:
    spread(spare, brightest_channel(over) == 0)
    under *= spare
    under += over


def brightest_channel(frame: Array) -> Array:
    """A byte for each pixel."""
    return np.maximum(np.maximum(frame[0::3], frame[1::3]), frame[2::3])
