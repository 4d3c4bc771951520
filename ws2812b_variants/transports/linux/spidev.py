"""SPI through Linux's spidev, with each frame in one unbroken transfer."""

from __future__ import annotations

import ctypes
import fcntl
import os
import struct
from typing import TYPE_CHECKING, Any

from ..._plan.route import Offer, pick
from ..spi import SPI
from . import checks
from .blinka_private import spidev_handle

if TYPE_CHECKING:
    from ..._plan.blinka_boards import Board
    from ..._plan.chain import Chain
    from ..._plan.spi import Plan
    from ..protocol import Opened

_SPI_IOC_MESSAGE_1 = 0x40206B00
_TRANSFER = struct.Struct("=QQIIHB5x")  # sent, received, length, Hz, delay, bits a word
_BLINKA_SPLIT = 4096


def on_bus(
    bus: Any,
    chain: Chain,
    board: Board,
    plan: Plan,
    clock_fault: checks.ClockFault | None,
    owned: bool = False,
) -> Opened:
    handle = spidev_handle(bus)
    try:
        if handle is None:  # Blinka has changed, so fall back to its `write`
            board.spi.max_bytes = _BLINKA_SPLIT
            plan = pick(chain, Offer(spi=board.spi))
        checks.require_bufsiz(chain, board, plan)
        transport = SPI(bus, plan, owned) if handle is None else Spidev(bus, plan, owned, handle)
    except BaseException:
        if owned:
            _release(bus, handle)
        raise
    if clock_fault:
        plan.timing.faults.append("the " + clock_fault.text)
        plan.timing._cure = clock_fault.cure
    return transport, plan.timing


class Spidev(SPI):
    """Writes to the device that Blinka opened. Blinka's own `write` would split the frame."""

    def __init__(self, bus: Any, plan: Plan, owned: bool, handle: int) -> None:
        super().__init__(bus, plan, owned)
        self._handle = handle
        self._pinned = ctypes.c_char.from_buffer(self._transfer)
        address = ctypes.addressof(self._pinned)
        self._message = _TRANSFER.pack(address, 0, plan.size, plan.request_hz, 0, 8)

    def close(self) -> None:
        if self._owned:
            _release(self._bus, self._handle)

    def _write(self) -> None:
        try:
            fcntl.ioctl(self._handle, _SPI_IOC_MESSAGE_1, self._message)
        except OSError as error:
            raise OSError(
                error.errno, f"The SPI transfer failed ({error.strerror}); `dmesg` may say why"
            ) from None


def _release(bus: Any, handle: int | None) -> None:
    bus.deinit()
    if handle is not None:
        os.close(handle)  # Blinka never closes it
