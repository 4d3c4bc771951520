"""Converts a lamp's settings to and from WLED's JSON API. The lamp is one segment."""

from __future__ import annotations

import math
import re
import reprlib
from typing import Any

from ..lamp.settings import EFFECTS, FASTEST, PALETTES, SLOWEST, Settings

RGB_ONLY = 1  # among WLED's light capabilities
_OWN_PACE = 128


def state_of(settings: Settings, count: int) -> dict[str, Any]:
    pace = round(_OWN_PACE * (1 + math.log(settings.pace, FASTEST)))
    segment = {"id": 0, "start": 0, "stop": count, "len": count, "sel": True, "lc": RGB_ONLY}
    segment |= {"on": True, "bri": 255, "ix": 128, "rev": False, "frz": False}
    return {
        "on": settings.on,
        "bri": max(1, round(255 * settings.brightness)),
        "transition": 5,
        "ps": -1,
        "pl": -1,
        "nl": {"on": False, "dur": 60, "mode": 0, "tbri": 0, "rem": -1},
        "udpn": {"send": False, "recv": False, "sgrp": 0, "rgrp": 0},
        "lor": 0,
        "mainseg": 0,
        "seg": [
            {
                **segment,
                "col": [settings.color, (0, 0, 0), (0, 0, 0)],
                "fx": EFFECTS.index(settings.effect),
                "pal": PALETTES.index(settings.palette),
                "sx": min(255, pace),
            }
        ],
    }


def changes_in(state: dict[str, Any], now: Settings) -> dict[str, Any]:
    """Return the changes that a request asks for. Unknown keys are ignored, as in WLED."""
    changes: dict[str, Any] = {}
    segments = state.get("seg", [])
    for at, segment in enumerate(segments if isinstance(segments, list) else [segments]):
        if not isinstance(segment, dict):
            raise ValueError("seg must be an object, or a list of them")
        if segment.get("id", at) == 0:
            changes |= _in_segment(segment, now)
    return changes | _light(state, now)


def _light(state: dict[str, Any], now: Settings) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    if "bri" in state:
        level = _whole(state, "bri", 255)
        changes = {"on": True, "brightness": level / 255} if level else {"on": False}
    if "on" in state:
        is_on = not now.on if state["on"] == "t" else state["on"]
        changes["on"] = changes.get("on", True) if is_on is True else is_on
    return changes


def _in_segment(segment: dict[str, Any], now: Settings) -> dict[str, Any]:
    # Home Assistant sets the segment to 255 just before it sets the brightness that it wants.
    changes = _light({k: v for k, v in segment.items() if (k, v) != ("bri", 255)}, now)
    if "fx" in segment:
        changes["effect"] = EFFECTS[_whole(segment, "fx", len(EFFECTS) - 1)]
    if "pal" in segment:
        changes["palette"] = PALETTES[_whole(segment, "pal", len(PALETTES) - 1)]
    if "sx" in segment:
        changes["pace"] = max(SLOWEST, FASTEST ** (_whole(segment, "sx", 255) / _OWN_PACE - 1))
    if "n" in segment:  # WLED's scrolling text is the segment's name too
        changes["text"] = segment["n"]
    color = _first_color(segment.get("col", []))
    if color and color != list(now.color):  # a restored scene repeats the old colour
        changes["color"] = color
    return changes


def _first_color(colors: Any) -> list[Any]:
    first = (colors[0] if colors else []) if isinstance(colors, list) else None
    if isinstance(first, str) and re.fullmatch("([0-9A-Fa-f]{2}){3,4}", first):
        return list(bytes.fromhex(first))[:3]
    if isinstance(first, list) and len(first) in (0, 3, 4):
        return first[:3]
    raise ValueError('col must be a list of colours, such as [[255, 80, 0]] or ["FF5000"]')


def _whole(fields: dict[str, Any], key: str, most: int) -> int:
    value = fields[key]
    if type(value) not in (int, float) or not 0 <= value <= most:
        raise ValueError(f"{key} must be a number from 0 to {most}, not {reprlib.repr(value)}")
    return round(value)
