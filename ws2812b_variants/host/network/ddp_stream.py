"""Assembles DDP packets into frames."""

from __future__ import annotations

import math
from collections.abc import Callable

from ...transports.ddp import SEQUENCES
from ..display.channels import as_rgb
from .ddp_packet import Packet, Query, parse
from .ddp_reply import replies
from .dropped import Dropped, Reason

# Sequence numbers wrap quickly, and senders count in different ways: by frame, by packet, or
# across several boards. So a packet counts as late only if it is just behind, just after a push.
_LATE_BY = 4
_LATE_WITHIN_S = 0.01
# A sender that never pushes has ended its frame when it pauses or starts again.
# Showing each packet, as WLED does, would tear the first frame of a sender that does push.
_PAUSE_S = 0.02
_PUSHES_WITHIN_S = 2.5


class DdpStream:
    """Has one buffer, which keeps its pixels between frames until the sender times out."""

    name = "DDP"

    def __init__(
        self, n: int, blank_after: float, channels: int = 3, note: Callable[[str], None] = print
    ) -> None:
        """`channels` is for packets with no type. `note` is called with warnings about senders."""
        self.heard_at = -math.inf
        self.answer = b""  # the reply to the last packet
        self._n, self._channels, self._note = n, channels, note
        self._blank_after = blank_after
        self._replies = replies(channels * n)
        self._buffer = bytearray(3 * n)
        self._pushed_at = -math.inf
        self._unshown: set[int] = set()  # the offsets that came since the last frame
        self._sequence = 0  # the highest sequence number so far
        self._past_push = 0  # how far that number is beyond the last push's

    def receive(self, raw: bytes, now: float) -> bytes | None:
        """The RGB frame that this packet shows, if any. It may raise `Dropped`."""
        packet = parse(raw, self._channels)
        if isinstance(packet, Query):
            self.answer = self._replies[packet.subject]
            return None
        size = packet.channels * self._n
        self._mind_length(packet, size)
        self._follow_sequence(packet, now)
        if now - self.heard_at > self._blank_after:
            self._buffer = bytearray(len(self._buffer))
        self.heard_at = now
        never_pushes = now - self._pushed_at > _PUSHES_WITHIN_S
        earlier = self._finish() if never_pushes and packet.offset in self._unshown else None
        if data := packet.data[: max(0, size - packet.offset)]:
            if len(self._buffer) != size:
                self._buffer = bytearray(size)
            self._buffer[packet.offset : packet.offset + len(data)] = data
            self._unshown.add(packet.offset)
        return self._finish() if packet.push else earlier

    def due(self, now: float) -> bytes | None:
        """Return the frame of a sender that never pushes, once that sender has paused."""
        has_paused = self._unshown and now - self.heard_at >= _PAUSE_S
        return self._finish() if has_paused and now - self._pushed_at > _PUSHES_WITHIN_S else None

    def _mind_length(self, packet: Packet, size: int) -> None:
        end = packet.offset + len(packet.data)
        if not packet.data or end <= size:
            return
        if packet.channels == 3 and end == 4 * self._n:
            self._note("The DDP sender has four channels a pixel. If it is RGBW, give --rgbw.")
        elif packet.offset < size or packet.push:
            self._note(f"The DDP sender reaches past {self._n} pixels. The rest are left out.")
        if packet.offset >= size and not packet.push:
            raise Dropped(
                Reason.OUT_OF_RANGE,
                f"it starts past the last of {self._n} pixels: see --pixels and --rgbw, "
                "and start the sender at channel 1",
            )

    def _follow_sequence(self, packet: Packet, now: float) -> None:
        step = 0
        if packet.sequence and self._sequence:
            step = (packet.sequence - self._sequence + _LATE_BY) % SEQUENCES - _LATE_BY
        if self._past_push + step < 0 and now - self._pushed_at < _LATE_WITHIN_S:
            raise Dropped(Reason.LATE, "a later frame came before it")
        if step >= 0 or packet.push:
            self._sequence = packet.sequence
            self._past_push += step
        if packet.push:
            self._pushed_at, self._past_push = now, 0

    def _finish(self) -> bytes:
        self._unshown.clear()
        if len(self._buffer) == 3 * self._n:
            return bytes(self._buffer)
        return as_rgb(self._buffer, "RGBW")
