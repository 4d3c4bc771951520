"""Makes frames of DDP packets."""

from __future__ import annotations

import math

from ...transports.ddp import SEQUENCES
from ..display.channels import as_rgb
from .ddp_packet import Packet, parse
from .dropped import Dropped, Reason

# So few numbers come round quickly, and senders count in different ways: by frame, by packet, or
# across several boards. Only a number just behind, just after a push, is surely a late packet.
_LATE_BY = 4
_LATE_WITHIN_S = 0.01


class DdpStream:
    """One buffer, which keeps its pixels from frame to frame until a silence."""

    name = "DDP"

    def __init__(self, n: int, blank_after: float) -> None:
        self.heard_at = -math.inf
        self._n = n
        self._blank_after = blank_after
        self._buffer = bytearray(3 * n)
        self._pushed_at = -math.inf
        self._sequence = 0  # the furthest so far
        self._past_push = 0  # how far that is beyond the number of the last push

    def receive(self, raw: bytes, now: float) -> bytes | None:
        """The RGB frame that this packet shows, if any. It may raise `Dropped`."""
        packet = parse(raw)
        end = packet.offset + len(packet.data)
        size = packet.channels * self._n
        if packet.data and end > size:
            raise Dropped(
                Reason.OUT_OF_RANGE,
                f"it reaches pixel {math.ceil(end / packet.channels)} of {self._n}: "
                "make --pixels and the sender agree, and start the sender at channel 1",
            )
        self._follow_sequence(packet, now)
        if now - self.heard_at > self._blank_after:
            self._buffer = bytearray(len(self._buffer))
        self.heard_at = now
        if packet.data:
            if len(self._buffer) != size:
                self._buffer = bytearray(size)
            self._buffer[packet.offset : end] = packet.data
        return self._rgb() if packet.push else None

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

    def _rgb(self) -> bytes:
        if len(self._buffer) == 3 * self._n:
            return bytes(self._buffer)
        return as_rgb(self._buffer, "RGBW")
