"""The simulated board's pins. Each is also a transport, so the driver can send to it."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Any, TypeVar

from ..._plan.chain import Chain
from ...simulator import Simulator
from ...variants import GENERIC, Variant
from ..playing.pace import Wires
from . import link, wiring

if TYPE_CHECKING:
    from ..._values import Timing
    from .inputs import Input

_Self = TypeVar("_Self")

fitted: Variant = GENERIC  # the part that --variant names
_wires = Wires()


class Pin:
    def __init__(self, name: str) -> None:
        self.id = name
        self._in_use = False

    def __repr__(self) -> str:
        return f"board.{self.id}"

    @property
    def data_pin_name(self) -> str:
        return repr(self)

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
        self._max_fps = timing.max_fps
        link.tell("strip", repr(self), chain)
        return timing

    def send(self, frame: bytearray) -> None:
        _wires.take(self, self._max_fps)
        wiring.tell_limits()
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
    """The base of the stand-ins that claim a pin until `deinit`."""

    _pin: Pin | None = None
    _input: Input | None = None  # its control on the page

    def __init__(self, pin: Any) -> None:
        if not isinstance(pin, Pin):
            raise TypeError(f"pin must be a board pin such as board.D6, not {pin!r}")
        pin.claim()
        self._pin = pin

    def deinit(self) -> None:
        if self._input:
            self._input.close()
        if self._pin:
            self._pin.close()
            self._pin = None

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()
