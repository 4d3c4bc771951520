"""The page's controls under `serve`."""

from __future__ import annotations

import math
from functools import cache
from typing import Any

from animations import palettes

from ..display.picture import as_seen
from ..lamp import settings as lamp_settings
from ..lamp.settings import EFFECTS, ONE_COLOR, OWN_PALETTE, PALETTES, SOLID, TEXT
from ..lamp.state import Lamp
from .feed import Control
from .panels import control, option

_SWATCH_STOPS = 12


class LampPanel:
    def __init__(self, lamp: Lamp) -> None:
        self._lamp = lamp

    def controls(self) -> list[Control]:
        now = self._lamp.settings
        percent, pace = round(100 * now.brightness), round(math.log2(now.pace), 1)
        slowest, fastest = map(math.log2, (lamp_settings.SLOWEST, lamp_settings.FASTEST))
        controls = [
            control("on", "switch", now.on, label="Light"),
            control("brightness", "slider", percent, range=[1, 100, 1], reading=f"{percent}%"),
            control("effect", "choice", now.effect, options=_effects()),
            control("text", "text", now.text, longest=lamp_settings.LONGEST_TEXT),
            control("color", "color", "#" + bytes(now.color).hex(), label="Colour"),
            control("palette", "choice", now.palette, options=_palettes()),
            control(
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


@cache
def _effects() -> list[dict[str, Any]]:
    return list(map(option, EFFECTS))


@cache
def _palettes() -> list[dict[str, Any]]:
    labels = {OWN_PALETTE: "Effect's own", ONE_COLOR: "One colour"}
    return [
        option(name) | ({"label": labels[name]} if name in labels else {"colors": _swatch(name)})
        for name in PALETTES
    ]


def _swatch(name: str) -> list[str]:
    palette, last = getattr(palettes, name), _SWATCH_STOPS - 1
    light = b"".join(bytes(palette.color_at(at / last)) for at in range(_SWATCH_STOPS))
    return ["#" + each.tobytes().hex() for each in as_seen(light)]
