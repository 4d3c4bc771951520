"""What a lamp can be set to."""

from __future__ import annotations

import reprlib
from collections.abc import Collection, Mapping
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
SLOWEST, FASTEST = 0.25, 4
LONGEST_TEXT = 200


@dataclass(frozen=True)
class Settings:
    on: bool = True
    brightness: float = 0.6  # a share of the light that the budget allows
    effect: str = "Plasma"
    palette: str = OWN_PALETTE
    color: tuple[int, int, int] = (255, 170, 80)  # as a screen shows it
    pace: float = 1.0  # a multiple of the effect's own
    text: str = "Hello"

    def changed(self, changes: Mapping[str, Any]) -> Settings:
        """Return changed settings. Setting a colour replaces a moving effect's palette."""
        new = replace(self, **{name: _checked(name, value) for name, value in changes.items()})
        if "color" in changes and "palette" not in changes and new.effect != SOLID:
            return replace(new, palette=ONE_COLOR)
        return new


def _checked(name: str, value: Any) -> Any:
    if name not in _RULES:
        raise ValueError(f"there is no setting {reprlib.repr(name)}: use {', '.join(_RULES)}")
    is_good, wanted = _RULES[name]
    if not is_good(value):
        raise ValueError(f"{name} must be {wanted}, not {reprlib.repr(value)}")
    return tuple(value) if name == "color" else value


def _between(least: float, most: float) -> tuple[Any, str]:
    return (
        lambda value: type(value) in (int, float) and least <= value <= most,
        f"a number from {least} to {most}",
    )


def _among(names: Collection[str]) -> tuple[Any, str]:
    return lambda value: value in names, f"one of {', '.join(names)}"


def _is_color(value: Any) -> bool:
    is_three = isinstance(value, (list, tuple)) and len(value) == 3
    return is_three and all(type(level) is int and 0 <= level <= 255 for level in value)


_RULES = {
    "on": (lambda value: isinstance(value, bool), "true or false"),
    "brightness": _between(0, 1),
    "effect": _among(EFFECTS),
    "palette": _among(PALETTES),
    "color": (_is_color, "three whole numbers from 0 to 255"),
    "pace": _between(SLOWEST, FASTEST),
    "text": (
        lambda value: isinstance(value, str) and len(value) <= LONGEST_TEXT,
        f"a text of up to {LONGEST_TEXT} characters",
    ),
}
