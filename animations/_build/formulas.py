"""Puts the nodes of a formula in order, gives them buffers, and packs them into a board's heap."""

from __future__ import annotations

from .._formula import ONE, ZERO, Formula, Variable
from .._math import frames, nodes, np
from .._memory import collect, has_room, unload

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

_PLENTY, _PLENTY_A_PIXEL = 40_000, 20  # bytes


def formula_of(effect: Any) -> Formula:
    """It keeps the code that builds while there is room, since loading that again takes time."""
    count = len(effect.layout)
    is_short = not has_room(_PLENTY + _PLENTY_A_PIXEL * count)
    if is_short:
        unload("entries parts lattice makers _fonts page built_in")
        frames.keep_spare(frames.TABLE_SIZE)  # building may leave no hole for its colour table
    try:
        lights = list(_prepared(effect))
    finally:
        if is_short:
            unload("algebra sources geometry convert_ulab")
    formula = formula_for(lights, count)
    if is_short:
        lights.clear()
        collect()
        formula = _compacted(formula)
        collect()
    return formula


def formula_for(lights: list[Any], count: int, for_shader: bool = True) -> Formula:
    """The `lights` are what `sources.outputs_of` gives."""
    # What several lights need runs first, whichever of them are passed over.
    seen: set[Any] = set()
    common: list[Any] = []
    for steps in [_in_order(light[1], set()) for light in lights if len(lights) > 1]:
        common += [step for step in steps if step in seen]
        seen.update(steps)
    done: set[Any] = set()
    shared = _in_order(common, done)
    plan = [(_in_order([gate], done), gate, _in_order(o, done), o) for gate, o, _ in lights]
    _assign_buffers(shared, plan, count)
    still = None
    if for_shader and len(lights) == 1 and lights[0][2]:
        still = lights[0][1][0]  # its colours are looked up once for each palette
        plan[0][2].remove(still)
    return Formula(shared, plan, any(light[2] is not None for light in lights), still)


def _prepared(effect: Any) -> Iterator[Any]:
    """A generator, which takes none of a board's small stack, and then lets go of that module."""
    from .sources import lights_from, outputs_of

    yield from outputs_of(list(lights_from(effect, effect._owner or type(effect))), True)


def _in_order(wanted: Any, done: set[Any]) -> list[Any]:
    """All that must run for these, and is not `done` yet, with each step after its inputs."""
    steps, stack = [], list(wanted)[::-1]
    while stack:
        step = stack[-1]
        waiting = [] if step in done else [each for each in step.inputs if each not in done]
        if waiting:
            stack.append(waiting[0])
        elif stack.pop() not in done:
            done.add(step)
            if step.function if isinstance(step, Variable) else step.run:
                steps.append(step)
    return steps


def _assign_buffers(shared: list[Any], plan: list[Any], count: int) -> None:
    """Give each node the first shared buffer whose last numbers have been read."""
    steps, last_read = [], {}
    for own_steps, outputs in [(shared, ())] + [(g + s, o) for g, _, s, o in plan]:
        for step in own_steps:
            steps.append(step)
            last_read.update({each: len(steps) for each in step.inputs})
        last_read.update({each: len(steps) for each in outputs})
    busy_until: list[float] = []
    for number, step in enumerate(steps):
        if not isinstance(step, Variable) and step.value is None:
            free = [slot for slot, until in enumerate(busy_until) if until <= number]
            slot = free[0] if free else len(busy_until)
            busy_until[slot : slot + 1] = [last_read[step]]
            step.use(slot + (5 if len(plan) > 1 else 2), count)  # the shader has those before


def _compacted(formula: Formula) -> Any:
    """Its objects were made amid garbage, so they lie all over the free memory.

    Copies that are made after a collection fill the lowest holes, and spare the large ones.
    """
    done = {id(ZERO): ZERO, id(ONE): ONE}
    try:
        # Inputs come before the steps that read them, so the calls stay few on a board's stack.
        for step in formula.shared + [step for light in formula.plan for step in light[0] + light[2]]:
            _copy(step, done)
        _copy(formula.still_places, done)
        return _copy(formula, done)
    except MemoryError:  # it works where it is, too
        return formula


def _copy(thing: Any, done: dict[int, Any]) -> Any:
    kind = type(thing)
    if id(thing) in done:
        return done[id(thing)]
    if kind in (list, tuple):
        items = list(thing)
        for at in range(len(items)):
            items[at] = _copy(items[at], done)
        return items if kind is list else tuple(items)
    if kind is np.ndarray:
        done[id(thing)] = thing.copy()
    elif isinstance(thing, (Variable, Formula, nodes.Node)):
        done[id(thing)] = copy = object.__new__(kind)
        for name, value in thing.__dict__.items():
            setattr(copy, name, _copy(value, done))
    return done.get(id(thing), thing)
