"""A sum of travelling waves, in numpy's floats."""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import TURN, floats, np

if TYPE_CHECKING:
    from . import Array, Values


class Waves:
    """`middle`, plus the sum of the waves that are added.

    A wave that travels is a mix of two that stand still. So the pixels' cosines are taken once,
    and a frame is a weighted sum of them.
    """

    def __init__(self, middle: float = 0) -> None:
        self._middle = middle
        self._standing: Array = None
        self._rates, self._quarters = floats([0]), floats([0])

    def add(self, turns: Array, rate: float, height: float, taper: Array | float = 1) -> Waves:
        """Add `height * taper * cos(turns - rate * t)`, with the angle in turns.

        It uses up `turns`. A `taper` may give each pixel a height of its own.
        """
        if self._standing is None:
            self._standing = np.full_like(floats(turns), self._middle)
        pair = np.cos(turns * TURN) * height * taper, np.sin(turns * TURN) * height * taper
        self._standing = floats(np.vstack((self._standing, *pair)))
        self._rates = floats([*self._rates, rate * TURN, rate * TURN])
        self._quarters = floats([*self._quarters, 0, -TURN / 4])
        return self

    def at(self, t: float, into: Values) -> Values:
        np.dot(np.cos(self._rates * t + self._quarters), self._standing, out=into.array)
        return into
