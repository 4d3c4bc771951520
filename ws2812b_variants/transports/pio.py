"""PIO on the RP2040 and RP2350. A frame goes out in the background while the next is drawn."""

from __future__ import annotations

import microcontroller
import rp2pio

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._values.timing import Timing
    from .choice import Chain


class PIO:
    def __init__(self, pin: Any) -> None:
        self._pin = pin
        self._started = False  # `writing` is true before the first write

    def open(self, chain: Chain) -> Timing:
        from .._plan.pio import plan, state_machine

        system_hz = microcontroller.cpu.frequency
        pattern, timing, self._pause_us = plan(chain, system_hz)
        self._outgoing = bytearray(chain.size)
        divider = pattern.clock[0]
        # rp2pio rounds its divider up to a 256th, so aim half a step above the rate.
        hz = system_hz // divider
        self._machine = state_machine(rp2pio, pattern, self._pin, hz + hz // (512 * divider))
        return timing

    def send(self, frame: bytearray) -> None:
        self._finish()
        self._outgoing[:] = frame
        self._machine.background_write(self._outgoing)
        self._started = True

    def close(self) -> None:
        try:
            self._finish()
        finally:
            self._machine.deinit()

    def _finish(self) -> None:
        while self._started and self._machine.writing:
            pass
        microcontroller.delay_us(self._pause_us)
