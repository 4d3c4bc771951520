"""Holds simulated frames to the rate of a real wire."""

from __future__ import annotations

import time
from collections.abc import Hashable

_SHORTEST_FRAME_SECONDS = 0.001  # a board waits at least this long between frames


class Wires:
    """Models data lines that send in parallel, in the background."""

    def __init__(self) -> None:
        self._busy: set[Hashable] = set()
        self._until = 0.0

    def take(self, line: Hashable, max_fps: float | None) -> None:
        """Wait until this line is free, and count it busy for a frame."""
        if line in self._busy:
            # Waiting for all the lines keeps those of a MultiStrip in step.
            time.sleep(max(0, self._until - time.monotonic()))
            self._busy.clear()
        self._busy.add(line)
        seconds = max(1 / max_fps if max_fps else 0, _SHORTEST_FRAME_SECONDS)
        self._until = max(self._until, time.monotonic() + seconds)
