"""Makes the fields that `animations.fields` describes, and turns lights into nodes."""

from __future__ import annotations

import math

from .. import _checks as checks
from .._formula import ONE, ZERO, Variable, plus, times
from .._math import LOOP, TURN, convert, nodes, np
from .._random import Random
from .algebra import Field, Mix, checked, constant, field, lift, of_node, variable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

_GOLDEN = 0.381966  # of a turn: directions this far apart never line up
_FINER = 0.87  # each wave of noise is this much lower than the last, and its square as long
_preparing: list[Any] = []  # the effect whose `prepare` is running


def drift(places: Any, rate: Any) -> Field:
    time = Variable(0.0, float)
    if not isinstance(rate, np.ndarray):
        return field(places) + lift(times, variable("rate", rate), time)
    rates = checked(rate)
    rates *= LOOP
    least = round(float(np.min(rates)))
    step = int((np.max(rates) - least) / 255.4) + 1
    rates -= least - step / 2
    rates /= step
    steps = of_node(convert.still(np.floor(rates, out=rates), True, 0, 255), len(rates))
    del rates  # a board needs the room
    return steps * (255 * step / LOOP) * time + drift(places, least / LOOP)


def wave(turns: Any, rate: Any) -> Field:
    if isinstance(turns, np.ndarray) and not isinstance(rate, np.ndarray):
        cosines, sines = convert.standing_waves(checked(turns))
        return of_node((cosines, sines, variable("rate", rate)), len(turns))
    # A bump is nearly a cosine, and this polynomial of it is within a 200th of one.
    bump = drift(turns, rate).wrap().bump(0.5, 1)
    return bump * (bump * 0.265 + 0.735).ramp()


def noise_waves(shape: Any, scale: Any, rate: Any, wind: Any, stretch: Any, waves: Any) -> Any:
    """Yields the terms of noise. A generator's many variables are not on a board's small stack."""
    random = _preparing[-1].random if _preparing else Random(0)
    scale, count = checks.number("scale", scale), checks.whole("waves", waves, 1, 16)
    rate, wind, stretch = (
        variable("rate", rate),
        _pair("wind", wind),
        _pair("stretch", stretch, 0.001),
    )
    heights = [_FINER**index for index in range(count)]
    direction = random.random()
    for index, height in enumerate(heights):
        direction += _GOLDEN
        crests = scale / height**2
        across = crests * (0.7 if shape.is_line else math.cos(direction * TURN)) / stretch[0]
        down = 0 if shape.is_line else crests * math.sin(direction * TURN) / stretch[1]
        turns = shape.slope(across, down, crests * math.cos(index * _GOLDEN * TURN + 0.7))
        turns += random.random()
        churn = constant(random.uniform(0.6, 1.4) * (1 if index % 2 else -1))
        pace = lift(plus, lift(times, rate, churn), constant(-across * wind[0] - down * wind[1]))
        if not pace.function:  # it has then made whole turns when `t` starts again
            pace = constant(round(pace.value * LOOP) / LOOP)
        cosines, sines = convert.standing_waves(turns)
        del turns  # a board needs the room for the next
        yield (cosines, sines, pace), constant(height / sum(heights))


def of_terms(terms: list[Any], count: int) -> Field:
    return Field(Mix(count, terms))


def _pair(name: str, pair: Any, low: float | None = None) -> list[float]:
    if checks.length(pair) != 2:
        raise ValueError(f"{name} must be (x, y), not {checks.brief(pair)}")
    return [checks.number(name, each, low) for each in pair]


def of_bytes(function: Any, count: int) -> Field:
    """A field of the bytes that a function of `t` gives, 255 being 1."""
    return of_node(nodes.Given(function), count)


def lights_from(effect: Any, kind: Any) -> Iterator[Any]:
    """Run a class's `prepare`, and give its lights as (place, level or None)."""
    _preparing.append(effect)
    effect.layout._forget(is_preparing=True)
    try:
        given = next(effect._run_alone(None, kind.prepare, effect.layout))
    finally:
        _preparing.pop()
        effect.layout._forget()
    if given is None:
        raise TypeError(f"{kind.__name__}.prepare() gave None: return a place, or (place, level)")
    count = len(effect.layout)
    for light in given if isinstance(given, list) else [given]:
        place, level = light if isinstance(light, tuple) and len(light) == 2 else (light, None)
        place = checks.rgb(place) if isinstance(place, tuple) else field(place, count)
        yield place, None if level is None else field(level, count)


def outputs_of(lights: Any, for_shader: bool) -> Iterator[Any]:
    """Each light's gate, its place and level, and whether its places are still, if it has several.

    For floats, a place's gain and offset follow the level.
    """
    for place, level in lights:
        is_even = isinstance(place, tuple) or not place._count
        if is_even:
            places = [Variable(place) if isinstance(place, tuple) else place._offset]
        elif for_shader:
            places = [convert.for_shader((place / 2).wrap()._mix.unit(False)[0])]
        else:
            places = list(place._scaled(place._mix.unit(False)))
        if level is None or not level._count:
            gate = node = ONE if level is None else level.ramp()._offset
        else:
            node, gain, offset = level._scaled(level._mix.unit(False))
            gate = gain if offset is ZERO else ONE
            if not (node.is_level and offset is ZERO and gain is ONE):
                node = level.ramp()._mix.unit(False)[0]
        is_still = None if is_even else place._is_still()
        yield gate, (places[0], node) + tuple(places[1:]), is_still
