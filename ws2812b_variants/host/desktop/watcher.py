"""Notices when a program, or a module that it may import, is saved."""

from __future__ import annotations

import time
from contextlib import suppress
from pathlib import Path

_PATTERNS = ("*.py", "*/*.py", "lib/**/*.py")
_SCAN_SECONDS = 0.2


class Watcher:
    def __init__(self, program: Path, *others: Path) -> None:
        self._folder = program.parent
        self._named = (program, *others)
        self._running = self._last = self._scan()
        self._next_scan = time.monotonic() + _SCAN_SECONDS
        self._changed = False

    def has_changed(self) -> bool:
        """Whether the files changed and then stopped changing. Editors save in several steps."""
        if not self._changed and time.monotonic() >= self._next_scan:
            before, self._last = self._last, self._scan()
            self._next_scan = time.monotonic() + _SCAN_SECONDS
            self._changed = self._running != self._last == before
        return self._changed

    def _scan(self) -> dict[Path, tuple[int, int]]:
        paths = list(self._named)
        for pattern in _PATTERNS:
            with suppress(OSError):
                # Editors keep their locks and copies under names that start with a dot.
                paths += (path for path in self._folder.glob(pattern) if path.name[0] != ".")
        stamps = {}
        for path in paths:
            with suppress(OSError):
                status = path.stat()
                stamps[path] = (status.st_mtime_ns, status.st_size)
        return stamps
