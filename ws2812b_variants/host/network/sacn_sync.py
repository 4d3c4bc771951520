"""Decides whether an sACN frame waits for a sync packet."""

from __future__ import annotations

import math

from .dropped import Dropped, Reason
from .sacn_packet import Sync, behind
from .sacn_universe import TIMEOUT_S

_FIRST_SYNC_S = 0.25


class SyncWatch:
    """Tracks the syncs that one source announces. They may never come, as with LedFx by unicast."""

    def __init__(self, source: bytes, universe: int, now: float) -> None:
        self.promise = (source, universe)
        self._due = now + _FIRST_SYNC_S if universe else -math.inf
        self._sequence: int | None = None

    def awaited(self, now: float) -> bool:
        return now < self._due

    def accepts(self, packet: Sync, now: float) -> bool:
        """Whether this is the announced sync. It may raise `Dropped`."""
        if (packet.source, packet.universe) != self.promise:
            return False
        last = self._sequence
        if last is not None and self.awaited(now) and behind(packet.sequence, last):
            raise Dropped(Reason.LATE, f"it is sync number {packet.sequence}, after {last}")
        self._sequence, self._due = packet.sequence, now + TIMEOUT_S
        return True

    def missed(self) -> None:
        """Record that a frame had no sync. If none has ever come, stop waiting for syncs."""
        if self._sequence is None:
            self._due = -math.inf
