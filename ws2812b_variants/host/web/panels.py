"""The page's controls under `demo`, and helpers that describe a control."""

from __future__ import annotations

import re
from typing import Any

from ..playing import show
from .feed import Control

_WHOLE_SHOW = ""


def display_name(name: str) -> str:
    """Turn LavaLamp, lava_lamp or LAVA_LAMP into "Lava lamp" for the page."""
    return re.sub("(?<=[a-z])(?=[A-Z])|_", " ", name).capitalize()


class DemoPanel:
    def __init__(self, effect: str | None) -> None:
        self._names = show.class_names()
        whole = {"value": _WHOLE_SHOW, "label": "The whole show"}
        self._options = [whole, *map(option, self._names)]
        self.effect = show.effect_class(effect).__name__ if effect else None

    def controls(self) -> list[Control]:
        return [control("effect", "choice", self.effect or _WHOLE_SHOW, options=self._options)]

    def change(self, name: str, value: Any) -> None:
        if name != "effect" or value not in (_WHOLE_SHOW, *self._names):
            raise ValueError(f"the demo takes only an effect: {', '.join(self._names)}")
        self.effect = value or None


def control(name: str, kind: str, value: Any, **more: Any) -> Control:
    return {"name": name, "kind": kind, "label": display_name(name), "value": value, **more}


def option(name: str) -> dict[str, Any]:
    return {"value": name, "label": display_name(name)}
