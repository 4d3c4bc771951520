"""Assembles sACN universes into frames."""

from __future__ import annotations

import math
from collections.abc import Callable

from .dropped import Dropped, Reason
from .sacn_packet import LAST_UNIVERSE, Levels, Sync, parse
from .sacn_packing import Packing
from .sacn_sync import SyncWatch
from .sacn_universe import TIMEOUT_S, Universe

# A frame that lacks a universe has lost a packet, and is not shown. But when frames lack one for
# this long, their sender leaves it out: it has fewer pixels, or sends only what has changed.
_SPARSE_AFTER_S = 0.25
_SPARSE_GAP_S = 0.02  # the pause that ends such a sender's frame


class SacnStream:
    """A run of universes from `first`, which hold pixels as `packing` says."""

    name = "sACN"

    def __init__(
        self, packing: Packing, first: int, blank_after: float, note: Callable[[str], None] = print
    ) -> None:
        self.packing, self._note = packing, note
        self.numbers = range(first, first + len(packing.lengths))
        if first < 1 or self.numbers[-1] > LAST_UNIVERSE:
            raise ValueError(
                f"For {packing.n} pixels, --universe must be from 1 to "
                f"{LAST_UNIVERSE + 1 - len(self.numbers)}, not {first}"
            )
        self._universes = dict(zip(self.numbers, map(Universe, packing.lengths)))
        self._blank_after = blank_after
        self._sync = SyncWatch(b"", 0, 0)
        self._arrived: dict[int, int] = {}  # the frame so far: each universe's sequence number
        self._arrived_at = -math.inf
        self._short_since = math.inf
        self._sparse_until = -math.inf

    @property
    def heard_at(self) -> float:
        return max(universe.heard_at for universe in self._universes.values())

    @property
    def sync_universe(self) -> int:
        """The sync universe that the latest data packet named, or 0."""
        return self._sync.promise[1]

    def describe(self) -> str:
        first, last = self.numbers[0], self.numbers[-1]
        return f"universe {first}" if first == last else f"universes {first} to {last}"

    def receive(self, raw: bytes, now: float) -> bytes | None:
        """The RGB frame that this packet shows, if any. It may raise `Dropped`."""
        packet = parse(raw)
        if isinstance(packet, Sync):
            return self._finish(now) if self._sync.accepts(packet, now) and self._arrived else None
        return self._receive_levels(packet, now) if packet else None

    def due(self, now: float) -> bytes | None:
        """Return the frame so far, once no more packets are expected for it."""
        if not self._arrived or self._sync.awaited(now):
            return None
        if self._whole():
            return self._finish(now)
        if now < self._sparse_until and now - self._arrived_at >= _SPARSE_GAP_S:
            return self._finish_short(now)
        return None

    def _receive_levels(self, packet: Levels, now: float) -> bytes | None:
        universe = self._universes.get(packet.universe)
        if not universe:
            raise Dropped(
                Reason.OUT_OF_RANGE,
                f"it is for universe {packet.universe}, and the pixels take {self.describe()}: "
                "see --universe and --pixels",
            )
        universe.admit(packet, now)
        if packet.terminated:
            return None
        packing = self.packing
        if packing.is_assumed and len(self.numbers) > 1 and any(packet.data[packing.size :]):
            self._note(  # senders may pad with zeros, so the length alone tells nothing
                f"The sACN sender lights channels past {packing.size}. If the colours are wrong "
                "from the second universe on, give --universe-size 512."
            )
        earlier = None
        resumed = now - self._arrived_at > TIMEOUT_S
        if resumed:
            self._arrived.clear()
            self._short_since = math.inf
        elif self._begins_frame(packet):
            earlier = self._end_frame(now)
        if resumed or self._sync.promise != (packet.source, packet.sync_universe):
            self._sync = SyncWatch(packet.source, packet.sync_universe, now)
        universe.store(packet.data)
        self._arrived[packet.universe] = packet.sequence
        self._arrived_at = now
        return self.due(now) or earlier

    def _begins_frame(self, packet: Levels) -> bool:
        """Universes come in rising order. A lower one with the same sequence is only reordered."""
        if not self._arrived:
            return False
        last, sequence = next(reversed(self._arrived.items()))
        stepped_back = packet.universe < last and packet.sequence != sequence
        return stepped_back or packet.universe in self._arrived

    def _end_frame(self, now: float) -> bytes | None:
        """The next frame has begun, so show the current frame or drop it."""
        self._sync.missed()
        if not self._sync.awaited(now):
            if self._whole():
                return self._finish(now)
            self._short_since = min(self._short_since, now)
            if now < self._sparse_until or now - self._short_since >= _SPARSE_AFTER_S:
                return self._finish_short(now)
        self._arrived.clear()
        return None

    def _whole(self) -> bool:
        return len(self._arrived) == len(self._universes)

    def _finish_short(self, now: float) -> bytes:
        self._sparse_until = now + TIMEOUT_S
        return self._finish(now)

    def _finish(self, now: float) -> bytes:
        self._arrived.clear()
        self._short_since = math.inf
        universes = b"".join(
            bytes(len(each.data)) if now - each.heard_at > self._blank_after else each.data
            for each in self._universes.values()
        )
        return self.packing.rgb(universes)
