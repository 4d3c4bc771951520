"""Keeps a lamp's settings in one JSON file, and its presets in another."""

from __future__ import annotations

import itertools
import json
import os
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any, TypeVar

from .presets import NUMBER, Playlist, Preset, Presets, Step
from .settings import UNSAVED, Settings, require

_VERSION = 1  # a new field that has a default needs no new version
_LARGEST = 2**26

Loaded = TypeVar("Loaded")


class Store:
    """Never raises, since the lamp must light even if its settings cannot be stored."""

    def __init__(self, path: Path, say: Callable[[str], None]) -> None:
        self.path = path
        self._settings = _File(path, "settings", say)
        self._presets = _File(path.with_stem(f"{path.stem}-presets"), "presets", say)

    @property
    def trouble(self) -> str:
        """Why the last save failed, if it did."""
        return self._presets.trouble or self._settings.trouble

    def load(self) -> Settings:
        return self._settings.read(Settings().changed) or Settings()

    def save(self, settings: Settings) -> bool:
        fields = asdict(settings)
        return self._settings.write({name: fields[name] for name in fields if name not in UNSAVED})

    def load_presets(self) -> Presets:
        return self._presets.read(_presets_in) or {}

    def save_presets(self, presets: Presets) -> bool:
        return self._presets.write({"presets": {at: asdict(each) for at, each in presets.items()}})


def _presets_in(fields: dict[str, Any]) -> Presets:
    def entry(saved: dict[str, Any]) -> Preset | Playlist:
        if "steps" not in saved:
            return Preset(**saved)
        steps = tuple(Step(**step) for step in saved.pop("steps"))
        return Playlist(steps=steps, **saved)

    try:
        entries = fields["presets"].items()
        return {require("a number", int(at), NUMBER): entry(saved) for at, saved in entries}
    except (KeyError, TypeError, AttributeError):
        raise ValueError("its presets have the wrong form") from None


class _File:
    """A JSON object with a version."""

    def __init__(self, path: Path, contents: str, say: Callable[[str], None]) -> None:
        self._path, self._contents, self._say = path, contents, say
        self._is_in_the_way = False
        self.trouble = ""

    def read(self, parse: Callable[[dict[str, Any]], Loaded]) -> Loaded | None:
        try:
            with self._path.open("rb") as file:
                return parse(_fields_in(file.read(_LARGEST)))
        except (FileNotFoundError, NotADirectoryError):
            pass
        except OSError as error:
            self._set_aside(error.strerror)
        except (ValueError, RecursionError) as error:
            self._set_aside(error)
        return None

    def write(self, fields: dict[str, Any]) -> bool:
        """Write atomically, so that a power cut leaves the old file or the new one."""
        if self._is_in_the_way:
            return False
        draft = self._path.with_suffix(".new")
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("w", encoding="ascii") as file:
                print(json.dumps({"version": _VERSION, **fields}), file=file, flush=True)
                os.fsync(file.fileno())
            draft.replace(self._path)
        except OSError as error:
            if not self.trouble:
                self.trouble = (
                    f"Cannot keep the {self._contents} in {self._path} ({error.strerror}), so a "
                    "restart will forget them: make that folder writable, or set XDG_STATE_HOME "
                    "to another."
                )
                self._say(self.trouble)
            return False
        self.trouble = ""
        return True

    def _set_aside(self, cause: object) -> None:
        names = (self._path.with_suffix(f".damaged-{number}") for number in itertools.count(1))
        aside = next(name for name in names if not os.path.lexists(name))
        refusal = f"Cannot use {self._path} ({cause})."
        try:
            self._path.rename(aside)
        except OSError:
            self._is_in_the_way = True
            self.trouble = f"{refusal} Until you move it away, no {self._contents} are kept."
        outcome = f"It is set aside as {aside.name}, and the {self._contents} start afresh."
        self._say(self.trouble or f"{refusal} {outcome}")


def _fields_in(data: bytes) -> dict[str, Any]:
    fields = json.loads(data)
    version = fields.pop("version", None) if isinstance(fields, dict) else None
    if version is None:
        raise ValueError("it names no version")
    if version != _VERSION:
        raise ValueError(f"it has version {version!r:.20}, and this release reads {_VERSION}")
    return dict(fields)
