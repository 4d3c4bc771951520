"""Presets and playlists, which share the numbers from 1 to 250."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from adafruit_pixelbuf import PixelBuf

import animations

from .settings import LAST_PRESET, LONGEST_SECONDS, SWITCH, Rule, between, checked, require, whole

LONGEST_NAME = 64
MOST_STEPS = 100
NUMBER = whole(1, LAST_PRESET)
_NAME: Rule = (
    lambda name: (
        isinstance(name, str)
        and name.strip()
        and len(name) <= LONGEST_NAME
        and name.encode(errors="replace").decode() == name  # clients refuse half a surrogate pair
    ),
    f"a text of 1 to {LONGEST_NAME} characters",
)


@dataclass(frozen=True)
class Preset:
    name: str
    settings: dict[str, Any]  # it leaves the others as they are

    def __post_init__(self) -> None:
        require("a name", self.name, _NAME)
        self.settings.update(checked(self.settings))


@dataclass(frozen=True)
class Step:
    preset: int
    seconds: float  # with 0, it lasts until the playlist is stepped
    fade_seconds: float | None = None

    def __post_init__(self) -> None:
        require("a playlist's preset", self.preset, NUMBER)
        require("a step's seconds", self.seconds, between(0, LONGEST_SECONDS))
        if self.fade_seconds is not None:
            require("a step's fade", self.fade_seconds, between(0, LONGEST_SECONDS))


@dataclass(frozen=True)
class Playlist:
    name: str
    steps: tuple[Step, ...]
    shuffle: bool = False
    rounds: int = 0  # with 0, it never ends
    end_preset: int = 0

    def __post_init__(self) -> None:
        require("a name", self.name, _NAME)
        require("a playlist's count of presets", len(self.steps), whole(1, MOST_STEPS))
        require("shuffle", self.shuffle, SWITCH)
        require("a playlist's rounds", self.rounds, whole(0, 1_000_000))
        require("a playlist's end", self.end_preset, whole(0, LAST_PRESET))


Presets = Mapping[int, Preset | Playlist]


class PlaylistRun:
    """Says whose turn it is. The library's playlist keeps the time and the order.

    Its entries are empty, since a preset also sets what no layer holds, such as the brightness.
    """

    def __init__(self, playlist: Playlist, steps: list[Step]) -> None:
        self.playlist, self.steps = playlist, steps
        self.sets_light = True
        self.timetable = timetable = animations.Playlist(
            PixelBuf(1), fps=None, transition="cut", shuffle=playlist.shuffle
        )
        for step in steps:
            seconds = max(step.seconds, 0.1) if step.seconds else None
            timetable.add(animations.Scene(timetable.layer()), seconds)
        self._index: int | None = None

    @property
    def has_ended(self) -> bool:
        return bool(0 < self.playlist.rounds <= self.timetable.cycle_count)

    def new_step(self, is_paused: bool) -> Step | None:
        """The step that has begun since the last call, if any."""
        if is_paused:
            self.timetable.freeze()
        else:
            self.timetable.resume()
            self.timetable.animate(show=False)
        before, self._index = self._index, self.timetable.index
        return None if self._index == before else self.steps[self.timetable.index]
