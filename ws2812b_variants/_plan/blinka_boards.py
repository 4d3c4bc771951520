"""What the boards and adapters that Blinka runs on can do. docs/boards.md has the outcome."""

from __future__ import annotations

from .pio import Block
from .ports import Port
from .route import Offer
from .solver import Clock
from .spi import Controller

_PI_NATIVE_PINS = ("D10", "D12", "D13", "D18", "D19", "D21")
# The bus of each GPIO that is a MOSI, from the kernel's device trees. SPI1 and SPI2 of the older
# chips leave gaps. Blinka has the Pi 4's table for the Pi 5 too, though its buses differ.
_PI_BUSES = {10: 0}
_PI4_BUSES = {10: 0, 2: 3, 6: 4, 14: 5}
_PI5_BUSES = {10: 0, 20: 1, 2: 2, 6: 3, 14: 5}
_MHZ = 1_000_000
_LIKELY_PARENTS = (200 * _MHZ, 150 * _MHZ, 100 * _MHZ, 24 * _MHZ)
_ASSUMED = "The SPI clock is assumed: this board does not report it."
_ALLWINNER = "SUN4I SUN7I SUN8I A10 A20 A33 A64 H3 H5 H6 H616 H618 T527 D1_RISCV C906"
_JETSON = ("T210", "T186", "T194", "T234", "T264")

# Through `adafruit_rp1pio`, whose fractional dividers are wrong, which returns before the FIFO
# has drained, and which silently drops the rest of a long write.
RP1_PIO = Block(system_hz=200 * _MHZ, queued=17, exact=True, max_bytes=16_383)


class Board(Port):
    spi: Controller
    model = ""  # of a Pi, such as 4B
    buses: dict[int, int] | None = None  # of a Pi, by GPIO

    def __init__(
        self,
        spi: Controller,
        pulses: tuple[int, ...] = (),
        *,
        linux: bool = True,
        rp1: bool = False,
        has_native: bool = False,
        core_mhz: tuple[int, int] | None = None,
    ) -> None:
        super().__init__(pulses, spi)
        self.linux = linux
        self.rp1 = rp1
        self.has_native = has_native or bool(pulses)
        self.core_mhz = core_mhz  # busy and idle as shipped, on a Pi whose SPI runs off that clock

    def offer(self, is_mosi: bool, pio: Block | None = None) -> Offer:
        """What may drive a pin. Linux's `neopixel_write` is never better than its SPI."""
        if is_mosi:
            return Offer(pio, self.spi, self if self.has_native and not self.linux else None)
        return Offer(pio, native=None if pio else self)

    def use_bus(self, number: int | None) -> None:
        """Give `spi` the figures of this bus."""
        if self.core_mhz and number:
            self.spi.gap, self.spi.min_bytes = 1, 0  # without DMA, a clock idles after each byte
            self.spi.notes.append("This bus has no DMA, so a busy Pi may break a frame. SPI0 has.")

    def native_serves(self, pin: str) -> bool:
        """Whether `neopixel_write` can drive the pin of this name, such as D18."""
        return self.has_native and (not self.core_mhz or pin in _PI_NATIVE_PINS)


def find(board: str, chip: str, linux: bool = True) -> Board:
    """The board with these Blinka names for its model and its chip."""
    if chip == "BCM2XXX":
        return _raspberry_pi(board)
    if chip in _ALLWINNER.split():
        return Board(Controller((24 * _MHZ,), note=_ASSUMED))
    if chip.startswith(("RK", "RV")):
        return Board(Controller(_LIKELY_PARENTS, max_bytes=65_535, note=_ASSUMED))
    if chip == "AM33XX":
        return Board(Controller((48 * _MHZ,), step=1, min_bytes=160))
    if chip in _JETSON:
        return Board(Controller(_LIKELY_PARENTS, min_bytes=257, max_bytes=16_384, note=_ASSUMED))
    if linux:
        return Board(Controller(_LIKELY_PARENTS, min_bytes=257, note=_ASSUMED))
    if chip in ("FT232H", "FT2232H", "FT4232H"):
        # It takes the nearest rate, which may be a faster one, so ask only for those that it has.
        rates = [base * _MHZ / n for base in (30, 6) for n in range(1, 31)]
        clocks = [Clock(round(hz), hz, hz) for hz in rates if 1e6 <= hz <= 15e6]
        return Board(Controller(rates=clocks, max_bytes=65_280), linux=False)
    if chip == "RP2040_U2IF":
        # Blinka sends 61 bytes in each USB report, and the wait between two is a reset.
        spi = Controller((125 * _MHZ,), gap=2, max_bytes=61, pause_us=1000, note=_ASSUMED)
        return Board(spi, linux=False, has_native=True)
    raise RuntimeError(
        f"Blinka finds no board that can drive LEDs here ({board or 'none'}). To try a program "
        + "on a desktop, pass Simulator() as the pin, or use `ws2812b run code.py`."
    )


def _raspberry_pi(board: str) -> Board:
    model = board.rpartition("PI_")[2] if board.startswith("RASPBER") else "4B"
    if model.startswith(("5", "CM5")):
        found = Board(Controller((200 * _MHZ,)), (375, 875, 875, 375), rp1=True)
        found.buses = _PI5_BUSES
        return found
    core_mhz, buses = (250, 250), _PI_BUSES
    if model.startswith(("4", "CM4")):
        core_mhz, buses = (500, 200), _PI4_BUSES
    elif model.startswith(("3", "CM3", "ZERO", "AVNET")):
        core_mhz = (400, 250)
    spi = Controller((core_mhz[0] * _MHZ,), min_bytes=96, max_bytes=65_532)
    found = Board(spi, (417, 833, 833, 417), core_mhz=core_mhz)
    found.model, found.buses = model, buses
    return found
