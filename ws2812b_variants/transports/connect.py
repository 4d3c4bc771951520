"""Chooses and opens a strip's transport. A board unloads this together with `_plan`."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._plan.chain import Chain
    from .protocol import Opened


def connect(pin: Any, chain: Chain, power_pin: Any = None, power_on: Any = True) -> Opened:
    """The open transport for what the user gave as `pin`, and its `Timing`.

    If it raises, it holds no pin.
    """
    switched: Any = None
    transport: Any = None
    try:
        if power_pin is not None:
            from .power_switch import Switched

            switched = Switched(chain.size)
            switched.take_switch(power_pin, power_on)  # first, so that the supply starts off
        transport, timing = _opener(pin)(pin, chain)
        if _is_the_boards_own(pin):
            from .powered import Powered

            transport = Powered(transport)
        if switched:
            switched.wrap(transport)
            transport, switched = switched, None
        return transport, timing
    except BaseException:
        if switched:
            switched.close()
        if transport:
            transport.close()
        raise


def _opener(pin: Any) -> Callable[[Any, Chain], Opened]:
    if hasattr(pin, "send"):
        return lambda pin, chain: (pin, pin.open(chain))
    if sys.implementation.name == "cpython":
        from .linux import blinka

        return blinka.connect
    if not hasattr(pin, "try_lock"):
        try:
            import rp2pio  # noqa: F401

            return _open_pio
        except ImportError:
            pass
    from .circuitpython import connect

    return connect


def _is_the_boards_own(pin: Any) -> bool:
    if hasattr(pin, "send"):  # a transport needs no `board` module
        return False
    import board

    return pin is getattr(board, "NEOPIXEL", None)


def _open_pio(pin: Any, chain: Chain) -> Opened:
    import microcontroller

    from .._plan import pio
    from .pio import PIO

    plan = pio.Plan(chain, pio.rp2(microcontroller.cpu.frequency))
    try:
        return PIO(pin, plan), plan.timing
    except ValueError as error:
        raise ValueError(f"{error}: deinit() what holds the pin, or choose another")
    except RuntimeError as error:
        # neopixel_write needs a state machine too, and does nothing without one.
        raise RuntimeError(f"{error}: deinit() something that uses PIO, or pass a busio.SPI")
