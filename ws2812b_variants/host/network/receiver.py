"""Turns the packets of both protocols into the next frame to show."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from ipaddress import IPv4Address, IPv4Network

from .ddp_stream import DdpStream
from .dropped import Dropped, Reason
from .sacn_packing import Packing
from .sacn_stream import SacnStream

Stream = DdpStream | SacnStream


class Receiver:
    """Holds only the newest frame.

    :param blank_after: The seconds of silence that turn the pixels off; `math.inf` for never.
    :param channels: 3, or 4 where packets that do not say are RGBW.
    :param allow: The networks that may send; all, if there are none.
    :param arrange: Puts a frame's pixels into chain order.
    :param say: Is called with a message for the first packet that is dropped for each reason.
    """

    def __init__(
        self,
        n: int,
        *,
        blank_after: float,
        universe: int = 1,
        universe_size: int | None = None,
        start_channel: int = 1,
        channels: int = 3,
        allow: Sequence[IPv4Network] = (),
        arrange: Callable[[bytes], bytes] = bytes,
        say: Callable[[str], None] = print,
    ) -> None:
        note = cache(say)  # each message is printed once
        self.ddp = DdpStream(n, blank_after, channels, note)
        packing = Packing(n, channels, universe_size, start_channel)
        self.sacn = SacnStream(packing, universe, blank_after, note)
        self.packets = 0
        self.frames = 0
        self.overtaken = 0
        self.dropped: Counter[Reason] = Counter()
        self._dark = bytes(3 * n)
        self._blank_after = blank_after
        self._allow = allow
        self._arrange = arrange
        self._say = say
        self._next: bytes | None = None
        self._showing: Stream | None = None

    @property
    def showing(self) -> str | None:
        """The protocol whose frame is on the pixels, until it times out and they are blanked."""
        return self._showing.name if self._showing else None

    def receive(self, stream: Stream, raw: bytes, sender: str, now: float) -> bytes:
        """Handle a packet, and return the reply for its sender, if any."""
        self.packets += 1
        self.ddp.answer = b""
        try:
            if self._allow and not any(IPv4Address(sender) in each for each in self._allow):
                raise Dropped(Reason.NOT_ALLOWED, "--allow does not list its sender")
            self._offer(stream, stream.receive(raw, now))
        except Dropped as drop:
            self.dropped[drop.reason] += 1
            if self.dropped[drop.reason] == 1:
                self._say(
                    f"Dropped a packet from {sender} on the {stream.name} port "
                    f"({drop.reason.value}): {drop}. More such are only counted."
                )
        return self.ddp.answer

    def take(self, now: float) -> bytes | None:
        """The RGB bytes to show now, if there are new ones."""
        for stream in (self.ddp, self.sacn):
            self._offer(stream, stream.due(now))
        frame, self._next = self._next, None
        # Show a waiting frame before blanking, however old it is.
        if not frame and self._showing and now - self._showing.heard_at > self._blank_after:
            self._showing = None
            return self._dark
        return self._arrange(frame) if frame else None

    def forget_stream(self) -> None:
        """End the stream now, as its time-out would."""
        self._showing = None

    def summary(self) -> str:
        reasons = ", ".join(f"{count} {why.value}" for why, count in self.dropped.most_common())
        return (
            f"Frames: {self.frames} received, {self.overtaken} overtaken by a newer one. "
            f"Packets: {self.packets} received, {self.dropped.total()} dropped"
            + (f" ({reasons})." if reasons else ".")
        )

    def _offer(self, stream: Stream, frame: bytes | None) -> None:
        if frame:
            self.frames += 1
            self.overtaken += self._next is not None
            self._next, self._showing = frame, stream
