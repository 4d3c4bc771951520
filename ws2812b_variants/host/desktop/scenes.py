"""Tells the command the layout of each scene, playlist or effect that draws on a strip."""

from __future__ import annotations

from types import ModuleType
from typing import Any

from ...driver import WS2812B
from ...multi_strip import MultiStrip
from . import link
from .pins import Pin

MODULE = "animations._base.paced"  # it holds their common base


def watch(paced: ModuleType) -> None:
    start = paced.Paced.__init__

    def start_and_tell(self: Any, pixels: Any, *arguments: Any) -> None:
        start(self, pixels, *arguments)
        layout = self.layout
        columns = [getattr(layout, axis).tolist() for axis in "xyz" if hasattr(layout, axis)]
        is_line = all(min(each) == max(each) for each in columns[1:])  # that is best wrapped
        if isinstance(pixels, (WS2812B, MultiStrip)) and not is_line:
            link.tell("layout", _pin_of(pixels), list(zip(*columns)))

    paced.Paced.__init__ = start_and_tell


def _pin_of(pixels: Any) -> str | None:
    pin = getattr(pixels, "pin", None)
    return repr(pin) if isinstance(pin, Pin) else None
