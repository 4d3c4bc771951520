"""The only use of `busio.SPI`'s private names. Each function gives None if Blinka has changed."""

from __future__ import annotations

from typing import Any


def spidev_handle(bus: Any) -> int | None:
    try:
        return int(bus._spi._spi.handle)
    except AttributeError:
        return None


def mosi_pin(bus: Any) -> Any:
    return getattr(bus, "_pins", (None, None))[1]
