"""Sends a strip's frames to another board over DDP. It needs CPython."""

from __future__ import annotations

import re
import socket
import struct
import threading
import warnings
import weakref
from typing import TYPE_CHECKING

from .._values import Timing

if TYPE_CHECKING:
    from .._plan.chain import Chain

__all__ = ("DDP",)

PORT = 4048
HEADER = struct.Struct("!BBBBLH")  # flags, sequence, type, device, offset, length
VERSION_1, PUSH = 0x40, 0x01
RGB, RGBW = 0x0B, 0x1B
DISPLAY = 1
MOST_DATA = 1440
SEQUENCES = 15  # they run from 1; 0 is for senders that do not count

_HOST = re.compile(r"([\w-]{1,63}\.)*[\w-]{1,63}\.?", re.ASCII)
_LOOKUP_S = 2.0
_TEND_S = 0.5  # a frame is repeated after two of these at most; boards time out after 2.5 s


class DDP:
    """A transport to a board that runs `ws2812b serve` or WLED.

    from ws2812b_variants.transports.ddp import DDP
    pixels = WS2812B(DDP("porch.local"), 300, variant=XL_1615, max_current_ma=2000)
    pixels.fill((255, 80, 0))

    Sending never waits. A board that cannot be reached gives one warning, and is tried again.
    """

    def __init__(self, host: str, port: int = PORT) -> None:
        if not isinstance(host, str) or not _HOST.fullmatch(host):
            raise ValueError(
                f'host must be a name or an IPv4 address alone, as in DDP("porch.local", {PORT}), '
                + f"not {host!r}"
            )
        if isinstance(port, bool) or not isinstance(port, int) or not 0 < port < 65536:
            raise ValueError(f"port must be a whole number from 1 to 65535, not {port!r}")
        self._address = (host, port)
        self._link: _Link | None = None

    def open(self, chain: Chain) -> Timing:
        if self._link:
            raise ValueError(f"This {self!r} has a strip already: make one for each strip")
        self._order = chain.order
        self._sequence = 0
        self._warned = False
        self._link = _Link(self._address)
        # A strip that is dropped without deinit() must not go on repeating its last frame.
        self._unlink = weakref.finalize(self, self._link.close)
        self._unlink.atexit = False  # an exit handler may still blank the strip
        self._link.start()
        timing = Timing("DDP to {}:{}".format(*self._address), chain.variant)
        timing.notes.append("The board at the far end makes the waveform.")
        return timing

    def send(self, frame: bytearray) -> None:
        if not self._link:
            raise ValueError(f"{self!r} is not open: give it to a WS2812B as its pin")
        self._sequence = self._sequence % SEQUENCES + 1
        self._link.send(_packets(frame, self._order, self._sequence))
        fault = self._link.fault
        if fault and not self._warned:
            self._warned = True
            warnings.warn(
                f"{self!r} is not getting its frames ({fault}). Check the address, and that the "
                + "board is on and listens for DDP. Sending goes on.",
                RuntimeWarning,
                stacklevel=2,
            )

    def close(self) -> None:
        if self._link:
            self._unlink()
            self._link = None

    def __repr__(self) -> str:
        return "DDP({!r}, {})".format(*self._address)


def _packets(frame: bytearray, order: str, sequence: int) -> list[bytes]:
    """The frame in RGB order, since the far board knows its own wire order."""
    step = len(order)
    data = bytearray(len(frame))
    for at, channel in enumerate("RGBW"[:step]):
        data[at::step] = frame[order.index(channel) :: step]
    kind = RGB if step == 3 else RGBW
    packets = []
    # One number for the whole frame: WLED takes a long frame's numbers for late ones as they wrap.
    for offset in range(0, len(data), MOST_DATA):
        part = data[offset : offset + MOST_DATA]
        flags = VERSION_1 | (PUSH if offset + MOST_DATA >= len(data) else 0)
        packets.append(HEADER.pack(flags, sequence, kind, DISPLAY, offset, len(part)) + part)
    return packets


class _Link:
    """A socket that never waits, and a thread for the slow work: names, and repeats."""

    def __init__(self, address: tuple[str, int]) -> None:
        self.fault: str | None = "its name was not found in time"
        self._address = address
        self._socket: socket.socket | None = None
        self._packets: list[bytes] = []
        self._idle = False
        self._lock = threading.RLock()  # the collector may call close() while this is held
        self._closed = threading.Event()

    def start(self) -> None:
        dialled = threading.Event()

        def run() -> None:
            self._dial()
            dialled.set()
            while not self._closed.wait(_TEND_S):
                self.tend()

        threading.Thread(target=run, name="ws2812b-ddp", daemon=True).start()
        dialled.wait(_LOOKUP_S)

    def send(self, packets: list[bytes]) -> None:
        with self._lock:
            self._packets, self._idle = packets, False
            if not self._socket:
                return
            try:
                for packet in packets:
                    try:
                        self._socket.send(packet)
                    except (
                        ConnectionError
                    ) as error:  # an earlier packet's error: this packet was not sent
                        self.fault = error.strerror
                        self._socket.send(packet)
            except OSError as error:  # without its push, the rest of the frame is not shown
                self.fault = error.strerror

    def tend(self) -> None:
        """Look for a lost board again, and keep a still picture from timing out."""
        if self.fault:
            self._dial()
        with self._lock:
            if self._idle:
                self.send(self._packets)
            self._idle = True

    def close(self) -> None:
        with self._lock:
            self._closed.set()
            self._use(None)

    def _dial(self) -> None:
        try:
            address = (socket.gethostbyname(self._address[0]), self._address[1])
            with self._lock:
                if not self._closed.is_set():
                    self._use(_connected(address))
                    self.fault = None
        except OSError as error:
            self.fault = error.strerror or str(error)

    def _use(self, new: socket.socket | None) -> None:
        old, self._socket = self._socket, new
        if old:
            old.close()


def _connected(address: tuple[str, int]) -> socket.socket:
    udp = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    try:
        # Packets for a board that is off fill the buffer, and a blocking socket would then wait.
        udp.setblocking(False)
        udp.connect(address)
    except OSError:
        udp.close()
        raise
    return udp
