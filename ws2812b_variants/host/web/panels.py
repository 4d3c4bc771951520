"""The page's controls under `demo` and `serve`. Those of `run` are the program's own inputs."""

from __future__ import annotations

import math
import re
from functools import cache
from typing import Any

from animations import palettes

from ..display.picture import as_seen
from ..lamp import settings as lamp_settings
from ..lamp.settings import EFFECTS, ONE_COLOR, OWN_PALETTE, PALETTES, SOLID, TEXT
from ..lamp.state import Lamp
from ..playing import show
from .feed import Control

_WHOLE_SHOW = ""
_SWATCH_STOPS = 12


def display_name(name: str) -> str:
    """Turn LavaLamp, lava_lamp or LAVA_LAMP into "Lava lamp" for the page."""
    return re.sub("(?<=[a-z])(?=[A-Z])|_", " ", name).capitalize()


class DemoPanel:
    def __init__(self, effect: str | None) -> None:
        self._names = show.class_names()
        whole = {"value": _WHOLE_SHOW, "label": "The whole show"}
        self._options = [whole, *map(_option, self._names)]
        self.effect = show.effect_class(effect).__name__ if effect else None

    def controls(self) -> list[Control]:
        return [_control("effect", "choice", self.effect or _WHOLE_SHOW, options=self._options)]

    def change(self, name: str, value: Any) -> None:
        if name != "effect" or value not in (_WHOLE_SHOW, *self._names):
            raise ValueError(f"the demo takes only an effect: {', '.join(self._names)}")
        self.effect = value or None


class LampPanel:
    def __init__(self, lamp: Lamp) -> None:
        self._lamp = lamp

    def controls(self) -> list[Control]:
        now = self._lamp.settings
        percent, pace = round(100 * now.brightness), round(math.log2(now.pace), 1)
        slowest, fastest = map(math.log2, (lamp_settings.SLOWEST, lamp_settings.FASTEST))
        controls = [
            _control("on", "switch", now.on, label="Light"),
            _control("brightness", "slider", percent, range=[1, 100, 1], reading=f"{percent}%"),
            _control("effect", "choice", now.effect, options=_effects()),
            _control("text", "text", now.text, longest=lamp_settings.LONGEST_TEXT),
            _control("color", "color", "#" + bytes(now.color).hex(), label="Colour"),
            _control("palette", "choice", now.palette, options=_palettes()),
            _control(
                "pace", "slider", pace, range=[slowest, fastest, 0.1], reading=f"{now.pace:.2g}×"
            ),
        ]
        unused = {SOLID: ("text", "palette", "pace"), TEXT: ()}.get(now.effect, ("text",))
        return [each for each in controls if each["name"] not in unused]

    def change(self, name: str, value: Any) -> None:
        try:
            if name == "brightness":
                value /= 100
            elif name == "pace":
                value = 2.0**value
            elif name == "color":
                value = list(bytes.fromhex(value.removeprefix("#")))
        except (TypeError, AttributeError, OverflowError):
            raise ValueError(f"that is no value for {name}") from None
        self._lamp.change({name: value})

    def note(self) -> str:
        stream = self._lamp.stream
        return f"{stream} has the LEDs. These settings apply once it is silent." if stream else ""


def _control(name: str, kind: str, value: Any, **more: Any) -> Control:
    return {"name": name, "kind": kind, "label": display_name(name), "value": value, **more}


def _option(name: str) -> dict[str, Any]:
    return {"value": name, "label": display_name(name)}


@cache
def _effects() -> list[dict[str, Any]]:
    return list(map(_option, EFFECTS))


@cache
def _palettes() -> list[dict[str, Any]]:
    labels = {OWN_PALETTE: "Effect's own", ONE_COLOR: "One colour"}
    return [
        _option(name) | ({"label": labels[name]} if name in labels else {"colors": _swatch(name)})
        for name in PALETTES
    ]


def _swatch(name: str) -> list[str]:
    palette, last = getattr(palettes, name), _SWATCH_STOPS - 1
    light = b"".join(bytes(palette.color_at(at / last)) for at in range(_SWATCH_STOPS))
    return ["#" + each.tobytes().hex() for each in as_seen(light)]
