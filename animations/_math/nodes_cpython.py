"""The operations that fields are made of, in numpy's floats.

A node has a number from 0 to 1 for each pixel. `run(t)` works them out into `value`, once its
`inputs` have run. An input is a node, or a variable, which has one number in `value`.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from . import TURN, floats, np

if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from . import Array

_ZERO, _ONE = floats(0), floats(1)


class Node:
    run: Any = None  # a node that never changes has none
    unit = 1

    def __init__(self, inputs: Sequence[Any], is_level: bool) -> None:
        self.inputs = inputs
        self.is_level = is_level  # a board holds it to a 255th, as a product and a shader need it
        self.value: Any = None

    def give(self, numbers: Any) -> None:
        self.value = numbers

    def use(self, slot: int, count: int) -> None:
        """On a board, keep the output in the shared buffer of this number."""

    def to_bytes(self) -> Array:
        return (self.value * 255 + 0.5).astype(np.uint8)


class Given(Node):
    """The bytes that a function of `t` gives, 255 being 1."""

    def __init__(self, function: Callable[[float], Array]) -> None:
        super().__init__((), True)
        self._function = function

    def run(self, t: float) -> None:
        self.value = self._function(t) * floats(1 / 255)


class Sum(Node):
    """The `offset`, plus each wave and each term's node times its weight.

    A wave is its two standing waves, its rate and its weight. The sum must lie between 0 and 1,
    unless it `wraps`. Then only its fraction is kept.
    """

    def __init__(self, waves: list[Any], terms: list[Any], offset: Any, wraps: bool) -> None:
        inputs = [each for wave in waves for each in wave[2:]]
        super().__init__([offset, *inputs, *(each for term in terms for each in term)], False)
        self._waves, self._terms = [wave[2:] for wave in waves], terms
        self._wraps = self._drops_turns = wraps
        # One product then sums the waves, the offset and the still numbers.
        rows = [row for wave in waves for row in wave[:2]]
        self._rows = floats([*rows, np.ones_like(rows[0]), np.zeros_like(rows[0])] if rows else [])
        self._still = None

    def include(self, summand: Array) -> None:
        """Add these numbers too."""
        if self._waves:
            self._rows[-1] = summand
        self._still = summand

    def keep_turns(self) -> None:
        """Save the time of wrapping, for a reader that wraps anyway."""
        self._drops_turns = False

    def run(self, t: float) -> None:
        offset = self.inputs[0].value
        weights: list[float] = []
        for rate, weight in self._waves:
            angle, height = rate.value * t % 1 * TURN, weight.value / 2
            weights += -height * math.cos(angle), height * math.sin(angle)
            offset += height
        total = offset = offset % 1 if self._wraps else offset
        if weights:
            total = floats([*weights, offset, 1]).dot(self._rows)
        elif self._still is not None:
            total = self._still + offset
        for node, weight in self._terms:
            term = node.value if weight.value == 1 else node.value * weight.value
            total = term if total.__class__ is float and not total else term + total
        self.value = total - np.floor(total) if self._drops_turns else total


class Clamp(Node):
    """A ramp or a bump of `source * gain + offset`.

    Its inputs are those three, and a ramp's dark and full or a bump's center and width.
    """

    def __init__(self, inputs: Sequence[Any], is_bump: bool) -> None:
        super().__init__(inputs, True)
        self._is_bump = is_bump

    def run(self, t: float) -> None:
        source, gain, offset, one, other = self.inputs
        width = (other.value / 2 if self._is_bump else other.value - one.value) or 1e-12
        gain, offset = gain.value / width, (offset.value - one.value) / width
        out = source.value if gain == 1 else source.value * gain
        if offset:
            out = out + offset
        if self._is_bump:
            out = _ONE - out * out
            np.maximum(out, _ZERO, out=out)
            out *= out
        else:  # the source runs from 0 to 1, so it may be unable to pass an end
            if offset < 0 or offset + gain < 0:
                out = np.maximum(out, _ZERO)
            if offset > 1 or offset + gain > 1:
                out = np.minimum(out, _ONE)
        self.value = out


class Product(Node):
    """Of two levels."""

    def run(self, t: float) -> None:
        self.value = self.inputs[0].value * self.inputs[1].value
