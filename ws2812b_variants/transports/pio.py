"""PIO on the RP2040 and RP2350. A frame goes out in the background while the next is drawn."""

from __future__ import annotations

import atexit

import microcontroller
import rp2pio
from supervisor import ticks_ms

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._plan.pio import Plan

_open: list[PIO] = []  # it also keeps a dropped strip's frame from being collected in mid-send
_exiting = False
_TICKS = 1 << 29  # at which `ticks_ms` wraps


class PIO:
    def __init__(self, pin: Any, plan: Plan) -> None:
        self.pause_us = plan.pause_us
        self.outgoing = bytearray(plan.frame_size)
        self.frame_ms = int(1000 / (plan.timing.max_fps or 1)) + 3  # with time to spare
        self.started: int | None = None  # `writing` is true before the first write
        self.machine: Any = None
        try:  # nothing is allocated once the pin is taken, so a lack of memory cannot strand it
            _open.append(self)
            self.machine = rp2pio.StateMachine(plan.program, first_sideset_pin=pin, **plan.settings)
        finally:
            if not self.machine and self in _open:
                _open.remove(self)

    def send(self, frame: bytearray) -> None:
        self.finish()
        self.outgoing[:] = frame
        self.machine.background_write(self.outgoing)
        self.started = ticks_ms()
        if _exiting:  # this is the program's own exit handler, which ran after ours
            _finish_all()

    def close(self) -> None:
        try:
            self.finish()
        finally:
            _open.remove(self)
            self.machine.deinit()

    def finish(self) -> None:
        """Wait until the last frame is out and latched."""
        if self.started is not None:
            if not self.machine.writing and (ticks_ms() - self.started) % _TICKS > self.frame_ms:
                return
            while self.machine.writing:
                pass
        microcontroller.delay_us(self.pause_us)


def _finish_all() -> None:
    """Wait for every frame, since the firmware resets PIO as soon as the program ends."""
    global _exiting
    _exiting = True
    while True:
        try:
            for each in _open:
                each.finish()
            return
        except KeyboardInterrupt:
            pass  # the program is ending already


atexit.register(_finish_all)
