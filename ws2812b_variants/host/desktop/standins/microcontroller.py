"""Stands in for as much of `microcontroller` as LED programs use."""

from __future__ import annotations

import time
from types import ModuleType, SimpleNamespace
from typing import Any

from .. import link, pins

Pin = pins.Pin
reset = link.restart
cpu = SimpleNamespace(frequency=125_000_000, temperature=25.0, voltage=3.3, uid=bytearray(8))
cpus = (cpu,)

pin = ModuleType("microcontroller.pin")
vars(pin)["__getattr__"] = pins.named


class _Flash(bytearray):
    """The command keeps a copy, for the next start."""

    def __setitem__(self, index: Any, value: Any) -> None:
        super().__setitem__(index, value)
        link.tell("nvm", bytes(self))


nvm = _Flash()  # `boot` fills it


def delay_us(delay: int) -> None:
    time.sleep(delay / 1e6)


def disable_interrupts() -> None:
    """Nothing here interrupts a frame."""


enable_interrupts = disable_interrupts
