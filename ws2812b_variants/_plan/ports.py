"""What CircuitPython's ports can do, from their source. docs/boards.md has the outcome."""

from __future__ import annotations

from .solver import Clock
from .spi import Controller


class Port:
    """A family of boards: `neopixel_write`'s T0H, T0L, T1H and T1L in ns, and its SPI."""

    def __init__(self, pulses: tuple[int, ...] = (), spi: Controller | None = None) -> None:
        self.pulses = pulses
        self.spi = spi


def find(name: str) -> Port:
    """The port with this in its `sys.platform` or `os.uname().sysname`."""
    name = name.upper()
    if "RP2" in name:
        return Port((312, 938, 703, 547), Controller((125_000_000,), gap=2))
    if "ESP" in name:
        return Port((316, 948, 700, 564), Controller((80_000_000,), step=1, max_bytes=4092))
    if "SAMD21" in name:  # its source leaves T0L unclear: this gives both bits one period
        return Port((248, 1020, 772, 496), Controller((48_000_000,)))
    if "SAM" in name:
        return Port((300, 936, 688, 548), Controller((48_000_000,)))
    if "NRF" in name:
        rates = [Clock(hz, hz, hz) for hz in (1_000_000, 2_000_000, 4_000_000, 8_000_000)]
        return Port((312, 938, 750, 500), Controller(rates=rates, max_bytes=8192))
    if "STM32" in name:
        return Port((300, 880, 768, 412))
    if "IMXRT" in name:
        return Port((440, 760, 840, 360))
    return Port()
