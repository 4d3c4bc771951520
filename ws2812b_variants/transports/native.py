"""`neopixel_write`: the last resort, whose timing cannot be changed."""

from __future__ import annotations

import sys
import time

import digitalio
from neopixel_write import neopixel_write

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._plan.native import Plan


class Native:
    # Not `blocks`: Blinka's neopixel_write keeps global state, so it gets no thread.

    def __init__(self, pin: Any, plan: Plan) -> None:
        self._outgoing = bytearray(plan.frame_size)  # Blinka re-initialises for a new buffer
        self._line = digitalio.DigitalInOut(pin)
        self._line.switch_to_output()

    def send(self, frame: bytearray) -> None:
        self._outgoing[:] = frame
        neopixel_write(self._line, self._outgoing)
        if sys.implementation.name == "cpython":
            time.sleep(0.001)  # the reset that the microcontroller ports keep by themselves

    def close(self) -> None:
        self._line.deinit()
