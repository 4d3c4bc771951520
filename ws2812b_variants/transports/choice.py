"""From what the user gave as `pin` to an open transport."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._values.timing import Timing
    from .._values.variant import Variant
    from . import Transport

    Opened = tuple[Transport, Timing]


class Chain:
    """The LEDs on one data line, and whether to hurry."""

    def __init__(self, variant: Variant, n: int, order: str = "GRB", fast: bool = False) -> None:
        self.variant = variant
        self.n = n
        self.order = order
        self.fast = fast
        self.size = n * len(order)


def opened(transport: Transport, chain: Chain) -> Opened:
    return transport, transport.open(chain)


def connect(pin: Any, chain: Chain) -> Opened:
    if pin is None or isinstance(pin, (int, float, str, type)):
        raise TypeError(
            "pin must be a board pin such as board.MOSI, a busio.SPI, or a transport such as "
            + f"Simulator(), not {pin!r}"
            + (". On a desktop, try `ws2812b run code.py`." if pin is None else "")
        )
    if hasattr(pin, "send"):
        return opened(pin, chain)
    if sys.implementation.name == "cpython":
        from .linux.blinka import on_bus, on_pin
    else:
        from .circuitpython import on_bus, on_pin
    if hasattr(pin, "try_lock"):
        return on_bus(pin, chain)
    transport, timing = on_pin(pin, chain)
    import board

    if pin is getattr(board, "NEOPIXEL", None):
        try:
            from .powered import Powered

            transport = Powered(transport)
        except BaseException:
            transport.close()
            raise
    return transport, timing
