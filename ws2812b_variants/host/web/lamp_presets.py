"""The server's side of static/presets.js, which lists and edits a lamp's presets and playlists."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..lamp.presets import LONGEST_NAME, Playlist, Preset, Presets, Step
from ..lamp.settings import LAST_PRESET, LIGHT
from ..lamp.state import Lamp
from .feed import Control
from .panels import control


class PresetsControl:
    def __init__(self, lamp: Lamp) -> None:
        self._lamp = lamp
        self._listed: Presets = {}
        self._entries: list[dict[str, Any]] = []

    def describe(self) -> Control:
        lamp = self._lamp
        if (presets := lamp.presets) is not self._listed:
            self._listed = presets
            self._entries = [
                {"number": number, "name": each.name, "isPlaylist": isinstance(each, Playlist)}
                for number, each in presets.items()
            ]
        playlist = lamp.settings.playlist if lamp.playlist_run else None
        value = {"preset": lamp.preset, "playlist": playlist, "entries": self._entries}
        return control("presets", "presets", value, longest=LONGEST_NAME)

    def command(self, command: Any) -> None:
        lamp = self._lamp
        match command:
            case {"apply": number}:
                lamp.apply(number)
            case {"save": str(name)}:
                light = lamp.settings.only(LIGHT) | {"on": True, "segment_on": True}
                lamp.save_look(self._number_for(name, Preset), name, light)
            case {"playlist": str(name), "of": list(of), "seconds": seconds, "shuffle": shuffle}:
                playlist = Playlist(name, tuple(Step(each, seconds) for each in of), shuffle)
                lamp.save(number := self._number_for(name, Playlist), playlist)
                lamp.apply(number)
            case {"rename": number, "to": name}:
                lamp.save(number, replace(lamp.entry(number), name=name))
            case {"delete": number}:
                lamp.delete(number)
            case "next":
                lamp.step_playlist()
            case "stop":
                lamp.stop_playlist()
            case _:
                raise ValueError("that is no command for the presets")

    def _number_for(self, name: str, kind: type[Preset | Playlist]) -> int:
        """That of its namesake, which it replaces, or else one that nothing refers to."""
        presets = self._lamp.presets
        taken = set(presets)
        for number, each in presets.items():
            if isinstance(each, kind) and each.name == name:
                return number
            if isinstance(each, Playlist):
                taken.update(step.preset for step in each.steps)
        for number in range(1, LAST_PRESET + 1):
            if number not in taken:
                return number
        raise ValueError(f"all {LAST_PRESET} places are taken: delete a preset or a playlist")
