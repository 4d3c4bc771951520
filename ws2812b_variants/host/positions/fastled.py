"""FastLED's screenmap: for each strip, a list of its X and one of its Y."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from . import points, ranges
from .errors import LayoutError, brief, counted
from .jsontext import JsonText
from .model import Chain, Options


def is_one(value: Any) -> bool:
    return isinstance(value, dict) and ("segments" in value or isinstance(value.get("map"), dict))


def chain(document: JsonText, options: Options) -> Chain:
    options.allow_only("a FastLED screenmap", "unit", "chain")
    listed = document.value.get("segments") or document.value.get("map")
    if not isinstance(listed, (list, dict)) or not listed:
        raise LayoutError('this screenmap has no strips in "segments" or "map". Export it again.')
    strips = [_points(name, each) for name, each in _named(listed)]
    chosen = strips if options.chain is None else ranges.pick(strips, options.chain, "--chain")
    found = points.chain(
        [point for strip in chosen for point in strip], lambda _: 0, Options(unit=options.unit)
    )
    top = max(led.y for led in found.leds)  # FastLED's own viewer draws Y upward
    found.leds = [replace(led, y=round(top - led.y, 9)) for led in found.leds]
    if len(strips) > 1 and options.chain is None:
        found.doubts.append(
            f"Its {counted(len(strips), 'strip')} were joined in the file's order; "
            "--chain picks them, or joins them otherwise."
        )
    return found


def _named(listed: Any) -> list[tuple[str, Any]]:
    if isinstance(listed, dict):
        return list(listed.items())
    return [(str(at + 1), each) for at, each in enumerate(listed)]


def _points(name: str, strip: Any) -> list[list[Any]]:
    axes: Any = [strip.get(axis) for axis in "xyz"] if isinstance(strip, dict) else [None] * 3
    axes = axes if axes[2] else axes[:2]
    if not all(isinstance(each, list) and 0 < len(each) == len(axes[0]) for each in axes):
        raise LayoutError(f'strip {brief(name)} needs lists "x" and "y" of one length. Correct it.')
    return [list(point) for point in zip(*axes)]
