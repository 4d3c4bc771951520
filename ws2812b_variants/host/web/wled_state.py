"""Describes a lamp and its presets in the words of WLED's JSON API. The lamp is one segment."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

from ..lamp.presets import Playlist, Preset
from ..lamp.settings import FADE, FASTEST, PALETTES, STREAM_MODES, SUN, TIMER, Settings
from ..lamp.state import Lamp

CAPABILITIES = 1 | 4  # RGB, and whites by temperature
OWN_AMOUNT = 128  # the `sx` or `ix` that leaves an effect as it is
NIGHT_MODES = (TIMER, FADE, FADE, SUN)  # WLED's third also fades to a second colour
WARM_KELVIN, COOL_KELVIN = 2000, 6535  # the ends of `cct`, as Home Assistant takes them
WHITE = (255, 255, 255)
_SEGMENT_KEYS = {
    **{"segment_on": "on", "segment_brightness": "bri", "effect": "fx", "palette": "pal"},
    **{"color": "col", "kelvin": "cct", "pace": "sx", "intensity": "ix"},
    **{"reverse": "rev", "frozen": "frz"},
}


def state_of(lamp: Lamp, count: int) -> dict[str, Any]:
    settings, seconds_left = lamp.settings, lamp.night_seconds_left
    whole = {"id": 0, "start": 0, "stop": count, "len": count, "sel": True, "lc": CAPABILITIES}
    return {
        **_light(settings),
        "transition": _tenths(settings.fade_seconds),
        "ps": lamp.preset or -1,
        "pl": settings.playlist if lamp.playlist_run else -1,
        "nl": {
            "on": seconds_left is not None,
            "dur": math.ceil(settings.night_minutes),
            "mode": NIGHT_MODES.index(settings.night_mode),
            "tbri": round(255 * settings.night_brightness),
            "rem": -1 if seconds_left is None else round(seconds_left),
        },
        "udpn": {"send": False, "recv": False, "sgrp": 0, "rgrp": 0},
        "lor": STREAM_MODES.index(settings.streams),
        "mainseg": 0,
        "seg": [whole | segment_of(settings, lamp.catalog.names)],
    }


def segment_of(settings: Settings, effects: tuple[str, ...]) -> dict[str, Any]:
    """Clients take full white with a `cct` for a white by temperature."""
    coolness = ((settings.kelvin or COOL_KELVIN) - WARM_KELVIN) / (COOL_KELVIN - WARM_KELVIN)
    return {
        "on": settings.segment_on,
        "bri": _level(settings.segment_brightness),
        "col": [WHITE if settings.kelvin else settings.color, (0, 0, 0), (0, 0, 0)],
        "cct": min(255, max(0, round(255 * coolness))),
        "fx": effects.index(settings.effect) if settings.effect in effects else 0,
        "pal": PALETTES.index(settings.palette),
        "sx": _amount(settings.pace),
        "ix": _amount(settings.intensity),
        "rev": settings.reverse,
        "frz": settings.frozen or bool(settings.painted),
    }


def presets_of(lamp: Lamp) -> dict[str, Any]:
    """The contents of /presets.json."""
    described: dict[str, Any] = {"0": {}}
    for number, each in lamp.presets.items():
        state = _preset(each, lamp) if isinstance(each, Preset) else _playlist(each, lamp)
        described[str(number)] = {"n": each.name, **state}
    return described


def _preset(preset: Preset, lamp: Lamp) -> dict[str, Any]:
    def keys(by_setting: dict[str, str]) -> Collection[str]:
        return [key for name, key in by_setting.items() if name in preset.settings]

    settings = Settings().changed(preset.settings)
    light, segment = _light(settings), segment_of(settings, lamp.catalog.names)
    return {
        **{key: light[key] for key in keys({"on": "on", "brightness": "bri"})},
        "seg": [{"id": 0, **{key: segment[key] for key in keys(_SEGMENT_KEYS)}}],
    }


def _playlist(playlist: Playlist, lamp: Lamp) -> dict[str, Any]:
    steps, usual = playlist.steps, lamp.settings.fade_seconds
    fades = [usual if step.fade_seconds is None else step.fade_seconds for step in steps]
    return {
        "on": True,
        "playlist": {
            "ps": [step.preset for step in steps],
            "dur": [_tenths(step.seconds) for step in steps],
            "transition": [*map(_tenths, fades)],
            "repeat": playlist.rounds,
            "end": playlist.end_preset,
            "r": playlist.shuffle,
        },
    }


def _light(settings: Settings) -> dict[str, Any]:
    return {"on": settings.on, "bri": _level(settings.brightness)}


def _level(share: float) -> int:
    return max(1, round(255 * share))


def _amount(multiple: float) -> int:
    return min(255, round(OWN_AMOUNT * (1 + math.log(multiple, FASTEST))))


def _tenths(seconds: float) -> int:
    return round(10 * seconds)
