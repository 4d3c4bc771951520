"""Chooses a transport under Blinka: on a Linux board, or through a USB adapter."""

from __future__ import annotations

import os
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from ..._plan import blinka_boards
from ..._plan import native as native_plan
from ..choice import opened
from ..spi import SPI

if TYPE_CHECKING:
    from ..._plan.blinka_boards import Board
    from ..choice import Chain, Opened


def on_pin(pin: Any, chain: Chain) -> Opened:
    if not hasattr(pin, "id"):
        raise TypeError(f"pin must be a board pin such as board.MOSI, or a busio.SPI, not {pin!r}")
    board = blinka_boards.detect()
    port = spi_port(pin, board)
    if has_pio(board):
        from .rp1_pio import RP1PIO

        try:
            return opened(RP1PIO(pin), chain)
        except (RuntimeError, ValueError):
            if not port:
                raise
    if not port:
        return _native(pin, chain, board)
    if board.linux:
        from .spidev import LinuxSPI, open_bus

        return opened(LinuxSPI(open_bus(port, board), board, port[0], owned=True), chain)
    import busio

    try:
        return opened(SPI(busio.SPI(port[1], MOSI=pin), board.spi, owned=True), chain)
    except ValueError:  # too long for the adapter's SPI
        if not board.has_native:
            raise
    return _native(pin, chain, board)


def on_bus(bus: Any, chain: Chain) -> Opened:
    if not hasattr(bus, "configure"):
        raise TypeError(f"pin must be a board pin or a busio.SPI, not {bus!r}")
    board = blinka_boards.detect()
    if not board.linux:
        return opened(SPI(bus, board.spi), chain)
    from .blinka_private import mosi_pin
    from .spidev import LinuxSPI

    mosi = mosi_pin(bus)
    port = spi_port(mosi, board)
    if mosi is not None and not port and board.core_mhz:
        raise ValueError(f"This bus has no DMA, and its gaps garble LEDs. {_usable_pins(board)}")
    return opened(LinuxSPI(bus, board, port[0] if port else None), chain)


def has_pio(board: Board) -> bool:
    return board.rp1 and find_spec("adafruit_rp1pio") is not None


def spi_port(mosi: Any, board: Board) -> tuple[Any, ...] | None:
    return next((port for port in _spi_ports(board) if port[2] == mosi), None)


def _spi_ports(board: Board) -> list[tuple[Any, ...]]:
    """Blinka's (bus, SCK, MOSI, MISO) for each bus that can drive LEDs."""
    import board as pins
    from microcontroller import pin

    ports = list(getattr(pin, "spiPorts", ()))
    if not board.linux and hasattr(pins, "MOSI"):
        ports.insert(0, (0, getattr(pins, "SCK", None) or pins.SCLK, pins.MOSI, None))
    return [port for port in ports if not (board.core_mhz and port[0] in (1, 2))]


def pin_name(pin: Any) -> str:
    import board as pins

    names = [name for name, each in vars(pins).items() if type(each) is type(pin) and each == pin]
    names.sort(key=lambda name: (name != "MOSI", not name[1:].isdigit()))  # MOSI, else as D18
    return f"board.{names[0]}" if names else ""


def native_refusal(pin: Any, board: Board) -> Exception | None:
    """Why `neopixel_write` cannot serve this pin, if it cannot."""
    name = pin_name(pin) or f"Pin {pin}"
    if board.rp1 and not find_spec("adafruit_raspberry_pi5_neopixel_write"):
        return ValueError(
            f"On a Pi 5, {name} needs PIO: pip install "
            + f'"circuitpython-ws2812b-variants[pi5-pio]". {_usable_pins(board)}'
        )
    if not board.native_serves(f"D{pin.id}"):
        return ValueError(f"{name} cannot drive LEDs on this board. {_usable_pins(board)}")
    if board.core_mhz and os.geteuid():
        return PermissionError(
            f"{name} needs root: run with sudo, or use board.MOSI, which also meets the sheet."
        )
    return None


def _native(pin: Any, chain: Chain, board: Board) -> Opened:
    refusal = native_refusal(pin, board)
    if refusal:
        raise refusal
    from ..native import Native

    return opened(Native(pin, native_plan.with_cure(chain, board)), chain)


def _usable_pins(board: Board) -> str:
    names = dict.fromkeys(filter(None, (pin_name(port[2]) for port in _spi_ports(board))))
    return f"Use an SPI data pin: {', '.join(names)}." if names else "Blinka knows no SPI bus here."
