"""The operations of fields, in whole numbers. `nodes_cpython` says what each one means.

A level is in the high bytes of its `value`, where 255 is 1. Any other node has `unit` for 1.
"""

from __future__ import annotations

from math import cos, sin

from . import TURN, clip
from .frames_ulab import Int16Buffer, scalar

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from . import Array

SIGNED = 32767  # the largest unit at which a difference keeps its sign


class Node:
    run: Any = None
    unit = SIGNED

    def __init__(self, inputs: Sequence[Any], is_level: bool) -> None:
        self.inputs, self.is_level = inputs, is_level
        self.value: Any = None

    def give(self, numbers: Any) -> None:
        """Take a buffer of its own, or for a level, bytes that stand for a buffer's high ones."""
        self.value, self.high = self if self.is_level else numbers, numbers

    def use(self, slot: int, count: int) -> None:
        self.value, self.spare = Int16Buffer.shared(slot, count), Int16Buffer.shared(0, count)

    def to_bytes(self) -> Array:
        return self.value.high


class Given(Node):
    def __init__(self, function: Callable[[float], Array]) -> None:
        super().__init__((), True)
        self.function, self.value = function, self

    def run(self, t: float) -> None:
        self.high = self.function(t)


class Sum(Node):
    def __init__(self, waves: list[Any], terms: list[Any], offset: Any, wraps: bool) -> None:
        inputs = [each for wave in waves for each in wave[2:]]
        super().__init__([offset] + inputs + [each for term in terms for each in term], False)
        self.waves, self.terms, self.still = waves, terms, None
        self.is_steady, self.step = not any(wave[3].function for wave in waves), 0
        # Each term's rounding may carry the sum a little past 0 or 1.
        self.unit = 65536 if wraps else SIGNED - min(16384, 256 * (len(waves) + len(terms)))

    def include(self, summand: Array) -> None:
        self.still = summand

    def use(self, slot: int, count: int) -> None:
        super().use(slot, count)
        self.other = Int16Buffer.shared(1, count)

    def run(self, t: float) -> None:
        out, spare, other, total = self.value, self.spare, self.other, None
        unit, offset = self.unit, self.inputs[0].value
        if self.waves:
            # Each wave is added as a signed byte, and their sum is then scaled.
            if not (self.is_steady and self.step):
                self.step = int(max(abs(wave[3].value) for wave in self.waves) * unit / 252) + 1
            total, step = out.load(), self.step
            for cosines, sines, rate, weight in self.waves:
                angle, height = rate.value * t % 1 * TURN, weight.value * unit / step * (128 / 127)
                offset += (weight.value + step / unit) / 2  # its mean, and what rounding takes
                pair, half = spare.load(), other.load()
                pair += cosines
                pair *= scalar(round(-height * cos(angle)))
                half += sines
                half *= scalar(round(height * sin(angle)))
                pair += half
                total += spare.sign
            total *= scalar(step & 65535)
            if self.still is not None:
                total += self.still
        elif self.still is not None:
            total = out.load(self.still)
        for node, weight in self.terms:
            if total is None:
                total = _scaled(out, node, weight.value * unit, spare)
            else:
                total += _scaled(other, node, weight.value * unit, spare)
        if offset:
            total += scalar(round((offset % 1 if unit > SIGNED else offset) * unit))


class Clamp(Node):
    def __init__(self, inputs: Sequence[Any], is_bump: bool) -> None:
        super().__init__(inputs, True)
        self.is_bump = is_bump
        self.plan: Any = None
        self.is_steady = not any(each.function for each in inputs[1:])

    def run(self, t: float) -> None:
        if not (self.is_steady and self.plan):
            self.plan = self.planned()
        unit, full, span, whole, part, start = self.plan
        out, spare = self.value, self.spare
        values = _scaled(out, self.inputs[0], unit, spare)
        if span:
            for edge in full, span:  # each pass leaves the shortfall from its edge, or 0
                values -= scalar(edge)
                mask = spare.load()
                mask += out.sign
                values *= spare.sign
            rest = spare.load()
            rest += out.high
            rest *= scalar(part)
            values *= scalar(whole)
            values += rest
        if self.is_bump:
            # The signed values u, from -1 to 1, become (1 - u²)².
            values += scalar(start - 32768)
            arch, signed = spare.load(), out.sign
            arch += signed
            arch *= signed
            arch += signed
            arch *= scalar(-4)
            arch += scalar(-1)
            _multiply(out, spare.high, spare.high)
        elif start:
            values += scalar(start)

    def planned(self) -> tuple[int, ...]:
        """The source is loaded at a `unit`, cut off at `full` and at `span` below that, multiplied
        by `whole` + `part` / 256, and added to a `start`. A span of 0 leaves the middle steps out.
        """
        source, gain, offset, one, other = self.inputs
        width = (other.value if self.is_bump else other.value - one.value) or 1e-12
        gain, offset = gain.value / width, (offset.value - one.value) / width + 0.5 * self.is_bump
        at_0, at_1 = clip(offset), clip(gain + offset)
        if at_0 == at_1:
            return 0, 0, 0, 0, 0, int(at_0 * 65535)
        if source.is_level and at_0 == offset and at_1 == gain + offset:
            return int(gain * 256.5) * 255, 0, 0, 0, 0, int(offset * 65408) + 127
        if source.unit > SIGNED and gain == 1 and not offset:  # a fraction is a level as it is
            return source.unit, 0, 0, 0, 0, 0
        least, most = (at_0, at_1) if gain > 0 else (at_1, at_0)
        unit = 255 * 128 if source.is_level else min(source.unit, 32768)
        unit = unit if gain > 0 else -unit
        span, top = int((most - least) / gain * unit) or 1, int((most - least) * 65535)
        whole, part = divmod(top * 256 // span, 256)
        lost = top - span * whole - (span >> 8) * part  # so much that the top could miss 255
        start = int(least * 65535) + (lost - 255 if lost > 255 else 0)
        return unit, int((least - offset) / gain * unit) + span, span, whole, part, start


class Product(Node):
    def run(self, t: float) -> None:
        _multiply(self.value, self.inputs[0].value.high, self.inputs[1].value.high)


def _scaled(out: Int16Buffer, node: Node, gain: float, spare: Int16Buffer) -> Array:
    """Load the node's numbers times the gain, wrapping round."""
    source = node.value
    if node.is_level:
        total = out.load()
        total += source.high
        total *= scalar(round(gain / 255) & 65535)
        return total
    whole, part = divmod(round(gain * 256 / node.unit), 256)
    total = out.load(source.values)
    if whole != 1:
        total *= scalar(whole & 65535)
    if part:
        product = spare.load()
        product += source.high
        product *= scalar(part)
        total += product
        product = spare.load()
        product += source.low
        product *= scalar(part)
        total += spare.high
    return total


def _multiply(out: Int16Buffer, one: Array, other: Array) -> None:
    product = out.load()
    product += one
    product *= other
    product += one  # so that 255 × 255 stays 255
