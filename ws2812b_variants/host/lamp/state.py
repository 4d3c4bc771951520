"""The one state that the page, WLED's clients and the LEDs all follow."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

from .catalog import Catalog
from .night_light import NightLight
from .presets import NUMBER, Playlist, PlaylistRun, Preset, Presets, Step
from .saver import Saver
from .settings import LIGHT, LOOK, PICTURE, SHOW, SKIP, Settings, among, require, whole
from .store import Store

_SMOOTHING_SECONDS = 0.5  # the fade between the night light's own small changes
_SWITCHES = ("on", "segment_on")
_NIGHT = ("night_mode", "night_minutes", "night_brightness")


class Unavailable(ValueError):
    """What was asked for is well formed, but this lamp does not have it. Nothing has changed."""


class Goal(NamedTuple):
    """The settings, and how long the LEDs may take to reach them.

    The two times are kept apart, since one action of a client can be two requests in one frame.
    """

    settings: Settings
    light_seconds: float
    look_seconds: float


class Lamp:
    """Any thread may read it, and may change it inside `request()`. It saves until closed."""

    def __init__(self, store: Store, catalog: Catalog | None = None) -> None:
        self.store, self.catalog = store, catalog or Catalog()
        # Only the user's last choice is saved, and not each step of a playlist or a night light.
        self._chosen = settings = store.load()
        self._goal = Goal(settings, settings.fade_seconds, 0)
        self.presets = store.load_presets()
        self.choices = 0  # how many times the user has changed it
        self.night_light: NightLight | None = None
        self.playlist_run: PlaylistRun | None = None
        self.stream: str | None = None  # the protocol that is sending
        self._is_stream_switched_off = False
        self.trouble = ""  # why the effect is not playing
        self.takes_pace_and_palette = True  # Adafruit's animations have neither
        self.warning = ""  # what was left undone of the last request
        self._lock = threading.RLock()
        self._saver = Saver(store, self._to_save)
        self._resume_playlist()

    @property
    def settings(self) -> Settings:
        return self._goal.settings

    @property
    def preset(self) -> int | None:
        """The preset that was last applied, for as long as the lamp looks like it."""
        preset = self.presets.get(self.settings.preset)
        if not isinstance(preset, Preset):
            return None
        look = {name: value for name, value in preset.settings.items() if name in LOOK}
        return self.settings.preset if self.settings.only(look) == look else None

    @property
    def night_seconds_left(self) -> float | None:
        night_light = self.night_light
        return max(0, night_light.end - time.monotonic()) if night_light else None

    @property
    def shows_stream(self) -> bool:
        is_wanted = self.settings.streams == SHOW and not self._is_stream_switched_off
        return bool(self.stream) and is_wanted

    @contextmanager
    def request(self) -> Iterator[None]:
        """The LEDs see all of the block's changes, or after a ValueError none."""
        with self._lock:
            before = dict(vars(self))
            self.warning = ""
            try:
                yield
            except ValueError:
                vars(self).update(before)
                raise

    def change(self, changes: Mapping[str, Any], seconds: float | None = None) -> None:
        """Take the user's choice, and fade to it in `seconds` or else the usual time."""
        if "effect" in changes:
            require("effect", changes["effect"], among(self.catalog.names))
        if changes:
            self._choose(changes, seconds)

    def apply(self, number: int, seconds: float | None = None) -> None:
        entry = self.entry(number)
        if isinstance(entry, Playlist):
            self.start_playlist(entry, number)
        else:
            self.stop_playlist()
            fade_seconds = entry.settings.get("fade_seconds") if seconds is None else seconds
            self._choose({**entry.settings, "preset": number}, fade_seconds)

    def entry(self, number: int) -> Preset | Playlist:
        if require("a preset's number", number, whole(0, 255)) not in self.presets:
            raise Unavailable(f"there is no preset {number}: save it first")
        return self.presets[number]

    def save(self, number: int, entry: Preset | Playlist) -> None:
        require("a preset's number", number, NUMBER)
        self._set_presets({**self.presets, number: entry})

    def save_look(self, number: int, name: str, light: Mapping[str, Any]) -> None:
        """Save what the lamp shows as a preset, with these of the settings in `LIGHT`."""
        self.save(number, Preset(name, {**light, **self.settings.only(LOOK)}))
        self._choose({"preset": number})

    def delete(self, number: int) -> None:
        self.entry(number)
        self._set_presets({at: each for at, each in self.presets.items() if at != number})

    def start_playlist(self, playlist: Playlist, number: int = 0) -> None:
        if not (steps := self._playable_steps(playlist)):
            raise Unavailable("none of that playlist's presets exists: save them first")
        self._choose({"on": True, "segment_on": True, "playlist": number})
        self.playlist_run = PlaylistRun(playlist, steps)
        self._follow_playlist()

    def step_playlist(self) -> None:
        if not self.playlist_run:
            raise Unavailable("no playlist is running: start one first")
        self.playlist_run.timetable.next()
        self._follow_playlist()

    def stop_playlist(self) -> None:
        if self.playlist_run:
            self.playlist_run = None
            self._commit({"playlist": 0})

    def set_night_light(self, is_on: bool) -> None:
        if is_on and not self.night_light:
            self._begin(NightLight(self.settings, time.monotonic()))
        elif self.night_light and not is_on:
            self._commit(self.night_light.cancelled())
            self.night_light = None

    def note_stream(self, stream: str | None) -> None:
        with self._lock:
            if self.stream and not stream:
                self._is_stream_switched_off = False
                if self.settings.streams == SKIP:
                    self._move({"streams": SHOW})
            self.stream = stream

    def advance(self) -> Goal:
        """Bring the playlist and the night light up to the present."""
        with self._lock:
            self._follow_playlist()
            self._follow_night_light()
            return self._goal

    def __enter__(self) -> Lamp:
        self._saver.start()
        return self

    def __exit__(self, *exception: object) -> None:
        self._saver.stop()

    def _to_save(self) -> tuple[Settings, Presets]:
        with self._lock:
            return self._chosen, self.presets

    def _choose(self, changes: Mapping[str, Any], seconds: float | None = None) -> None:
        before = self.settings
        after = before.chosen(changes)
        differing = {name for name, value in vars(after).items() if value != getattr(before, name)}
        self._commit(after.only(differing), seconds)
        if seconds is not None and changes.keys() & LIGHT:  # it may hurry a fade that has begun
            self._goal = self._goal._replace(light_seconds=seconds)
        self.choices += 1
        if "on" in changes:
            self._is_stream_switched_off = bool(self.stream) and not after.on
        if differing.intersection(LOOK):
            self.stop_playlist()
        elif self.playlist_run and differing & {"brightness", "segment_brightness"}:
            self.playlist_run.sets_light = False
        if self.night_light:
            self._adjust_night_light(self.night_light, differing, seconds)

    def _commit(self, changes: Mapping[str, Any], seconds: float | None = None) -> None:
        self._move(changes, seconds)
        self._chosen = self.settings

    def _move(self, changes: Mapping[str, Any], seconds: float | None = None) -> None:
        before, light_seconds, look_seconds = self._goal
        after = before.changed(changes)
        seconds = after.fade_seconds if seconds is None else seconds
        self._goal = Goal(
            after,
            seconds if after.level != before.level else light_seconds,
            seconds if after.only(LOOK) != before.only(LOOK) else look_seconds,
        )

    def _set_presets(self, presets: Presets) -> None:
        """A running playlist goes on, unless its own steps or their presets have gone."""
        self.presets = dict(sorted(presets.items()))
        if not (run := self.playlist_run):
            return
        saved = presets.get(self.settings.playlist) if self.settings.playlist else run.playlist
        is_same = isinstance(saved, Playlist) and saved.steps == run.playlist.steps
        steps = self._playable_steps(run.playlist)
        if not (is_same and steps):
            self.stop_playlist()
        elif steps != run.steps:
            self.playlist_run = PlaylistRun(run.playlist, steps)

    def _playable_steps(self, playlist: Playlist) -> list[Step]:
        return [
            each for each in playlist.steps if isinstance(self.presets.get(each.preset), Preset)
        ]

    def _resume_playlist(self) -> None:
        playlist = self.presets.get(self.settings.playlist)
        if isinstance(playlist, Playlist) and (steps := self._playable_steps(playlist)):
            self.playlist_run = PlaylistRun(playlist, steps)

    def _follow_playlist(self) -> None:
        if not (run := self.playlist_run):
            return
        is_paused = not (self._chosen.on and self._chosen.segment_on) or self.settings.frozen
        step = run.new_step(is_paused)
        if run.has_ended:
            self.stop_playlist()
            if isinstance(self.presets.get(run.playlist.end_preset), Preset):
                self.apply(run.playlist.end_preset)
        elif step and isinstance(preset := self.presets[step.preset], Preset):
            sets_light = run.sets_light and not (is_paused or self.night_light)
            changes = {k: v for k, v in preset.settings.items() if sets_light or k not in LIGHT}
            after = self.settings.chosen({**changes, "preset": step.preset})
            self._move(vars(after), step.fade_seconds)

    def _begin(self, night_light: NightLight) -> None:
        if night_light.is_sun:
            self.stop_playlist()
        self.night_light = night_light
        self._follow_night_light()

    def _adjust_night_light(
        self, night_light: NightLight, differing: set[str], seconds: float | None
    ) -> None:
        """Follow a choice that the user made while it runs."""
        settings, now = self.settings, time.monotonic()
        if differing.intersection(_SWITCHES) and not settings.level:
            self.night_light = None
            self._commit(night_light.undone() | settings.only(_SWITCHES), seconds)
        elif night_light.is_sun and differing & {*LIGHT, *PICTURE}:
            self.night_light = None
        elif differing.intersection(_NIGHT):
            start = night_light.before if night_light.is_sun else settings
            self._move(night_light.cancelled())
            self._begin(NightLight(start.changed(settings.only(_NIGHT)), now))
        elif differing & {"on", "brightness"}:
            self.night_light = NightLight(settings, now, night_light.end)

    def _follow_night_light(self) -> None:
        if not (night_light := self.night_light):
            return
        if (now := time.monotonic()) < night_light.end:
            self._move(night_light.at(now), _SMOOTHING_SECONDS)
        else:
            self.night_light = None
            self._commit(night_light.finished(), _SMOOTHING_SECONDS)
            self._is_stream_switched_off = bool(self.stream) and not self.settings.on
