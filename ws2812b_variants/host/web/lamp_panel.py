"""The page's controls under `serve`."""

from __future__ import annotations

import math
from functools import cache, lru_cache
from typing import Any

from animations import palettes

from ..display.picture import as_seen
from ..lamp.look import color_of
from ..lamp.settings import (
    FADE,
    FASTEST,
    IGNORE,
    LONGEST_TEXT,
    ONE_COLOR,
    OWN_PALETTE,
    PALETTES,
    SHOW,
    SKIP,
    SLOWEST,
    SOLID,
    SUN,
    TEXT,
    TIMER,
    Settings,
    require,
    whole,
)
from ..lamp.state import Lamp
from .feed import Control
from .lamp_presets import PresetsControl
from .panels import control, option

_SWATCH_STOPS = 12
_FADES = (0, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 300, 600, 1800)  # seconds: the slider's stops
_WHITES, _USUAL_WHITE = [1800, 6500, 100], 2700
_NIGHT_MODES = {FADE: "Fade", TIMER: "Timer", SUN: "Sunrise or sunset"}
_STREAM_MODES = {SHOW: "Show", SKIP: "Skip this one", IGNORE: "Ignore all"}
# What a control's value means as settings. The page has one switch and one dimmer for WLED's two.
_MEANINGS = {
    "on": lambda on: {"on": on, "segment_on": True} if on else {"on": on},
    "brightness": lambda percent: {"brightness": percent / 100, "segment_brightness": 1},
    "night_brightness": lambda percent: {"night_brightness": percent / 100},
    "pace": lambda power: {"pace": 2.0**power},
    "intensity": lambda power: {"intensity": 2.0**power},
    "color": lambda text: {"color": list(bytes.fromhex(text.removeprefix("#")))},
    "fade": lambda at: {"fade_seconds": _FADES[require("fade", at, whole(0, len(_FADES) - 1))]},
}


class LampPanel:
    def __init__(self, lamp: Lamp) -> None:
        self._lamp, self._presets = lamp, PresetsControl(lamp)

    def controls(self) -> list[Control]:
        lamp, now = self._lamp, self._lamp.settings
        is_lit = (now.on and now.segment_on) or lamp.shows_stream
        return [
            control("on", "switch", is_lit, label="Light"),
            _percent("brightness", now.brightness * now.segment_brightness, least=1),
            self._presets.describe(),
            control("effect", "choice", now.effect, options=_effects(lamp.catalog.names)),
            *_effects_own(now, lamp.takes_pace_and_palette),
            *(each | {"group": "Night light"} for each in _night_light(now, lamp)),
            *(each | {"group": "More"} for each in _more(now)),
        ]

    def change(self, name: str, value: Any) -> None:
        with self._lamp.request():
            if name == "presets":
                self._presets.command(value)
            elif name == "night_light":
                self._lamp.set_night_light(value is True)
            else:
                try:
                    changes = _MEANINGS[name](value) if name in _MEANINGS else {name: value}
                except (TypeError, AttributeError, OverflowError):
                    raise ValueError(f"that is no value for {name}") from None
                self._lamp.change(changes)

    def note(self) -> str:
        lamp = self._lamp
        notes = [lamp.trouble, lamp.catalog.trouble, lamp.store.trouble]
        if lamp.warning:
            notes.append(f"A request was not done in full, because {lamp.warning}.")
        if lamp.shows_stream:
            notes.append(f"{lamp.stream} has the LEDs. These settings apply once it is silent.")
        if (night_light := lamp.night_light) and (seconds := lamp.night_seconds_left):
            sun = "Sunrise" if night_light.is_sunrise else "Sunset"
            left = _duration(60 * max(1, round(seconds / 60)))
            notes.append(f"{sun if night_light.is_sun else 'Night light'}: {left} left.")
        return "\n".join(filter(None, notes))


def _effects_own(now: Settings, takes_pace_and_palette: bool) -> list[Control]:
    """Only the controls that the effect heeds."""
    color = as_seen(bytes(color_of(now)))[0].tobytes() if now.kelvin else bytes(now.color)
    white = {"range": _WHITES, "reading": f"{now.kelvin} K" if now.kelvin else "–"}
    palette_options = _palettes() if takes_pace_and_palette else _palettes()[:2]
    controls = [
        control("text", "text", now.text, longest=LONGEST_TEXT),
        control("color", "color", "#" + color.hex(), label="Colour", replaces="palette"),
        control("kelvin", "slider", now.kelvin or _USUAL_WHITE, label="White", **white),
        control("palette", "choice", now.palette, options=palette_options),
        _multiple("pace", now.pace),
        _multiple("intensity", now.intensity),
    ]
    usual = ("text",) if takes_pace_and_palette else ("text", "pace")
    unused = {SOLID: ("text", "palette", "pace", "intensity"), TEXT: ("intensity",)}
    return [each for each in controls if each["name"] not in unused.get(now.effect, usual)]


def _night_light(now: Settings, lamp: Lamp) -> list[Control]:
    minutes = {
        "label": "Length",
        "range": [1, 120, 1],
        "reading": _duration(60 * now.night_minutes),
    }
    controls = [
        control("night_light", "switch", bool(lamp.night_light), label="Running"),
        control("night_mode", "choice", now.night_mode, label="Kind", options=_named(_NIGHT_MODES)),
        control("night_minutes", "slider", now.night_minutes, **minutes),
    ]
    if now.night_mode != SUN:
        controls.append(_percent("night_brightness", now.night_brightness) | {"label": "Ends at"})
    return controls


def _more(now: Settings) -> list[Control]:
    stop = min(range(len(_FADES)), key=lambda at: abs(_FADES[at] - now.fade_seconds))
    fade = {"range": [0, len(_FADES) - 1, 1], "reading": _duration(now.fade_seconds)}
    return [
        control("reverse", "switch", now.reverse),
        control("frozen", "switch", now.frozen or bool(now.painted), label="Freeze"),
        control("fade", "slider", stop, label="Changes take", **fade),
        control("streams", "choice", now.streams, options=_named(_STREAM_MODES)),
    ]


def _percent(name: str, share: float, least: int = 0) -> Control:
    percent = max(1 if share else least, round(100 * share))
    reading = f"{percent}%" if percent else "Off"
    return control(name, "slider", percent, range=[least, 100, 1], reading=reading)


def _multiple(name: str, times: float) -> Control:
    limits = [math.log2(SLOWEST), math.log2(FASTEST), 0.1]
    power = round(math.log2(times), 1)
    return control(name, "slider", power, range=limits, reading=f"{times:.2g}×")


def _duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds < 60 else f"{seconds / 60:.4g} min"


def _named(labels: dict[str, str]) -> list[dict[str, Any]]:
    return [{"value": value, "label": label} for value, label in labels.items()]


@lru_cache(maxsize=1)
def _effects(names: tuple[str, ...]) -> list[dict[str, Any]]:
    return list(map(option, names))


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
