"""PIO on the Raspberry Pi 5, through `adafruit_rp1pio`."""

from __future__ import annotations

import time
from array import array
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ..._plan.pio import Plan


class RP1PIO:
    blocks = True

    def __init__(self, pin: Any, plan: Plan) -> None:
        import adafruit_rp1pio

        self._pause = plan.pause_us / 1e6
        try:
            self._machine = adafruit_rp1pio.StateMachine(
                plan.program, first_sideset_pin=pin, init=array("H"), **plan.settings
            )
        except (OSError, RuntimeError, ValueError) as error:
            raise RuntimeError(
                f"PIO could not take GPIO {pin} ({error}). It has four state machines, "
                "and needs access to /dev/pio0: deinit() another strip, or use board.MOSI."
            ) from error
        self._quiet_at = time.monotonic() + self._pause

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
