"""Keeps a lamp's settings in a file: {"version": 1} and the fields of `Settings`."""

from __future__ import annotations

import itertools
import json
import os
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from .settings import Settings

_VERSION = 1
_LARGEST = 65_536


class Store:
    """Never raises, since the lamp must light even if its settings cannot be stored."""

    def __init__(self, path: Path, say: Callable[[str], None]) -> None:
        self.path, self._say = path, say
        self._is_in_the_way = self._has_failed = False

    def load(self) -> Settings:
        try:
            with self.path.open("rb") as file:
                return _parsed(file.read(_LARGEST))
        except (FileNotFoundError, NotADirectoryError):
            pass
        except OSError as error:
            self._set_aside(error.strerror)
        except (ValueError, RecursionError) as error:
            self._set_aside(error)
        return Settings()

    def save(self, settings: Settings) -> bool:
        """Write atomically, so that a power cut leaves the old file or the new one."""
        if self._is_in_the_way:
            return False
        draft = self.path.with_suffix(".new")
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("w", encoding="ascii") as file:
                print(json.dumps({"version": _VERSION, **asdict(settings)}), file=file, flush=True)
                os.fsync(file.fileno())
            draft.replace(self.path)
        except OSError as error:
            if not self._has_failed:
                self._say(
                    f"Cannot keep the settings in {self.path} ({error.strerror}), so a restart "
                    "will forget them: make that folder writable, or set XDG_STATE_HOME to another."
                )
            self._has_failed = True
            return False
        return True

    def _set_aside(self, cause: object) -> None:
        names = (self.path.with_suffix(f".damaged-{number}") for number in itertools.count(1))
        aside = next(name for name in names if not os.path.lexists(name))
        try:
            self.path.rename(aside)
            outcome = f"It is set aside as {aside.name}"
        except OSError:
            self._is_in_the_way = True
            outcome = "Until you move it away, no settings are kept"
        self._say(f"Cannot use {self.path} ({cause}). {outcome}. The lamp starts afresh.")


def _parsed(data: bytes) -> Settings:
    fields = json.loads(data)
    version = fields.pop("version", None) if isinstance(fields, dict) else None
    if version is None:
        raise ValueError("it names no version")
    if version != _VERSION:
        raise ValueError(f"it has version {version!r:.20}, and this release reads {_VERSION}")
    return Settings().changed(fields)
