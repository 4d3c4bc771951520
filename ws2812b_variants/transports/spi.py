"""A `busio.SPI`, which others may share. MOSI is the data line."""

from __future__ import annotations

import time

from .spi_encoder import encoder

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._plan.spi import Plan

_LOCK_TRIES = 2000  # a millisecond apart


def lock(bus: Any) -> None:
    for _ in range(_LOCK_TRIES):
        if bus.try_lock():
            return
        time.sleep(0.001)
    raise RuntimeError("The SPI bus stayed locked for 2 s: unlock() it before showing pixels")


class SPI:
    blocks = True

    def __init__(self, bus: Any, plan: Plan, owned: bool = False) -> None:
        self._bus = bus
        self._owned = owned
        self._hz = plan.request_hz
        self._transfer = bytearray(plan.size)
        self._encode = encoder(plan, self._transfer)

    def send(self, frame: bytearray) -> None:
        lock(self._bus)
        try:
            self._encode(frame)
            self._write()
        finally:
            self._bus.unlock()

    def close(self) -> None:
        if self._owned:
            self._bus.deinit()

    def _write(self) -> None:
        self._bus.configure(baudrate=self._hz, polarity=0, phase=0, bits=8)
        self._bus.write(self._transfer)
