"""Checks what scenes and effects are given, and makes their parts. A `base` is the class Effect."""

from __future__ import annotations

from .. import _checks as checks
from .._memory import ON_BOARD
from .._paced import Paced, Player, frame_writer
from ..layer import Layer, LayerContext
from ..layout import Layout
from ..palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_HAS_STAR_ARGUMENTS = 4  # a flag of CPython's code objects


def layout_for(pixels: Any, layout: Any) -> Layout:
    """The layout that was given, or else that of the pixels."""
    kind, cure = type(pixels).__name__, "pass a strip, or a layer from layer()"
    if kind == "PixelGrid":
        raise TypeError("a PixelGrid is not a strip: pass its strip, and layout=Layout.grid(...)")
    if not hasattr(pixels, "fill") or not hasattr(pixels, "show"):
        raise TypeError(f"cannot draw on a {kind}: {cure}")
    if hasattr(pixels, "animate"):
        raise TypeError(f"cannot draw on an animation: {cure}")
    if not len(pixels):
        raise ValueError("cannot draw on a strip of 0 pixels")
    if layout is None:
        own = getattr(pixels, "layout", None)
        return own if isinstance(own, Layout) else Layout.line(len(pixels))
    if not isinstance(layout, Layout):
        raise TypeError(
            f"layout must be a Layout, not a {type(layout).__name__}: "
            + "use Layout(points) or Layout.load(path)"
        )
    if len(layout) != len(pixels):
        raise ValueError(
            f"the layout has {len(layout)} points but there are {len(pixels)} pixels: "
            + "it needs one point for each pixel"
        )
    return layout


def byte_order(pixels: Any) -> str:
    """That of the pixels, with a W in it if they have a white LED."""
    if hasattr(pixels, "blit") and hasattr(pixels, "bpp"):
        has_white = pixels.bpp == 4
    else:
        first = pixels[0]
        # A DotStar's fourth number is its brightness, as a float.
        has_white = checks.length(first) == 4 and isinstance(first[3], int)
    own, usual = getattr(pixels, "byteorder", ""), "RGBW" if has_white else "RGB"
    return own if len(own) == len(usual) else usual


def new_layer(stage: Any, cover: Any, fold: Any, mask: Any, trails: float) -> Layer:
    """`cover` is (start, count, area, pixels), and `fold` is (mirror, tile, along, reverse)."""
    if mask is not None and mask not in stage._layers:
        raise ValueError(f"mask must be a layer of the same {type(stage).__name__}")
    pixel_map, count, layout, fading = None, len(stage.layout), stage.layout, None
    if cover[0] or fold[0] or fold[3] or any(each is not None for each in cover[1:] + fold[1:3]):
        from .covers import pixel_map_for

        pixel_map, count, layout = pixel_map_for(layout, cover, fold)
    if checks.number("trails", trails, 0):
        from .._compose.trails import Trails

        fading = Trails(count, trails)
    return Layer(stage._context, count, layout, pixel_map, mask, fading)


def new_player(stage: Any, animation: Any, spare: Any = ()) -> Player:
    """A user's own wrapper hides its layers. It is then taken to have the `spare`."""
    kind, name = type(stage).__name__.lower(), type(animation).__name__
    if isinstance(animation, type) or not hasattr(animation, "animate"):
        raise TypeError(f"add() takes an animation such as Fire(scene.layer()), not {animation}")
    if any(player.animation is animation for player in stage._players):
        raise ValueError(f"this {name} is in the {kind} already")
    used, members = [], [animation]
    while members:
        member = members.pop()
        members += list(getattr(member, "_members", ()))  # of Adafruit's groups and sequences
        chain: list[Any] = [getattr(member, "pixel_object", None)]
        while not isinstance(chain[-1], Layer) and hasattr(getattr(chain[-1], "_pixels", 0), "show"):
            chain.append(chain[-1]._pixels)  # what an Adafruit map or grid is of
        used.append(chain[-1])
        is_astray = isinstance(chain[-1], Layer) or any(e is stage.pixel_object for e in chain)
        if is_astray and chain[-1] not in stage._layers:
            raise ValueError(
                f"this {name} does not draw on a layer of the {kind}: "
                + f"give it {kind}.layer() as its pixels"
            )
    layers = [layer for layer in stage._layers if layer in used] or list(spare)
    if isinstance(animation, Paced):
        return Player(animation, stage._context, layers)
    from .._compose.adafruit_player import AdafruitPlayer

    return AdafruitPlayer(animation, stage._context, layers)


def traits(effect: Any, base: Any, options: Any) -> tuple[str, Any, Palette, int]:
    """The name of the method that it is made from, that method's class, its palette and its period.

    It refuses options that the class lacks.
    """
    kinds = _lineage(effect, base)
    for name in options:
        owners = [kind for kind in kinds if hasattr(kind, name)]
        member = getattr(owners[-1], name) if owners and owners[-1] is not base else None
        if not (isinstance(member, property) or hasattr(member, "check")):
            raise TypeError(f"{kinds[0].__name__} takes no argument {name!r}")
    method, owner = _under_paint(kinds) if kinds[0].paint is base.paint else ("", None)
    palette = _default(kinds, "default_palette", lambda p: p if isinstance(p, Palette) else Palette(p))
    period_us = _default(kinds, "default_period", lambda p: checks.microseconds("period", p, 0.001))
    return method or "paint", owner, palette, period_us


def own_layer(effect: Any, has_white: bool) -> tuple[Any, Any]:
    """A layer to draw on, and a function that copies it to the effect's pixels."""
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
                is_ours = getattr(kind, "__module__", "").startswith("animations.effects")
                while is_ours and plain[0] is not kind and not _can_run(plain[0], name):
                    plain.pop(0)
                return name, plain[0]
    return "", None


def _can_run(kind: Any, name: str) -> bool:
    """A released subclass of our effects may have, say, a `start(self)` for a purpose of its own."""
    if name == "prepare":
        return _takes(kind.prepare, 2)
    return _takes(kind.step, 3) and (not hasattr(kind, "start") or _takes(kind.start, 2))


def _takes(function: Any, count: int) -> bool:
    """Whether it is a function that has room for so many arguments."""
    if not callable(function):
        return False
    if not ON_BOARD:
        code = getattr(function, "__code__", None)
        return not code or code.co_argcount >= count or bool(code.co_flags & _HAS_STAR_ARGUMENTS)
    # A board cannot inspect a function. It refuses this call, and counts the arguments in its
    # error only if they are too many.
    try:
        function(*range(count), unknown=0)
    except TypeError as error:
        return str(count) not in str(error)
    except Exception:  # it takes any keyword, and has run
        pass
    return True


def _default(kinds: list[Any], name: str, check: Any) -> Any:
    """A class's default. One that has `paint` may use the name for something else."""
    for kind in kinds:
        try:
            return check(getattr(kind, name))
        except (TypeError, ValueError):
            if kind.paint is kinds[-1].paint:
                raise
