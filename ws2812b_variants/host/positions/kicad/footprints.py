"""A board's footprints and their pads, as KiCad 4 to 10 and the format after 10 write them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ..errors import LayoutError, brief
from ..limits import MAX_COORDINATE
from ..model import Component, Point
from . import sexpr
from .sexpr import Node

_PAD: sexpr.Wanted = {"at": {}, "net": {}, "pinfunction": {}}
_FOOTPRINT: sexpr.Wanted = {name: {} for name in ("at", "layer", "attr", "property", "fp_text")}
_TRANSFORM: sexpr.Wanted = {"translate": {}, "rotate": {}, "scale": {}}
_WANTED = dict.fromkeys(
    ("footprint", "module"), _FOOTPRINT | {"pad": _PAD, "transform": _TRANSFORM}
)


@dataclass(frozen=True, slots=True)
class Pad:
    number: str
    net: str  # empty if it is open
    function: str  # in capitals, without punctuation; empty if the file has none
    place: Point  # on the board


@dataclass(frozen=True, eq=False)
class Footprint(Component):
    place: Point  # NaN if the file gives none
    pads: tuple[Pad, ...]
    is_fitted: bool

    def net(self, number: str) -> str:
        """A reversible footprint has each pad twice."""
        return next((pad.net for pad in self.pads if pad.number == number and pad.net), "")


def read(data: bytes, progress: Callable[[float], None]) -> list[Footprint]:
    return [_footprint(node) for node in sexpr.items(data, _WANTED, progress)]


def _footprint(node: Node) -> Footprint:
    texts = {
        words[0].lower(): words[1]
        for words in map(_words, (*_lists(node, "fp_text"), *_lists(node, "property")))
        if len(words) > 1
    }
    reference = texts.get("reference", "")
    transform = next(_lists(node, "transform"), ["transform"])  # replaces `at` after KiCad 10
    translate = _of(transform, "translate")
    pose = translate + _of(transform, "rotate") if len(translate) == 2 else _of(node, "at")
    x, y, degrees = _numbers(pose, reference) if pose else (math.nan, math.nan, 0)
    scale_x, scale_y, _ = _numbers(_of(transform, "scale") or ["1", "1"], reference)
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    pads = []
    for pad in _lists(node, "pad"):
        number = "".join(_words(pad)[:1])
        across, down, _ = _numbers(_of(pad, "at") or ["0", "0"], reference)
        across, down = across * scale_x, down * scale_y
        function = "".join(_of(pad, "pinfunction")[:1]).removesuffix(f"_{number}")  # DIN_4, in 10
        place = (x + across * cos + down * sin, y - across * sin + down * cos)
        if number or _net(pad):  # the rest are holes
            pads.append(Pad(number, _net(pad), re.sub(r"[\W_]", "", function).upper(), place))
    return Footprint(
        reference=reference,
        value=texts.get("value", ""),
        footprint="".join(_words(node)[:1]).rpartition(":")[2],
        side="bottom" if _of(node, "layer") == ["B.Cu"] else "top",
        place=(x, y),
        pads=tuple(pads),
        is_fitted="dnp" not in _of(node, "attr"),
    )


def _net(pad: Node) -> str:
    words = _of(pad, "net")  # a number and a name, or from KiCad 10 only the name
    name = words[-1] if words else ""
    return "" if name.startswith("unconnected-") or words == ["0"] else name


def _numbers(words: list[str], reference: str) -> tuple[float, float, float]:
    """Return X, Y and the angle, which KiCad leaves out if it is 0."""
    words = [word for word in words if word != "unlocked"]
    try:
        x, y, degrees = map(float, [*words, "0"][:3])
        if all(abs(each) <= MAX_COORDINATE for each in (x, y, degrees)):
            return x, y, degrees
    except ValueError:
        pass
    raise LayoutError(
        f"{brief(reference) or 'a footprint'} has the place '{brief(' '.join(words))}', so the "
        "file is damaged. Open it in KiCad and save it again."
    )


def _lists(node: Node, name: str) -> Iterator[Node]:
    return (each for each in node if isinstance(each, list) and each[0] == name)


def _words(node: Node) -> list[str]:
    return [each for each in node[1:] if isinstance(each, str)]


def _of(node: Node, name: str) -> list[str]:
    return _words(next(_lists(node, name), [name]))
