"""Stands in for as much of `microcontroller` as LED programs use."""

from __future__ import annotations

import time
from types import ModuleType, SimpleNamespace

from .. import link, pins, retained

Pin = pins.Pin
reset = link.restart
cpu = SimpleNamespace(frequency=125_000_000, temperature=25.0, voltage=3.3, uid=bytearray(8))
cpus = (cpu,)

pin = ModuleType("microcontroller.pin")
vars(pin)["__getattr__"] = pins.named

nvm = retained.Memory("nvm", b"\xff" * 4096)


def delay_us(delay: int) -> None:
    time.sleep(delay / 1e6)


def disable_interrupts() -> None:
    """Nothing here interrupts a frame."""


enable_interrupts = disable_interrupts
