"""The one state that the page, WLED's clients and the LEDs all follow."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from typing import Any

from .store import Store

_SAVE_SECONDS = 2  # so that a dragged slider does not wear an SD card out


class Lamp:
    """Any thread may read the settings, and one may change them. It saves them until closed."""

    def __init__(self, store: Store) -> None:
        self.settings = self._saved = store.load()
        self.stream: str | None = None  # the protocol that is driving the LEDs
        self._store = store
        self._closing = threading.Event()
        self._saver = threading.Thread(target=self._keep_saved, daemon=True)  # SD cards are slow

    def change(self, changes: Mapping[str, Any]) -> None:
        """Apply all the changes, or raise ValueError and apply none."""
        self.settings = self.settings.changed(changes)

    def __enter__(self) -> Lamp:
        self._saver.start()
        return self

    def __exit__(self, *exception: object) -> None:
        self._closing.set()
        self._saver.join()

    def _keep_saved(self) -> None:
        is_last = False
        while not is_last:
            is_last = self._closing.wait(_SAVE_SECONDS)
            settings = self.settings
            if settings != self._saved and self._store.save(settings):
                self._saved = settings
