"""`power_pin`: a switch in the LEDs' supply, which is off while they are dark."""

from __future__ import annotations

import sys
import time

from .._frame.threads import with_send_lock

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

if sys.implementation.name == "cpython":

    def ticks_ms() -> int:
        return int(time.monotonic() * 1000)

else:
    from supervisor import ticks_ms  # type: ignore[no-redef]

_DARK_MS = 1000  # of black, before the supply goes off
_START_SECONDS = 0.05  # for the supply to rise and the LEDs to reset. No sheet gives a figure.
_TICKS = 1 << 29  # at which `ticks_ms` wraps
_switches: list[_Switch] = []


class Switched:
    """A transport that sends only while its LEDs have power, so that its line rests low."""

    def __init__(self, size: int) -> None:
        self.black = bytearray(size)
        self.blocks = False
        self._dark_since: int | None = None
        self._transport: Any = None
        self._switch: Any = None

    def take_switch(self, power_pin: Any, power_on: Any) -> None:
        """Take the switch's pin, with the supply off, or share the switch that has it."""
        if isinstance(power_pin, (int, float, str, type)):
            raise TypeError(
                "power_pin must be a board pin such as board.D5, or a DigitalInOut, "
                + f"not {power_pin!r}"
            )
        if power_on not in (True, False):
            raise ValueError(
                f"power_on must be True or False, the level for LEDs on, not {power_on!r}"
            )
        shared = [each for each in _switches if _is_same(each.pin, power_pin)]
        if shared and shared[0].power_on != power_on:
            raise ValueError("Strips that share a power_pin must have the same power_on")
        self._switch = shared[0] if shared else _Switch(power_pin, bool(power_on))
        self._switch.attach(self)

    def wrap(self, transport: Any) -> None:
        self._transport = transport
        self.blocks = getattr(transport, "blocks", False)

    @property
    def is_off(self) -> bool:
        return not self._switch.is_on

    def send(self, frame: bytearray) -> None:
        is_lit = frame != self.black
        if is_lit:
            self._dark_since = None
            self._switch.turn_on(self)
        if self._switch.is_on:
            self._transport.send(frame)
        if is_lit:
            return
        if self._dark_since is None:
            self._dark_since = ticks_ms()
        elif (ticks_ms() - self._dark_since) % _TICKS >= _DARK_MS:
            self.release_power()

    def release_power(self) -> None:
        """The supply goes off, unless another strip on the same switch needs it."""
        self._switch.release(self)

    def finish(self) -> None:
        if hasattr(self._transport, "finish"):
            self._transport.finish()

    def close(self) -> None:
        try:
            if self._switch:
                self._switch.detach(self)  # first, so that the data line never floats with power on
        finally:
            if self._transport:
                self._transport.close()


class _Switch:
    """One pin, which the strips on one supply share."""

    def __init__(self, pin: Any, power_on: bool) -> None:
        self.pin, self.power_on = pin, power_on
        self._is_driven_on = False
        self.is_on = False  # and the LEDs have had their time to start
        self._needs: dict[Switched, bool] = {}  # each strip, and whether it needs power
        self._output: Any = None
        if sys.implementation.name == "cpython":
            from .._frame.threads_cpython import SendLock

            self.send_lock = SendLock()

    def attach(self, strip: Switched) -> None:
        self._needs[strip] = False
        if self._output:
            return
        _switches.append(self)
        if hasattr(self.pin, "switch_to_output"):
            self._output = self.pin
        else:
            from digitalio import DigitalInOut

            try:
                self._output = DigitalInOut(self.pin)
            except ValueError as error:
                raise ValueError(f"power_pin: {error}: deinit() what holds it, or choose another")
        self._output.switch_to_output(value=not self.power_on)

    def detach(self, strip: Switched) -> None:
        with_send_lock(self, self._detach, strip)

    def turn_on(self, strip: Switched) -> None:
        with_send_lock(self, self._turn_on, strip)

    def release(self, strip: Switched) -> None:
        with_send_lock(self, self._release, strip)

    def _detach(self, strip: Switched) -> None:
        self._release(strip)
        del self._needs[strip]
        if not self._needs and self in _switches:
            _switches.remove(self)
            if self._output and self._output is not self.pin:
                self._output.deinit()

    def _turn_on(self, strip: Switched) -> None:
        self._needs[strip] = True
        if not self.is_on:
            self._is_driven_on = True
            self._output.value = self.power_on
            time.sleep(_START_SECONDS)
            self.is_on = True

    def _release(self, strip: Switched) -> None:
        self._needs[strip] = False
        if self._is_driven_on and not any(self._needs.values()):
            for each in self._needs:
                each.finish()  # a high data line would feed the LEDs once their supply is off
            self.is_on = False
            self._output.value = not self.power_on
            self._is_driven_on = False


def power_off(owner: Any, lines: Sequence[Any]) -> None:
    """Send these lines black, and cut their supplies. `owner` is their line or their group."""
    if not any(isinstance(line.transport, Switched) for line in lines):
        raise ValueError("power_off() needs an open strip that was made with a power_pin")

    def turn_off() -> None:
        for line in lines:
            if line.transport:
                line.send(getattr(line.transport, "black", None) or bytearray(line.size), 0)
        for line in lines:
            if isinstance(line.transport, Switched):
                line.transport.release_power()

    with_send_lock(owner, turn_off)


def _is_same(a: Any, b: Any) -> bool:
    return a is b or (type(a) is type(b) and a == b)  # Blinka's pins compare only with their like
