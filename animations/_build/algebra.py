"""Fields, and the arithmetic that turns them into the nodes of a formula."""

from __future__ import annotations

import math

from .. import _checks as checks
from .._formula import ONE, ZERO, Variable, modulo, over, plus, times
from .._math import convert, floats, nodes, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._math import Array


class Field:
    """Fields come from the functions in `animations.fields`.

    It is `gain × (still + each node × its weight) + offset`, where each node runs from 0 to 1. So
    its range is known, and a board can choose a scale at which it cannot overflow.
    """

    __array_ufunc__ = None  # numpy then leaves `array + field` to the field

    def __init__(self, mix: Mix, gain: Variable = ONE, offset: Variable = ZERO) -> None:
        self._mix, self._gain, self._offset = mix, gain, offset
        self._count = mix.count  # 0 if it is the same at every pixel

    def ramp(self, dark: Any = 0, full: Any = 1) -> Field:
        """0 where this field is `dark`, 1 where it is `full`, and flat beyond those."""
        unit = self._mix.unit(False) if self._count else None
        return self._clamped(unit, variable("dark", dark), variable("full", full), False)

    def bump(self, center: Any, width: Any) -> Field:
        """1 where this field is `center`, falling smoothly to 0 at half the `width` either side."""
        unit = self._mix.unit(False) if self._count else None
        return self._clamped(unit, variable("center", center), variable("width", width), True)

    def wrap(self) -> Field:
        """Only the fraction, from 0 up to 1."""
        if not self._count:
            return field(lift(modulo, self._offset, ONE))
        terms, still, offset = self._flat()
        return of_node(_sum(still, terms, offset, True, 0, 1), self._count)

    def __add__(self, other: Any) -> Field:
        other = field(other, self._count)
        if not (self._count and other._count):
            spread = self if self._count else other
            return Field(spread._mix, spread._gain, lift(plus, self._offset, other._offset))
        (terms, still, offset), (more, other_still, other_offset) = self._flat(), other._flat()
        if other_still is not None:
            still = other_still if still is None else still + other_still
        return Field(Mix(self._count, terms + more, still), ONE, lift(plus, offset, other_offset))

    def __mul__(self, other: Any) -> Field:
        other = field(other, self._count)
        if not (self._count and other._count):
            one, by = (self, other._offset) if self._count else (other, self._offset)
            return Field(one._mix, lift(times, one._gain, by), lift(times, one._offset, by))
        one = self._scaled(self._mix.unit(True))
        other = one if other is self else other._scaled(other._mix.unit(True))
        return _product(one, other, self._count)

    def __sub__(self, other: Any) -> Field:
        return self + field(other) * -1

    def __rsub__(self, other: Any) -> Field:
        return self * -1 + other

    def __neg__(self) -> Field:
        return self * -1

    def __truediv__(self, number: Any) -> Field:
        return self * lift(over, ONE, variable("a field's divisor", number))

    def __pow__(self, power: int) -> Field:
        result = self
        for digit in bin(checks.whole("a field's power", power, 1, 16))[3:]:
            result = result * result
            if digit == "1":
                result = result * self
        return result

    def __iter__(self) -> Any:
        raise TypeError("a field is no array: write field * array, or field + array, in that order")

    __radd__, __rmul__ = __add__, __mul__

    def _is_still(self) -> bool:
        return not (self._mix.terms or self._gain.function or self._offset.function)

    def _flat(self) -> tuple[list[Any], Array, Variable]:
        """Its terms, its still numbers and its offset, with the gain in them."""
        gain, offset, terms, still = self._gain, self._offset, self._mix.terms, self._mix.still
        if still is not None and gain.function:
            node, span, least = Mix(self._count, [], still).unit(False)
            terms, still = terms + [(node, span)], None
            offset = lift(plus, offset, lift(times, least, gain))
        elif still is not None and gain is not ONE:
            still = still * gain.value
        return [(node, lift(times, weight, gain)) for node, weight in terms], still, offset

    def _scaled(self, unit: Any) -> tuple[Any, Variable, Variable]:
        """The node of its mix's `unit`, and the gain and offset that make this field of that."""
        node, span, least = unit
        offset = lift(plus, lift(times, least, self._gain), self._offset)
        return node, lift(times, span, self._gain), offset

    def _clamped(self, unit: Any, one: Variable, other: Variable, is_bump: bool) -> Field:
        if unit:
            node, gain, offset = self._scaled(unit)
            return of_node(nodes.Clamp((node, gain, offset, one, other), is_bump), self._count)
        start, width = (one, other) if is_bump else (one, (field(other) - one)._offset)
        level = ((self - start) / width + 0.5 * is_bump)._offset
        ramp = field(lift(min, lift(max, level, ZERO), ONE))
        return (ramp * (1 - ramp) * 4) ** 2 if is_bump else ramp


class Mix:
    """The sum of some `still` numbers and of nodes times weights. Several fields may share it.

    In place of a node, a term may have a wave: its two standing waves, and its rate.
    """

    def __init__(self, count: int, terms: list[Any], still: Array = None) -> None:
        self.count, self.terms, self.still = count, terms, still
        self.bounds: Any = None  # its least and most, where the terms cannot reach theirs
        self._units: dict[bool, Any] = {}

    def unit(self, is_level: bool) -> tuple[Any, Variable, Variable]:
        """The sum as one node from 0 to 1, with its span and its least value."""
        units, form = self._units, is_level and not self.terms  # still numbers can take either
        if form not in units:
            node, span, least = self._normalized(form)
            units[form] = _sum(*node) if isinstance(node, tuple) else node, span, least
        if is_level not in units:
            units[is_level] = _level(units[False], self.bounds)
        return units[is_level]

    def _normalized(self, is_level: bool) -> tuple[Any, Variable, Variable]:
        """The same, but it may give what a sum is to be made of, to keep a board's stack low."""
        terms, still = self.terms, self.still
        if len(terms) == 1 and still is None and not isinstance(terms[0][0], tuple):
            return terms[0][0], terms[0][1], ZERO
        low, high = (0.0, 0.0) if still is None else (float(np.min(still)), float(np.max(still)))
        if still is not None and (not terms or any(weight.function for _, weight in terms)):
            node = convert.still(still, is_level, low, high - low or 1)
            if not terms:
                return node, constant(high - low), constant(low)
            terms, still, high = terms + [(node, constant(high - low))], None, low
        above, below = constant(high - low), ZERO
        for _, weight in terms:
            above = lift(plus, above, lift(max, weight, ZERO))
            below = lift(plus, below, lift(min, weight, ZERO))
        depth = lift(times, below, constant(-1.0))
        span = lift(plus, above, depth)
        terms = [(node, lift(over, weight, span)) for node, weight in terms]
        parts = still, terms, lift(over, depth, span), False, low, span.value or 1
        return parts, span, lift(plus, below, constant(low))


def field(value: Any, count: int = 0) -> Field:
    """A field of a number, a function of `t`, an array or a field. It must suit `count` pixels."""
    if isinstance(value, np.ndarray):
        value = Field(Mix(len(value), [], checked(value)))
    elif not hasattr(value, "_mix"):
        return Field(Mix(0, []), ONE, variable("each part of a field", value))
    if count and value._count not in (0, count):
        raise ValueError(
            f"a field has {value._count} numbers: it needs one for each of the {count} pixels"
        )
    return value


def of_node(node: Any, count: int) -> Field:
    return Field(Mix(count, [(node, ONE)]))


def variable(name: str, value: Any) -> Variable:
    if isinstance(value, Variable):
        return value
    if hasattr(value, "_mix") and not value._count:
        return value._offset
    return Variable(0.0, value) if callable(value) else constant(checks.number(name, value))


def constant(number: float) -> Variable:
    return ZERO if number == 0 else ONE if number == 1 else Variable(float(number))


def lift(function: Any, one: Variable, other: Variable) -> Variable:
    """A function of two variables. What need not wait for `t` is worked out now."""
    if not (one.function or other.function):
        return constant(function(one.value, other.value))
    if function is times and ZERO in (one, other):
        return ZERO
    neutral = ONE if function is times else ZERO if function is plus else None
    if neutral in (one, other):
        return other if one is neutral else one
    return Variable(0.0, function, (one, other))


def checked(numbers: Array) -> Array:
    """A copy as floats, so that the caller may go on to change the array."""
    numbers = floats(numbers)
    if len(numbers.shape) != 1 or not math.isfinite(np.dot(numbers, numbers)):
        raise ValueError("an array in a field needs one number for each pixel, and none may be NaN")
    return numbers


def _product(one: Any, other: Any, count: int) -> Field:
    """Of two levels, each with its gain and its offset."""
    (a, a_gain, a_offset), (b, b_gain, b_offset) = one, other
    terms = [
        (nodes.Product((a, b), True), lift(times, a_gain, b_gain)),
        (a, lift(times, a_gain, b_offset)),
        (b, lift(times, b_gain, a_offset)),
    ]
    mix = Mix(count, terms[:1] + [term for term in terms[1:] if term[1] is not ZERO])
    offset = lift(times, a_offset, b_offset)
    if len(mix.terms) > 1 and not any(each.function for each in one[1:] + other[1:]):
        # The terms cancel in part, so the product spans less than they do together.
        a_ends = a_offset.value, a_offset.value + a_gain.value
        ends = [end * (b_offset.value + rise) for end in a_ends for rise in (0, b_gain.value)]
        least = max(0, min(ends)) if one is other else min(ends)  # a square is never negative
        mix.bounds = least - offset.value, max(ends) - offset.value
    return Field(mix, ONE, offset)


def _level(unit: Any, bounds: Any) -> tuple[Any, Variable, Variable]:
    node, span, least = unit
    if bounds:
        low, high = constant(bounds[0]), constant(bounds[1])
        return (
            nodes.Clamp((node, span, least, low, high), False),
            constant(high.value - low.value),
            low,
        )
    return (
        unit if node.is_level else (nodes.Clamp((node, ONE, ZERO, ZERO, ONE), False), span, least)
    )


def _sum(
    still: Array, terms: list[Any], offset: Variable, wraps: bool, low: float, span: float
) -> Any:
    waves = [wave + (weight,) for wave, weight in terms if isinstance(wave, tuple)]
    node = nodes.Sum(
        waves, [term for term in terms if not isinstance(term[0], tuple)], offset, wraps
    )
    if still is not None:
        node.include(convert.summand(still, node.unit, low, span))
    return node
