"""Stands in for `board`. It has a pin of every name."""

from __future__ import annotations

from functools import cache

from .. import pins
from . import busio

board_id = "ws2812b_simulator"

I2C = STEMMA_I2C = busio.I2C
UART = busio.UART


@cache
def SPI() -> busio.SPI:
    return busio.SPI(pins.named("SCK"), pins.named("MOSI"), pins.named("MISO"))


def __getattr__(name: str) -> pins.Pin:
    return pins.named(name)


def __dir__() -> list[str]:
    return _USUAL_NAMES


# `from board import *` and `dir(board)` need a list.
_USUAL_NAMES = [
    *("I2C", "SPI", "UART", "BUTTON", "LED", "NEOPIXEL", "NEOPIXEL_POWER"),
    *("MISO", "MOSI", "RX", "SCK", "SCL", "SDA", "TX"),
    *(f"{prefix}{number}" for prefix in ("A", "D", "GP", "IO") for number in range(50)),
]
__all__ = _USUAL_NAMES
