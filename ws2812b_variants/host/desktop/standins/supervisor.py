"""Stands in for as much of `supervisor` as LED programs use."""

from __future__ import annotations

import time
from types import SimpleNamespace

from .. import link

TICKS_PERIOD = 1 << 29

reload = link.restart
runtime = SimpleNamespace(
    autoreload=True, serial_bytes_available=0, serial_connected=True, usb_connected=True
)


def ticks_ms() -> int:
    """Wraps first after 65 s, as on a board, so that a program's wrap-around bugs show early."""
    return (time.monotonic_ns() // 10**6 - 65_536) % TICKS_PERIOD
