"""The simulated board's pins. Each is a transport, so the driver takes it as it is."""

from __future__ import annotations

from functools import cache
from time import monotonic, sleep
from typing import TYPE_CHECKING, Any, TypeVar

from ...simulator import Simulator
from ...transports.choice import Chain
from ...variants import GENERIC, Variant
from . import link

if TYPE_CHECKING:
    from ..._values.timing import Timing

_Self = TypeVar("_Self")
_SHORTEST_FRAME_SECONDS = 0.001  # a board waits at least this long between frames

fitted: Variant = GENERIC  # the part that --variant names


class _Wires:
    """Holds frames to the rate of a real wire. Lines go out side by side, in the background."""

    def __init__(self) -> None:
        self._busy: set[Pin] = set()
        self._until = 0.0

    def take(self, pin: Pin, seconds: float) -> None:
        if pin in self._busy:
            # Waiting for them all keeps the lines of a MultiStrip in step.
            sleep(max(0, self._until - monotonic()))
            self._busy.clear()
        self._busy.add(pin)
        self._until = max(self._until, monotonic() + max(seconds, _SHORTEST_FRAME_SECONDS))


_wires = _Wires()


class Pin:
    def __init__(self, name: str) -> None:
        self.id = name
        self._in_use = False

    def __repr__(self) -> str:
        return f"board.{self.id}"

    def claim(self) -> None:
        if self._in_use:
            raise ValueError(f"{self} in use: call deinit() on what has it, or use another pin")
        self._in_use = True

    def open(self, chain: Chain) -> Timing:
        self.claim()
        return self.attach(chain)

    def attach(self, chain: Chain) -> Timing:
        """Put a chain of LEDs on this pin."""
        part = fitted if chain.variant is GENERIC else chain.variant
        # The command could not load a subclass that the program defines.
        chain = Chain(part.replace(name=part.name), chain.n, chain.order, chain.fast)
        timing = Simulator().open(chain)
        self._frame_seconds = 1 / timing.max_fps if timing.max_fps else 0
        link.tell("strip", repr(self), chain)
        return timing

    def send(self, frame: bytearray) -> None:
        _wires.take(self, self._frame_seconds)
        link.tell("frame", repr(self), bytes(frame))

    def close(self) -> None:
        self._in_use = False


@cache
def named(name: str) -> Pin:
    """The pin of any name in capitals."""
    if not name.isupper() or name.startswith("_") or name == "DISPLAY":
        raise AttributeError(f"The simulated board has no {name}. Its pins are such as D6 and GP0")
    return Pin(name)


class Device:
    """What holds a pin until `deinit`."""

    _pin: Pin | None = None

    def __init__(self, pin: Any) -> None:
        if not isinstance(pin, Pin):
            raise TypeError(f"pin must be a board pin such as board.D6, not {pin!r}")
        pin.claim()
        self._pin = pin

    def deinit(self) -> None:
        if self._pin:
            self._pin.close()
            self._pin = None

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()
