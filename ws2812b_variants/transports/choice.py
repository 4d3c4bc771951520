"""From what the user gave as `pin` to an open transport."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._values.chain import Chain
    from . import Opened


def connect(pin: Any, chain: Chain) -> Opened:
    if hasattr(pin, "send"):
        return pin, pin.open(chain)
    is_bus = hasattr(pin, "try_lock")
    if sys.implementation.name == "cpython":
        from .linux.blinka import on_bus, on_pin
    elif is_bus or not _has_pio():
        from .circuitpython import on_bus, on_pin
    else:
        from .pio import on_pin
    if is_bus:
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


def _has_pio() -> bool:
    try:
        return bool(__import__("rp2pio"))
    except ImportError:
        return False
