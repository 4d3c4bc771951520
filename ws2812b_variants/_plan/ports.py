"""What CircuitPython's ports can do, from their source. docs/boards.md has the outcome."""

from __future__ import annotations

from .solver import Clock
from .spi import Controller


class Port:
    """A family of boards: `neopixel_write`'s T0H, T0L, T1H and T1L in ns, and its SPI."""

    has_spi_anywhere = False  # any two pins can be an SPI bus

    def __init__(self, pulses: tuple[int, ...] = (), spi: Controller | None = None) -> None:
        self.pulses = pulses
        self.spi = spi


class _AnyPins(Port):
    has_spi_anywhere = True


def find(name: str) -> Port:
    """The port with this in its `sys.platform` or `os.uname().sysname`."""
    name = name.upper()
    if "RP2" in name:
        return Port((312, 938, 703, 547), Controller((125_000_000,), gap=2))
    if "ESP" in name:
        # Its code counts ticks of 12.5 ns as 12, which stretches the pulses that it names.
        spi = Controller((80_000_000,), step=1, max_bytes=4092)
        return _AnyPins((325, 988, 725, 588), spi)
    if "SAMD21" in name:  # its source leaves T0L unclear: this gives both bits one period
        return Port((248, 1020, 772, 496), Controller((48_000_000,)))
    if "SAM" in name:
        return Port((300, 936, 688, 548), Controller((48_000_000,)))
    if "NRF" in name:
        rates = [Clock(hz, hz, hz) for hz in (1_000_000, 2_000_000, 4_000_000, 8_000_000)]
        return _AnyPins((312, 938, 750, 500), Controller(rates=rates, max_bytes=8192))
    if "STM32" in name:
        return Port((300, 880, 768, 412))
    if "IMXRT" in name:
        return Port((440, 760, 840, 360))
    return Port()
