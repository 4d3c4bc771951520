"""`neopixel_write`: the last resort, whose timing cannot be changed."""

from __future__ import annotations

import sys
import time

import digitalio
from neopixel_write import neopixel_write

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._values.timing import Timing
    from .choice import Chain


class Native:
    # Not `blocks`: Blinka's neopixel_write keeps global state, so it gets no thread.

    def __init__(self, pin: Any, timing: Timing) -> None:
        self._pin = pin
        self._timing = timing

    def open(self, chain: Chain) -> Timing:
        self._outgoing = bytearray(chain.size)  # Blinka starts afresh for each new object
        self._line = digitalio.DigitalInOut(self._pin)
        self._line.switch_to_output()
        return self._timing

    def send(self, frame: bytearray) -> None:
        self._outgoing[:] = frame
        neopixel_write(self._line, self._outgoing)
        if sys.implementation.name == "cpython":
            time.sleep(0.001)  # the reset that the microcontroller ports keep by themselves

    def close(self) -> None:
        self._line.deinit()
