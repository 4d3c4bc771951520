"""The sockets, and the loop from them to the pixels."""

from __future__ import annotations

import errno
import select
import socket
import time
from collections.abc import Callable
from contextlib import suppress

from .multicast import Groups
from .receiver import Receiver, Stream

_TICK_S = 0.02  # how soon a time-out is noticed
_MOST_READING_S = 0.05  # so that a flood cannot keep frames from the wire
_BUFFER_SIZE = 2**21
_ANY_DATAGRAM = 2**16


class Listener:
    """Feeds a receiver from UDP ports.

    There is no thread: packets wait in the system while a frame is on the wire, and then all of
    them are read before the next is chosen.
    """

    def __init__(self, receiver: Receiver) -> None:
        self._receiver = receiver
        self._streams: dict[socket.socket, Stream] = {}
        self._claims: list[socket.socket] = []
        self._groups: Groups | None = None

    def listen(self, stream: Stream, address: str, port: int, multicast: bool = False) -> int:
        """Open a port for this protocol, and give its number: 0 takes any that is free."""
        udp = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._streams[udp] = stream
        udp.setblocking(False)
        with suppress(OSError):  # Linux caps the size; other systems raise
            udp.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, _BUFFER_SIZE)
        try:
            if stream.name == "sACN" and port:
                self._share(udp, address, port)
            udp.bind((address, port))
        except OSError as error:
            option = f"--{stream.name.lower()}-port"
            cure = {
                errno.EADDRINUSE: f"stop the program that has it, or give {option} another or off",
                errno.EACCES: f"give {option} one from 1024 up",
            }.get(error.errno or 0, "give --bind an address of this computer, or 0.0.0.0")
            raise OSError(
                f"Cannot listen for {stream.name} on {address}:{port} ({error.strerror}): {cure}"
            ) from None
        if multicast:
            self._groups = Groups(udp, self._receiver.sacn.numbers)
        return int(udp.getsockname()[1])

    def run(self, show: Callable[[bytes], None], seconds: float) -> None:
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            if frame := self.poll():
                show(frame)

    @property
    def showing(self) -> str | None:
        return self._receiver.showing

    def forget_stream(self) -> None:
        self._receiver.forget_stream()

    def poll(self, seconds: float = _TICK_S) -> bytes | None:
        """Wait a moment for packets, read them all, and give the frame to show, if any."""
        if not self._streams:  # on Windows, select() fails with no sockets
            time.sleep(max(0, seconds))
            return None
        for udp in select.select(list(self._streams), [], [], max(0, seconds))[0]:
            self._read(udp)
        if self._groups:
            self._groups.follow_sync(self._receiver.sacn.sync_universe)
        return self._receiver.take(time.monotonic())

    def __enter__(self) -> Listener:
        return self

    def __exit__(self, *exception: object) -> None:
        for udp in (*self._streams, *self._claims):
            udp.close()

    def _share(self, udp: socket.socket, address: str, port: int) -> None:
        """Senders bind sACN's UDP port too, so share it. A TCP port locks out another `serve`."""
        udp.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        claim = socket.socket()
        self._claims.append(claim)
        claim.bind((address, port))  # only a lock: it never listens

    def _read(self, udp: socket.socket) -> None:
        end = time.monotonic() + _MOST_READING_S
        # Windows reports an undelivered reply as an error on the next read.
        with suppress(BlockingIOError, ConnectionResetError):
            while (now := time.monotonic()) < end:
                raw, sender = udp.recvfrom(_ANY_DATAGRAM)
                if answer := self._receiver.receive(self._streams[udp], raw, sender[0], now):
                    with suppress(OSError):  # the sender's address may be unreachable
                        udp.sendto(answer, sender)
