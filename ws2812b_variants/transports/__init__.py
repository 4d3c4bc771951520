"""The ways onto the wire. Each takes a finished plan, and is imported only when it is chosen."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def connect(pin: Any, chain: Any) -> Any:
    """The open transport for what the user gave as `pin`, and its `Timing`."""
    if hasattr(pin, "send"):
        return pin, pin.open(chain)
    if sys.implementation.name == "cpython":
        from .linux.blinka import connect
    else:
        try:
            from .pio import connect
        except ImportError:  # no rp2pio
            from .circuitpython import connect
        if hasattr(pin, "try_lock"):
            from .circuitpython import connect
    transport, timing = connect(pin, chain)
    import board

    if pin is getattr(board, "NEOPIXEL", None):
        try:
            from .powered import Powered

            transport = Powered(transport)
        except BaseException:
            transport.close()
            raise
    return transport, timing
