"""The night light: a timer, a slow fade, or a sunrise or sunset."""

from __future__ import annotations

from typing import Any

from .settings import FADE, LIGHT, LOOK, SOLID, SUN, WARMEST, Settings

_DAYLIGHT_KELVIN = 4000
_ON = {"on": True, "segment_on": True}


class NightLight:
    """One run, from the settings `before`. Its methods return changes to the settings."""

    def __init__(self, before: Settings, now: float, end: float | None = None) -> None:
        self.before, self._began = before, now
        self.end = now + 60 * before.night_minutes if end is None else end
        self.is_sun = before.night_mode == SUN
        self.is_sunrise = self.is_sun and not before.level
        self.ends_lit = self.is_sunrise if self.is_sun else before.night_brightness > 0

    def at(self, now: float) -> dict[str, Any]:
        before = self.before
        done = (now - self._began) / (self.end - self._began) if now < self.end else 1
        if self.is_sun:
            height = done if self.is_sunrise else 1 - done
            kelvin = round(WARMEST + (_DAYLIGHT_KELVIN - WARMEST) * height)
            # The eye sees most change in dim light, so the sun lingers there.
            brightness = (before.brightness or 1) * height**2
            sun = {"effect": SOLID, "kelvin": kelvin, "frozen": False, "painted": ""}
            return {**_ON, **sun, "brightness": brightness}
        if before.night_mode == FADE and (before.level or self.ends_lit):
            first = before.brightness if before.level else 0
            return {**_ON, "brightness": first * (1 - done) + before.night_brightness * done}
        return {}

    def finished(self) -> dict[str, Any]:
        if self.is_sunrise:
            return self.at(self.end)
        if self.ends_lit:
            return {**_ON, "brightness": self.before.night_brightness}
        return self.undone() | {"on": False}

    def cancelled(self) -> dict[str, Any]:
        """A fade stays where it is, and the sun leaves the lamp as it found it."""
        return self.undone() if self.is_sun else {}

    def undone(self) -> dict[str, Any]:
        return self.before.only((*LOOK, *LIGHT) if self.is_sun else ("brightness",))
