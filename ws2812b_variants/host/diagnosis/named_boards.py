"""How a board that is not at hand would drive a chain, once it is set up."""

from __future__ import annotations

from typing import Any

from ..._plan import blinka_boards, pio, ports, spi
from ..._plan.arguments import MAX_PIXELS
from ..._plan.chain import Chain
from ..._plan.route import Offer, pick
from ...transports.linux import checks, raspberry_pi
from .findings import Finding, Way

_PIO_HZ = {"pico": 125_000_000, "pico2": 150_000_000}
_PORTS = ("esp32", "samd21", "samd51", "nrf52840", "stm32", "imxrt")
_LINUX = {  # Blinka's names for the board and the chip
    "pi2": ("RASPBERRY_PI_2B", "BCM2XXX"),
    "pi-zero": ("RASPBERRY_PI_ZERO", "BCM2XXX"),
    "pi3": ("RASPBERRY_PI_3B", "BCM2XXX"),
    "pi4": ("RASPBERRY_PI_4B", "BCM2XXX"),
    "pi5": ("RASPBERRY_PI_5", "BCM2XXX"),
    "allwinner": ("", "H3"),
    "rockchip": ("", "RK3588"),
    "beaglebone": ("", "AM33XX"),
    "jetson": ("", "T234"),
}
_ADAPTERS = {"ft232h": "FT232H", "u2if": "RP2040_U2IF"}
NAMES = (*_PIO_HZ, *_PORTS, *_LINUX, "pi5-pio", *_ADAPTERS)


def way(name: str, chain: Chain, pin: str | None = None) -> Way:
    """`pin` is MOSI, another pin's name, or None for the best one."""
    if name not in NAMES:
        raise ValueError(f"Unknown board {name!r}. The known ones are {', '.join(NAMES)}.")
    found = Way(name, pin or "MOSI")
    if name == "samd21":
        too_small = "Its 32 KB of RAM cannot load the driver: use a larger board."
        found.findings.append(Finding("memory", "fault", too_small))
    try:
        if name in _PIO_HZ:
            found.pin = pin or "any"
            _follow(found, chain, Offer(pio.rp2(_PIO_HZ[name])))
        elif name == "pi5-pio" or (name == "pi5" and found.pin != "MOSI"):
            found.pin = pin or "any"
            found.findings.append(Finding("set-up", "note", "Install the pi5-pio extra."))
            _on_blinka(found, chain, blinka_boards.find(*_LINUX["pi5"]), blinka_boards.RP1_PIO)
        elif name in _PORTS:
            port = ports.find(name)
            _follow(found, chain, Offer(spi=port.spi if found.pin == "MOSI" else None, native=port))
        elif name in _ADAPTERS:
            _on_blinka(found, chain, blinka_boards.find("", _ADAPTERS[name], linux=False))
        else:
            _on_blinka(found, chain, blinka_boards.find(*_LINUX[name]))
    except ValueError as error:
        found.findings.append(Finding("chain", "fault", str(error)))
    return found


def _follow(found: Way, chain: Chain, offer: Offer) -> Any:
    """Note the route that the driver would pick, and return its plan."""
    plan = found.plan = pick(chain, offer)
    if plan.kind == "PIO":
        found.longest = plan.longest
    elif plan.kind == "SPI" and offer.spi and offer.spi.max_bytes:
        endless = Chain(chain.variant, MAX_PIXELS, chain.order, chain.fast)
        found.longest = spi.plan(endless, offer.spi).most_pixels(offer.spi.max_bytes)
    return plan


def _on_blinka(
    found: Way, chain: Chain, board: blinka_boards.Board, block: pio.Block | None = None
) -> None:
    if board.core_mhz:
        board.spi.parents = (raspberry_pi.steady_mhz(board.core_mhz) * 1_000_000,)
    offer = board.offer(found.pin == "MOSI", block)
    if offer.native and not offer.spi and not board.native_serves(found.pin):
        raise ValueError(f"{found.pin} cannot drive LEDs on this board: use MOSI.")
    if board.linux:
        board.spi.buffer_bytes = checks.DEFAULT_BUFSIZ
    plan = _follow(found, chain, offer)
    if not (board.linux and plan.kind == "SPI"):
        return
    found.findings.append(Finding("SPI", "note", checks.enabling(0, board)))
    if not plan.fits(checks.DEFAULT_BUFSIZ):
        found.findings.append(Finding("bufsiz", "note", checks.bufsiz_cure(board, plan.size)))
        board.spi.buffer_bytes = 0  # as it will be once that is done
        _follow(found, chain, offer)
    if board.core_mhz and board.core_mhz[0] != board.core_mhz[1]:
        found.findings.append(Finding("core clock", "note", raspberry_pi.core_cure(board.core_mhz)))
