"""Inspects an effect's class, and makes what runs it. Each `base` here is the class Effect."""

from __future__ import annotations

import gc

from .. import _checks as checks
from .._math import ON_BOARD
from .._paced import frame_writer, unload
from ..layer import Layer, LayerContext
from ..palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_ROOM_TO_LOAD = 24_000  # bytes, for the code that builds formulas


def traits(effect: Any, base: Any, options: Any) -> tuple[str, Palette, int]:
    """The name of the method that it is made from, its palette and its period.

    It refuses options that the class lacks.
    """
    kinds = _lineage(effect, base)
    for name in options:
        owners = [kind for kind in kinds if hasattr(kind, name)]
        member = getattr(owners[-1], name) if owners and owners[-1] is not base else None
        if not (isinstance(member, property) or hasattr(member, "check")):
            raise TypeError(f"{kinds[0].__name__} takes no argument {name!r}")
    method = "paint" if kinds[0].paint is not base.paint else _under_paint(kinds)[0]
    palette = _default(kinds, "default_palette", lambda p: p if isinstance(p, Palette) else Palette(p))
    period_us = _default(kinds, "default_period", lambda p: checks.microseconds("period", p, 0.001))
    return method, palette, period_us


def own_layer(effect: Any, has_white: bool) -> tuple[Any, Any]:
    """A layer to draw on, and a function that copies it to the effect's pixels."""
    from .pixels import byte_order

    pixels, layout = effect.pixel_object, effect.layout
    order = byte_order(pixels) if has_white or isinstance(pixels, Layer) else "RGB"
    layer = Layer(LayerContext(None, order), len(pixels), layout)
    layer._picture()
    return layer, frame_writer(pixels, len(order) == 4)


def renderer(effect: Any, base: Any) -> Any:
    if effect._method == "paint":
        from .._paint import Painter

        return Painter(effect)
    name, kind = method_under_paint(effect, base)
    # A formula is the most that a board builds at once.
    unload(("_layouts.makers", "_layouts.lattice", "_fonts", "_build.pixels", "_build.layers"))
    try:
        if name == "step":
            from .._steps import Steps

            return Steps(effect, kind, effect._own_layer or effect.pixel_object, effect._clock)
        held = _large_blocks()
        from .._layouts import geometry  # noqa: F401
        from .sources import formula_for, lights_from

        held.clear()
        unload(())
        return formula_for(list(lights_from(effect, kind)), len(effect.layout))
    finally:
        effect.layout._forget()


def _large_blocks() -> list[bytearray]:
    """Hold a full heap's large holes, so that the code that is loaded next fills its small ones."""
    free, held = gc.mem_free() if ON_BOARD else 0, []  # type: ignore[attr-defined]
    try:
        for _ in range((free - _ROOM_TO_LOAD) // 2048 if free < 3 * _ROOM_TO_LOAD else 0):
            held.append(bytearray(2048))
    except MemoryError:
        pass
    return held


def builds_on_parent(effect: Any, base: Any) -> bool:
    return effect._method == "paint" and bool(_under_paint(_lineage(effect, base))[1])


def floats_for(effect: Any, base: Any) -> Any:
    """What gives the picture of the effect that this one builds on, through `at(t)`."""
    from .._paint import FloatFormula, FloatSteps

    name, kind = method_under_paint(effect, base)
    if name == "step":
        return FloatSteps(effect, kind)
    from .sources import formula_for, lights_from

    lights, count = list(lights_from(effect, kind)), len(effect.layout)
    has_level = len(lights) != 1 or lights[0][1] is not None
    return FloatFormula(formula_for(lights, count, False), has_level, count)


def method_under_paint(effect: Any, base: Any) -> tuple[str, Any]:
    """Whether it, or the parent that its `paint` builds on, has `prepare` or `step`, and where."""
    name, kind = _under_paint(_lineage(effect, base))
    if not kind:
        raise NotImplementedError(
            f"{type(effect).__name__} needs a method paint(self, at, t), prepare(self, at) "
            + "or step(self, canvas, t)"
        )
    return name, kind


def _lineage(effect: Any, base: Any) -> list[Any]:
    kinds = [type(effect)]
    while kinds[-1] is not base:
        kinds.append(next(each for each in kinds[-1].__bases__ if issubclass(each, base)))
    return kinds


def _under_paint(kinds: list[Any]) -> tuple[str, Any]:
    """A class that has `paint` may use the other names for things of its own, so it is passed over.

    The first parent that has either method decides which, so a child may use the other name.
    """
    plain = [kind for kind in kinds if kind.paint is kinds[-1].paint]
    for kind in plain[::-1]:
        for name in "prepare", "step":
            if hasattr(kind, name):
                return name, plain[0]
    return "", None


def _default(kinds: list[Any], name: str, check: Any) -> Any:
    """A class's default. One that has `paint` may use the name for something else."""
    for kind in kinds:
        try:
            return check(getattr(kind, name))
        except (TypeError, ValueError):
            if kind.paint is kinds[-1].paint:
                raise
