"""Opens a transport under Blinka: on a Linux board, or through a USB adapter."""

from __future__ import annotations

import os
import sys
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any, NamedTuple

from ..._plan import blinka_boards
from ..._plan.route import Offer, pick
from ..spi import SPI
from . import checks
from .blinka_private import mosi_pin

if TYPE_CHECKING:
    from ..._plan.blinka_boards import Board
    from ..._plan.chain import Chain
    from ..protocol import Opened


class SpiPort(NamedTuple):
    number: Any  # of the bus, or (bus, chip select)
    clock: Any
    mosi: Any  # with `clock`, what makes Blinka open this bus
    output: Any  # the pin that it really sends on


class Outlet:
    """The transports that a pin of this board offers. Making one claims and changes nothing."""

    def __init__(self, pin: Any) -> None:
        self.board = board = detect()
        self.port = _spi_port(pin, board)
        self.clock_fault = None
        has_pio = board.rp1 and find_spec("adafruit_rp1pio")
        self.offer = board.offer(bool(self.port), blinka_boards.RP1_PIO if has_pio else None)
        if self.port and board.linux:
            self.clock_fault = checks.adapt(board, self.port.number)
        elif not (self.port or has_pio):
            _require_native(pin, board)


def detect() -> Board:
    from adafruit_blinka.agnostic import detector

    names = detector.board.id or "", detector.chip.id or ""
    return blinka_boards.find(*names, detector.board.any_embedded_linux)


def connect(pin: Any, chain: Chain) -> Opened:
    if hasattr(pin, "try_lock"):
        return _on_bus(pin, chain)
    if not hasattr(pin, "id"):
        raise TypeError(f"pin must be a board pin such as board.MOSI, or a busio.SPI, not {pin!r}")
    outlet = Outlet(pin)
    plan = pick(chain, outlet.offer)
    if plan.kind == "PIO":
        from .rp1_pio import RP1PIO

        try:
            return RP1PIO(pin, plan), plan.timing
        except RuntimeError:
            if not outlet.port:
                raise
        plan = pick(chain, Offer(spi=outlet.offer.spi))
    if not (outlet.port and plan.kind == "SPI"):
        from ..native import Native

        return Native(pin, plan), plan.timing
    import busio

    if not outlet.board.linux:
        return SPI(busio.SPI(outlet.port.clock, MOSI=pin), plan, owned=True), plan.timing
    from . import spidev

    checks.require_device(outlet.port.number, outlet.board)
    bus = busio.SPI(outlet.port.clock, MOSI=outlet.port.mosi)
    return spidev.on_bus(bus, chain, outlet.board, plan, outlet.clock_fault, owned=True)


def _on_bus(bus: Any, chain: Chain) -> Opened:
    if not hasattr(bus, "configure"):
        raise TypeError(f"pin must be a board pin or a busio.SPI, not {bus!r}")
    board = detect()
    if not board.linux:
        plan = pick(chain, Offer(spi=board.spi))
        return SPI(bus, plan), plan.timing
    from . import spidev

    mosi = mosi_pin(bus)
    port = _spi_port(mosi, board)
    if mosi is not None and not port and board.core_mhz:
        raise ValueError(f"This bus has no DMA, and its gaps garble LEDs. {_usable_pins(board)}")
    if port and port.mosi != mosi:
        name = _pin_name(mosi)
        raise ValueError(
            f"On a Pi 5, Blinka's busio.SPI for {name} opens the bus of another pin: "
            f"give the strip {name} itself, in place of the bus"
        )
    clock_fault = checks.adapt(board, port.number if port else None)
    return spidev.on_bus(bus, chain, board, pick(chain, Offer(spi=board.spi)), clock_fault)


def _spi_port(mosi: Any, board: Board) -> SpiPort | None:
    return next((port for port in _spi_ports(board) if port.output == mosi), None)


def _spi_ports(board: Board) -> list[SpiPort]:
    """The buses that can drive LEDs."""
    import board as pins
    from microcontroller import pin

    ports = [
        SpiPort(bus, clock, mosi, mosi) for bus, clock, mosi, *_ in getattr(pin, "spiPorts", ())
    ]
    if board.buses:
        outputs = {bus: getattr(pin, f"D{gpio}") for gpio, bus in board.buses.items()}
        return [
            each._replace(output=outputs[each.number]) for each in ports if each.number in outputs
        ]
    if not board.linux and hasattr(pins, "MOSI"):
        ports.insert(0, SpiPort(0, getattr(pins, "SCK", None) or pins.SCLK, pins.MOSI, pins.MOSI))
    return ports


def _pin_name(pin: Any) -> str:
    import board as pins

    names = [name for name, each in vars(pins).items() if type(each) is type(pin) and each == pin]
    names.sort(key=lambda name: (name != "MOSI", not name[1:].isdigit()))  # MOSI, else as D18
    return f"board.{names[0]}" if names else ""


def _require_native(pin: Any, board: Board) -> None:
    """Say why `neopixel_write` cannot serve this pin, if it cannot."""
    name = _pin_name(pin) or f"Pin {pin}"
    if board.rp1 and not find_spec("adafruit_raspberry_pi5_neopixel_write"):
        raise ValueError(
            f"On a Pi 5, {name} needs PIO: run `{checks.INSTALL_PIO}`. {_usable_pins(board)}"
        )
    if not board.native_serves(f"D{pin.id}"):
        raise ValueError(f"{name} cannot drive LEDs on this board. {_usable_pins(board)}")
    if not board.core_mhz:
        return
    lacks = "_rpi_ws281x" not in sys.modules and not find_spec("_rpi_ws281x")
    install = "rpi_ws281x (`pip install rpi_ws281x`)"
    other = "or use board.MOSI, which also meets the sheet."
    if os.geteuid():
        raise PermissionError(
            f"{name} needs {f'{install} and ' * lacks}root: run with sudo, {other}"
        )
    if lacks:
        raise ValueError(f"{name} needs {install}: install that, {other}")


def _usable_pins(board: Board) -> str:
    names = dict.fromkeys(filter(None, (_pin_name(port.output) for port in _spi_ports(board))))
    return f"Use an SPI data pin: {', '.join(names)}." if names else "Blinka knows no SPI bus here."
