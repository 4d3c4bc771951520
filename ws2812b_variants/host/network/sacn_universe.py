"""Decides which of a universe's sources is shown."""

from __future__ import annotations

import math
from typing import NamedTuple

from .dropped import Dropped, Reason
from .sacn_packet import Levels, behind

TIMEOUT_S = 2.5
_MOST_SOURCES = 8


class _Source(NamedTuple):
    priority: int
    sequence: int
    heard_at: float


class Universe:
    """The highest priority wins, and among equals the source that came first."""

    def __init__(self, size: int) -> None:
        self.data = bytes(size)
        self.heard_at = -math.inf  # from any source, so a backup takes over without a blank
        self._sources: dict[bytes, _Source] = {}

    def admit(self, packet: Levels, now: float) -> None:
        """Note the packet's source. Raise `Dropped` if the packet is not to be acted on."""
        sources = self._sources = {
            name: each for name, each in self._sources.items() if now - each.heard_at <= TIMEOUT_S
        }
        last = sources.get(packet.source)
        if last and (packet.sequence == last.sequence or behind(packet.sequence, last.sequence)):
            raise Dropped(Reason.LATE, f"its number is {packet.sequence}, after {last.sequence}")
        if packet.terminated:
            if sources.pop(packet.source, None) and not sources:
                self.heard_at = -math.inf
            return
        self.heard_at = now
        sources[packet.source] = _Source(packet.priority, packet.sequence, now)
        ranked = sorted(sources, key=lambda name: -sources[name].priority)
        for name in ranked[_MOST_SOURCES:]:
            del sources[name]
        if ranked[0] != packet.source:
            raise Dropped(
                Reason.OUTRANKED,
                f"its priority is {packet.priority}, and another source holds universe "
                f"{packet.universe} at {sources[ranked[0]].priority}",
            )

    def store(self, data: bytes) -> None:
        self.data = data[: len(self.data)].ljust(len(self.data), b"\0")
