"""Tells the command the layout of each scene, playlist or effect that draws on a strip."""

from __future__ import annotations

from types import ModuleType
from typing import Any

from ...driver import WS2812B
from ...multi_strip import MultiStrip
from . import link, wiring

MODULE = "animations._paced"  # it holds their common base


def watch(paced: ModuleType) -> None:
    paced.observers.append(_tell)


def _tell(animation: Any) -> None:
    pixels, layout = animation.pixel_object, animation.layout
    if isinstance(pixels, (WS2812B, MultiStrip)) and (pins := wiring.pins_of(pixels)):
        columns = [getattr(layout, axis).tolist() for axis in "xyz"]
        if any(min(each) < max(each) for each in columns[1:]):  # a line is best wrapped
            link.tell("layout", pins, list(zip(*columns)))
