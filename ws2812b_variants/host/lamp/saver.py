"""Saves a lamp's changes from a thread, since SD cards are slow."""

from __future__ import annotations

import threading
from collections.abc import Callable

from .presets import Presets
from .settings import UNSAVED, Settings
from .store import Store

_SAVE_SECONDS = 2  # so that a dragged slider does not wear an SD card out


class Saver:
    """`current` gives what is to be kept. At its first call, that is what the store has."""

    def __init__(self, store: Store, current: Callable[[], tuple[Settings, Presets]]) -> None:
        self._store, self._current = store, current
        self._settings, self._presets = current()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        """Save the last changes, and return when they are written."""
        self._stopping.set()
        self._thread.join()

    def _run(self) -> None:
        is_last = False
        while not is_last:
            is_last = self._stopping.wait(_SAVE_SECONDS)
            settings, presets = self._current()
            settings = settings.changed(Settings().only(UNSAVED))
            if presets != self._presets and self._store.save_presets(presets):
                self._presets = presets
            if settings != self._settings and self._store.save(settings):
                self._settings = settings
