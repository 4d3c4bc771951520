"""Carries out a request of WLED's JSON API. Unknown keys are ignored, as in WLED."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ..lamp.presets import NUMBER, Playlist, Preset, Step
from ..lamp.settings import (
    COOLEST,
    FASTEST,
    LIGHT,
    OWN_PALETTE,
    PALETTES,
    SOLID,
    STREAM_MODES,
    Settings,
    between,
    require,
    whole,
)
from ..lamp.state import Lamp, Unavailable
from . import wled_values as values
from .wled_state import COOL_KELVIN, NIGHT_MODES, OWN_AMOUNT, WARM_KELVIN, WHITE, segment_of

_STEP_SECONDS = 10
_RESTORE = 255  # as a playlist's end: the preset from before it
_LEAST_KELVIN_AS_CCT = 1900

Fields = dict[str, Any]


def carry_out(state: Fields, lamp: Lamp, leds: Sequence[int]) -> None:
    """Call it inside `lamp.request()`. `leds` has the LED for each index of `i`.

    A part that this lamp cannot do goes into `lamp.warning`, and the rest is still done.
    """
    skipped = list(_unsupported(state))
    night = values.fields("nl", state.get("nl", {}))
    changes = _light(state, lamp.settings, "on", "brightness") | _options(state, night)
    changes |= _in_segment(_our_segment(state), lamp, leds)
    seconds = values.seconds("tt", state["tt"]) if "tt" in state else None
    with _if_available(skipped):
        _apply_preset(state, lamp, seconds)
    lamp.change(changes, 0 if seconds is None and "painted" in changes else seconds)
    if "pdel" in state:
        with _if_available(skipped):
            lamp.delete(state["pdel"])
    if playlist := values.fields("playlist", state.get("playlist", {})):
        with _if_available(skipped):
            _start_playlist(playlist, state, lamp)
    elif "playlist" in state:
        lamp.stop_playlist()
    elif "psave" in state:
        _save_preset(state, changes, lamp)
    if "on" in night:
        lamp.set_night_light(values.switch("nl.on", night["on"], bool(lamp.night_light)))
    if state.get("np"):
        with _if_available(skipped):
            lamp.step_playlist()
    lamp.warning = "; ".join(skipped)


def _unsupported(state: Fields) -> Iterator[str]:
    """Clients show controls for these whatever we say, so they must not fail in silence."""
    sync = values.fields("udpn", state.get("udpn", {}))
    if any(sync.get(key) for key in ("send", "recv", "rgrp")):
        yield "this lamp has no WLED sync: send it DDP instead"
    if state.get("rb"):
        yield "this lamp has no restart: restart its service instead"
    if state.get("win"):
        yield "this lamp has no /win API: send JSON fields instead"


@contextmanager
def _if_available(skipped: list[str]) -> Iterator[None]:
    try:
        yield
    except Unavailable as error:
        skipped.append(str(error))


def _apply_preset(state: Fields, lamp: Lamp, seconds: float | None) -> None:
    # A state that is posted back names its playlist's preset, and must not stop that playlist.
    is_posted_back = lamp.playlist_run and state.get("pl") == lamp.settings.playlist
    if state.get("ps", -1) not in (-1, 0) and not is_posted_back:
        presets = [at for at, each in lamp.presets.items() if isinstance(each, Preset)]
        lamp.apply(values.number("ps", state["ps"], lamp.settings.preset, presets), seconds)


def _light(fields: Fields, now: Settings, on: str, brightness: str) -> Fields:
    """The master and the segment each have a switch and a dimmer, under these names."""
    was_on, changes = getattr(now, on), Fields()
    if "bri" in fields:
        level = values.number("bri", fields["bri"], round(255 * getattr(now, brightness)) * was_on)
        changes = {on: True, brightness: level / 255} if level else {on: False}
    if "on" in fields:
        changes[on] = values.switch("on", fields["on"], was_on) and changes.get(on, True)
    return changes


def _options(state: Fields, night: Fields) -> Fields:
    changes: Fields = {}
    if "transition" in state:
        changes["fade_seconds"] = values.seconds("transition", state["transition"])
    if "lor" in state:
        changes["streams"] = STREAM_MODES[require("lor", state["lor"], whole(0, 2))]
    if "dur" in night:
        changes["night_minutes"] = night["dur"]
    if "mode" in night:
        changes["night_mode"] = NIGHT_MODES[require("nl.mode", night["mode"], whole(0, 3))]
    if "tbri" in night:
        changes["night_brightness"] = require("nl.tbri", night["tbri"], between(0, 255)) / 255
    return changes


def _our_segment(state: Fields) -> Fields:
    given = state.get("seg", [])
    segments = [values.fields("seg", e) for e in (given if isinstance(given, list) else [given])]
    ours = [each for at, each in enumerate(segments) if each.get("id", at) == 0]
    return {key: value for each in ours for key, value in each.items()}


def _in_segment(segment: Fields, lamp: Lamp, leds: Sequence[int]) -> Fields:
    settings, effects = lamp.settings, lamp.catalog.names
    now = segment_of(settings, effects)
    changes = _light(segment, settings, "segment_on", "segment_brightness")
    changes |= _color(segment, settings, now["cct"])
    lists = ("fx", "effect", effects, SOLID), ("pal", "palette", PALETTES, OWN_PALETTE)
    for key, name, names, past_the_last in lists:
        if key in segment:
            at = values.number(key, segment[key], now[key], range(len(names)))
            changes[name] = names[at] if at < len(names) else past_the_last
    for key, name in ("sx", "pace"), ("ix", "intensity"):
        if key in segment:
            amount = values.number(key, segment[key], now[key])
            is_same = amount == now[key]  # then rounding must not make it a change
            multiple = FASTEST ** (amount / OWN_AMOUNT - 1)
            changes[name] = getattr(settings, name) if is_same else multiple
    for key, name in ("rev", "reverse"), ("frz", "frozen"):
        if key in segment:
            changes[name] = values.switch(key, segment[key], now[key])
    if "n" in segment:  # WLED's scrolling text is the segment's name too
        changes["text"] = segment["n"]
    if "i" in segment:
        changes["painted"] = _painted(values.items("i", segment["i"]), settings.painted, leds)
    return changes


def _color(segment: Fields, now: Settings, cct_now: int) -> Fields:
    first: Any = next(iter(values.items("col", segment.get("col", []))), [])
    if type(first) is int:  # a temperature, or 0 for black
        return {"kelvin": first} if first else {"color": (0, 0, 0)}
    color = None if first in ([], {}) else values.color("col", first, now.color)
    if "cct" not in segment or color not in (None, WHITE):
        return {"color": color} if color else {}
    cct = require("cct", segment["cct"], between(0, COOLEST))
    if cct >= _LEAST_KELVIN_AS_CCT:
        return {"kelvin": round(cct)}
    if cct == cct_now and now.kelvin:
        return {"kelvin": now.kelvin}
    if cct >= 255:
        return {"color": WHITE}
    return {"kelvin": round(WARM_KELVIN + (COOL_KELVIN - WARM_KELVIN) * cct / 255)}


def _painted(items: list[Any], before: str, leds: Sequence[int]) -> str:
    """Each colour follows an index, or a start and a stop, or else goes on the next LED."""
    picture = np.frombuffer(bytes.fromhex(before).ljust(3 * len(leds), b"\0"), np.uint8)
    picture = picture.reshape(-1, 3)[: len(leds)].copy()
    cells = picture[leds]
    start, bounds = 0, []
    for item in items:
        if type(item) is int:
            bounds.append(require("an index in i", item, whole(0, 65535)))
            continue
        start = bounds[0] if bounds else start
        stop = max([start + 1, *bounds[1:]])
        cells[start:stop] = values.color("i", item, (0, 0, 0))
        start, bounds = stop, []
    picture[leds] = cells
    return picture.tobytes().hex()


def _save_preset(state: Fields, changes: Fields, lamp: Lamp) -> None:
    number = require("psave", state["psave"], NUMBER)
    name = state.get("n") or f"Preset {number}"
    if state.get("o"):  # only what this request sets
        lamp.save(number, Preset(name, changes))
    else:
        lamp.save_look(number, name, lamp.settings.only(LIGHT if state.get("ib", True) else ()))


def _start_playlist(fields: Fields, state: Fields, lamp: Lamp) -> None:
    def seconds_at(key: str, at: int, usual: Any) -> Any:
        """The key holds one number for all, or a list whose last goes on."""
        given = fields.get(key)
        tenths = (given[: at + 1] or [None])[-1] if isinstance(given, list) else given
        return usual if tenths is None else values.seconds(key, tenths)

    number = require("psave", state["psave"], NUMBER) if "psave" in state else 0
    steps = tuple(
        Step(preset, seconds_at("dur", at, _STEP_SECONDS), seconds_at("transition", at, None))
        for at, preset in enumerate(values.items("a playlist's ps", fields.get("ps")))
    )
    rounds = require("repeat", fields.get("repeat", 0), whole(-1, 1_000_000))
    end = fields.get("end") or 0
    playlist = Playlist(
        state.get("n") or f"Playlist {number}",
        steps,
        shuffle=bool(fields.get("r")) or rounds < 0,
        rounds=max(0, rounds),
        end_preset=(lamp.preset or 0) if end == _RESTORE else end,
    )
    if number:
        lamp.save(number, playlist)
    lamp.start_playlist(playlist, number)
