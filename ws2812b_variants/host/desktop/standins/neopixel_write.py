"""Stands in for `neopixel_write`."""

from __future__ import annotations

from typing import Any

from ...._plan.chain import Chain
from .. import pins
from .digitalio import DigitalInOut

_shown: dict[pins.Pin, bytearray] = {}


def neopixel_write(digitalinout: DigitalInOut, buf: Any) -> None:
    """The strip is taken to be GRB, and as long as the longest buffer yet."""
    pin = getattr(digitalinout, "_pin", None)
    if pin is None:
        raise TypeError("neopixel_write takes an open DigitalInOut, such as DigitalInOut(board.D6)")
    data = bytes(buf)
    n = len(data) // 3
    if not n:
        return
    if 3 * n > len(_shown.get(pin, b"")):
        pin.attach(Chain(pins.fitted, n))
        _shown[pin] = bytearray(3 * n)
    _shown[pin][: 3 * n] = data[: 3 * n]
    pin.send(_shown[pin])
