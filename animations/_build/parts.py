"""Inspects an effect's class, and makes what runs it. Each `base` here is the class Effect."""

from __future__ import annotations

from .. import _checks as checks
from .._paced import frame_writer
from ..layer import Layer, LayerContext
from ..palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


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
    method = (kinds[0].paint is base.paint and _under_paint(kinds)[0]) or "paint"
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


def builds_on_parent(effect: Any, base: Any) -> bool:
    return bool(_under_paint(_lineage(effect, base))[1])


def floats_for(effect: Any, base: Any) -> Any:
    """What gives the picture of the effect that this one builds on, through `at(t)`."""
    from .._paint import FloatFormula, FloatSteps

    name, kind = _under_paint(_lineage(effect, base))
    if not kind:
        raise NotImplementedError(
            f"{type(effect).__name__} needs a method paint(self, at, t), prepare(self, at) "
            + "or step(self, canvas, t)"
        )
    if name == "step":
        return FloatSteps(effect, kind)
    from .formulas import formula_for
    from .sources import lights_from, outputs_of

    lights, count = list(lights_from(effect, kind)), len(effect.layout)
    has_level = len(lights) != 1 or lights[0][1] is not None
    return FloatFormula(formula_for(list(outputs_of(lights, False)), count, False), has_level, count)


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
