"""What a lamp can be set to."""

from __future__ import annotations

import re
import reprlib
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any

SOLID, TEXT = "Solid", "Text"
OWN_PALETTE, ONE_COLOR = "default", "color"
# Automations hold these by their numbers, so a new name goes at the end. The effects that show
# nothing until they are fed (Meter, Picture and Spectrum) are left out.
EFFECTS = (
    *(SOLID, "Aurora", "BouncingBalls", "Breathe", "Candle", "Clouds", "Fire", "Fireworks"),
    *("Gradient", "LavaLamp", "Meteors", "Ocean", "Plasma", "Radar", "Ripple", "Spiral", TEXT),
    *("Twinkle", "Wave", "Wipe", "ClockFace", "Confetti", "DanceFloor", "Flag", "Heartbeat"),
    *("Juggle", "Life", "Lightning", "Sand", "Snow", "Starburst", "Starfield", "Television"),
)
PALETTES = (
    *(OWN_PALETTE, ONE_COLOR, "RAINBOW", "NEON", "CANDY", "TROPICAL", "PEACOCK", "FESTIVE", "FIRE"),
    *("LAVA", "CANDLE", "OCEAN", "ICE", "FOREST", "SUNSET", "TWILIGHT", "ROSE", "GOLD"),
    *("GRAYSCALE", "AURORA", "SKY", "STARLIGHT", "TRAFFIC"),
)
SLOWEST, FASTEST = 0.25, 4  # the range of the intensity too
WARMEST, COOLEST = 1000, 40_000
LONGEST_TEXT = 200
LONGEST_SECONDS = 24 * 3600
LAST_PRESET = 250
TIMER, FADE, SUN = NIGHT_MODES = "timer", "fade", "sun"
SHOW, SKIP, IGNORE = STREAM_MODES = "show", "skip", "ignore"

LIGHT = ("on", "brightness", "segment_on", "segment_brightness")
PICTURE = ("effect", "palette", "color", "kelvin", "text", "painted")
LOOK = (*PICTURE, "pace", "intensity", "reverse")
UNSAVED = ("frozen", "painted", "streams")


@dataclass(frozen=True)
class Settings:
    on: bool = True
    brightness: float = 0.6  # a share of the light that the budget allows
    effect: str = "Plasma"
    palette: str = OWN_PALETTE
    color: tuple[int, int, int] = (255, 170, 80)  # as a screen shows it
    pace: float = 1.0  # a multiple of the effect's own
    text: str = "Hello"
    kelvin: int = 0  # unless it is 0, this white takes the colour's place
    intensity: float = 1.0  # a multiple of the effect's own
    reverse: bool = False
    segment_on: bool = True  # WLED's second switch and dimmer, in series with the first
    segment_brightness: float = 1.0
    fade_seconds: float = 0.5
    night_mode: str = FADE
    night_minutes: float = 60
    night_brightness: float = 0.0
    preset: int = 0  # the last that was applied
    playlist: int = 0
    frozen: bool = False
    painted: str = ""  # six hex digits for each LED, which are shown in place of the effect
    streams: str = SHOW

    @property
    def level(self) -> float:
        """The share of the light that all the switches and dimmers leave."""
        return self.on * self.brightness * self.segment_on * self.segment_brightness

    def only(self, names: Collection[str]) -> dict[str, Any]:
        return {name: getattr(self, name) for name in names}

    def changed(self, changes: Mapping[str, Any]) -> Settings:
        """Return settings with just these changes, or raise ValueError."""
        return replace(self, **checked(changes))

    def chosen(self, changes: Mapping[str, Any]) -> Settings:
        """Like `changed`, with what else must change for the user to see their choice."""
        implied: dict[str, Any] = {"kelvin": 0} if "color" in changes else {}
        # A colour that comes with an effect is part of a restored state, and no choice of its own.
        is_color_alone = changes.keys() & {"color", "kelvin"} and "effect" not in changes
        if is_color_alone and self.effect != SOLID:
            implied["palette"] = ONE_COLOR
        wants_to_move = changes.keys() & PICTURE or (changes.get("on") and not self.on)
        if not changes.get("frozen", not wants_to_move):
            implied |= {"frozen": False, "painted": ""}
        return self.changed({**implied, **changes})


def checked(changes: Mapping[str, Any]) -> dict[str, Any]:
    """Return the values as `Settings` holds them, or raise ValueError."""
    for name, value in changes.items():
        if name not in _RULES:
            raise ValueError(f"there is no setting {reprlib.repr(name)}: use {', '.join(_RULES)}")
        require(name, value, _RULES[name])
    return {name: tuple(value) if name == "color" else value for name, value in changes.items()}


Rule = tuple[Callable[[Any], Any], str]  # a test, and what it wants in words


def require(name: str, value: Any, rule: Rule) -> Any:
    is_good, wanted = rule
    if not is_good(value):
        raise ValueError(f"{name} must be {wanted}, not {reprlib.repr(value)}")
    return value


def between(least: float, most: float) -> Rule:
    return (
        lambda value: type(value) in (int, float) and least <= value <= most,
        f"a number from {least} to {most}",
    )


def whole(least: int, most: int) -> Rule:
    return (
        lambda value: type(value) is int and least <= value <= most,
        f"a whole number from {least} to {most}",
    )


def among(names: Collection[str]) -> Rule:
    return lambda value: isinstance(value, str) and value in names, f"one of {', '.join(names)}"


def _is_color(value: Any) -> bool:
    is_three = isinstance(value, (list, tuple)) and len(value) == 3
    return is_three and all(type(level) is int and 0 <= level <= 255 for level in value)


SWITCH: Rule = (lambda value: isinstance(value, bool), "true or false")
COLOR: Rule = (_is_color, "three whole numbers from 0 to 255")
_RULES: dict[str, Rule] = {
    **dict.fromkeys(("on", "reverse", "segment_on", "frozen"), SWITCH),
    **dict.fromkeys(("brightness", "segment_brightness", "night_brightness"), between(0, 1)),
    **dict.fromkeys(("pace", "intensity"), between(SLOWEST, FASTEST)),
    **dict.fromkeys(("preset", "playlist"), whole(0, LAST_PRESET)),
    # Any name will do, so that a user's effect stays chosen while its file is away.
    "effect": (lambda value: isinstance(value, str) and value.isidentifier(), "an effect's name"),
    "palette": among(PALETTES),
    "color": COLOR,
    "kelvin": (
        lambda value: type(value) is int and (value == 0 or WARMEST <= value <= COOLEST),
        f"a whole number from {WARMEST} to {COOLEST}, or 0",
    ),
    "text": (
        lambda value: isinstance(value, str) and len(value) <= LONGEST_TEXT,
        f"a text of up to {LONGEST_TEXT} characters",
    ),
    "fade_seconds": between(0, LONGEST_SECONDS),
    "night_mode": among(NIGHT_MODES),
    "night_minutes": between(0, LONGEST_SECONDS // 60),
    "painted": (
        lambda value: isinstance(value, str) and re.fullmatch("(?:[0-9a-f]{6})*", value),
        "six hex digits for each LED",
    ),
    "streams": among(STREAM_MODES),
}
