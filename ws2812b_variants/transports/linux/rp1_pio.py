"""PIO on the Raspberry Pi 5, through `adafruit_rp1pio`, and around that package's faults."""

from __future__ import annotations

import time
from array import array
from typing import TYPE_CHECKING, Any

from ..._plan import pio as pio_plan

if TYPE_CHECKING:
    from ..._plan.solver import Pattern
    from ..._values.timing import Timing
    from ..choice import Chain

CLOCK_HZ = 200_000_000
MAX_BYTES = 16_383  # it drops the rest of a longer write without a word
_QUEUED_BYTES = 17  # a write returns before the FIFO drains, which holds 16 at the most


def plan(chain: Chain) -> tuple[Pattern, Timing, int]:
    if chain.size > MAX_BYTES:
        raise ValueError(
            f"PIO on the Pi 5 sends at most {MAX_BYTES // len(chain.order)} pixels, not "
            + f"{chain.n}: split the chain, and join the parts with MultiStrip"
        )
    return pio_plan.plan(chain, CLOCK_HZ, _QUEUED_BYTES, exact=True)


class RP1PIO:
    blocks = True

    def __init__(self, pin: Any) -> None:
        self._pin = pin
        self._quiet_at = 0.0

    def open(self, chain: Chain) -> Timing:
        import adafruit_rp1pio

        pattern, timing, pause_us = plan(chain)
        self._pause = pause_us / 1e6
        try:
            self._machine = pio_plan.state_machine(
                adafruit_rp1pio, pattern, self._pin, CLOCK_HZ // pattern.clock[0], init=array("H")
            )
        except (OSError, RuntimeError, ValueError) as error:
            raise RuntimeError(
                f"PIO could not take GPIO {self._pin} ({error}). It has four state machines, "
                + "and needs access to /dev/pio0: deinit() another strip, or use board.MOSI."
            ) from error
        self._quiet_at = time.monotonic() + self._pause
        return timing

    def send(self, frame: bytearray) -> None:
        self._finish()
        try:
            self._machine.write(frame)
        finally:
            self._quiet_at = time.monotonic() + self._pause

    def close(self) -> None:
        self._finish()
        self._machine.deinit()

    def _finish(self) -> None:
        time.sleep(max(0, self._quiet_at - time.monotonic()))
