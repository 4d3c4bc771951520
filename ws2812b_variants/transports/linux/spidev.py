"""SPI through Linux's spidev, with each frame in one unbroken transfer."""

from __future__ import annotations

import ctypes
import fcntl
import os
import struct
from typing import TYPE_CHECKING, Any

from ..spi import SPI
from . import checks as linux_checks
from .blinka_private import spidev_handle

if TYPE_CHECKING:
    from ..._plan.blinka_boards import Board
    from ..._plan.spi import Plan
    from ..._values.timing import Timing
    from ..choice import Chain

_SPI_IOC_MESSAGE_1 = 0x40206B00
_TRANSFER = struct.Struct("=QQIIHB5x")  # sent, received, length, Hz, delay, bits a word
_BLINKA_SPLIT = 4096


def open_bus(port: tuple[Any, ...], board: Board) -> Any:
    """The `busio.SPI` for one of Blinka's `spiPorts`."""
    import busio

    linux_checks.require_device(port[0], board)
    return busio.SPI(port[1], MOSI=port[2])


class LinuxSPI(SPI):
    """Writes to the device that Blinka opened. Blinka's own `write` would split the frame."""

    def __init__(self, bus: Any, board: Board, number: Any, owned: bool = False) -> None:
        super().__init__(bus, board.spi, owned)
        self._board = board
        self._number = number
        self._handle = spidev_handle(bus)

    def open(self, chain: Chain) -> Timing:
        timing = super().open(chain)
        self._pinned = ctypes.c_char.from_buffer(self._transfer)
        address = ctypes.addressof(self._pinned)
        self._message = _TRANSFER.pack(address, 0, len(self._transfer), self._hz, 0, 8)
        return timing

    def close(self) -> None:
        super().close()
        if self._owned and self._handle is not None:
            os.close(self._handle)  # Blinka never does

    def _plan(self, chain: Chain) -> Plan:
        if self._handle is None:
            self._board.spi.max_bytes = _BLINKA_SPLIT
        chosen, clock_fault = linux_checks.plan(chain, self._board, self._number)
        linux_checks.require_bufsiz(chain, self._board, chosen)
        if clock_fault:
            chosen.timing.faults.append("the " + clock_fault[0])
            chosen.timing._cure = clock_fault[1]
        return chosen

    def _write(self) -> None:
        if self._handle is None:
            super()._write()
            return
        try:
            fcntl.ioctl(self._handle, _SPI_IOC_MESSAGE_1, self._message)
        except OSError as error:
            raise OSError(
                error.errno, f"The SPI transfer failed ({error.strerror}); `dmesg` may say why"
            ) from None
