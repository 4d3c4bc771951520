"""Stands in for `rp2pio`. A write takes time, and reads its buffer only as it ends."""

import fake_time
import hardware

if not hardware.sysname.startswith("rp2"):
    raise ImportError("no module named 'rp2pio'")

_QUEUED_BYTES = 9


class StateMachine:
    byte_us = 10  # a test may set this to its pattern's

    def __init__(self, program, frequency, *, first_sideset_pin, **shifting):
        if first_sideset_pin.name not in hardware.claimed and not hardware.free_state_machines:
            raise RuntimeError("All state machines in use")
        hardware.claim(first_sideset_pin)
        hardware.free_state_machines -= 1
        hardware.state_machines.append(self)
        self.program = list(program)
        self.request = frequency
        self.shifting = shifting
        self.pin = first_sideset_pin
        self.gaps_us = []  # from each frame's last bit to the next write, or to deinit
        self._buffer = None
        self._ends_us = None

    @property
    def writing(self):
        if self._ends_us is None:
            return True
        fake_time.advance(5)
        if fake_time.now_us() < self._ends_us - _QUEUED_BYTES * self.byte_us:
            return True
        self._flush()
        return False

    def background_write(self, once):
        self._note_gap()
        self._buffer = once
        self._ends_us = fake_time.now_us() + len(once) * self.byte_us

    def deinit(self):
        self.cut_short()
        self._note_gap()
        hardware.release(self.pin)
        hardware.free_state_machines += 1

    def cut_short(self):
        """Stop now. What has not yet left the pin is lost."""
        if self._buffer is not None and self.byte_us:
            unsent = max(0, -((fake_time.now_us() - self._ends_us) // self.byte_us))
            self._buffer = self._buffer[: len(self._buffer) - unsent]
            self._flush()
        elif self._ends_us is not None and fake_time.now_us() < self._ends_us:
            hardware.writes[-1][2].pop()  # the FIFO was still draining

    def _note_gap(self):
        self._flush()
        if self._ends_us is not None and hardware.recording:
            self.gaps_us.append(fake_time.now_us() - self._ends_us)

    def _flush(self):
        if self._buffer is not None:
            hardware.record("PIO", self.pin, self._buffer)
            self._buffer = None
