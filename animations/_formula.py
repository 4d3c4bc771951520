"""Runs the formula that an effect's `prepare` has built."""

from __future__ import annotations

from . import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any


class Variable:
    """One number for all the pixels: a constant, or a function of `t` or of two other variables."""

    function: Any = None
    inputs: Any = ()

    def __init__(self, value: Any, function: Any = None, inputs: Any = ()) -> None:
        self.value = value
        if function:
            self.function, self.inputs = function, inputs

    def run(self, t: float) -> None:
        if self.inputs:
            one, other = self.inputs
            self.value = self.function(one.value, other.value)
            return
        value = self.function(t)
        # The difference finds NaN and infinity.
        if value.__class__ is not float or value - value:
            value = checks.number("a function of t", value)
        self.value = value


ZERO, ONE = Variable(0.0), Variable(1.0)


class Formula:
    """Its steps are in flat lists, since a board's stack is small.

    A *light* is a place and a level. Each has steps for its gate, the gate, its other steps, and
    its outputs. One whose gate is 0 is passed over. The `shared` steps serve several lights.
    """

    def __init__(self, shared: list[Any], plan: list[Any], needs_table: bool, still: Any) -> None:
        self.shared, self.plan, self.has_many_lights = shared, plan, len(plan) > 1
        self.needs_table, self.still_places = needs_table, still

    def evaluate(self, t: float) -> None:
        self.t = t

    def lights(self) -> Iterator[Any]:
        """The outputs of each light that is seen, once they have run."""
        t = self.t
        for step in self.shared:
            step.run(t)
        for gate_steps, gate, steps, outputs in self.plan:
            for step in gate_steps:
                step.run(t)
            if gate.value > 0:
                for step in steps:
                    step.run(t)
                yield outputs

    def draw(self, frame: Any, mapper: Any) -> None:
        mapper.shader.begin(frame)
        for place, level in self.lights():
            mapper.shade(place.value, level.value)
        mapper.shader.end()


# A formula keeps these functions of two variables. So they are here, where no board unloads them.
def plus(one: float, other: float) -> float:
    return one + other


def times(one: float, other: float) -> float:
    return one * other


def over(one: float, other: float) -> float:
    return one / (other or 1e-12)


def modulo(one: float, other: float) -> float:
    return one % other
