"""How a board that is not at hand would drive a chain, once it is set up."""

from __future__ import annotations

from typing import Any

from ..._plan import blinka_boards, pio, ports, spi
from ..._plan.chain import MAX_PIXELS, Chain
from ..._plan.route import Offer, pick
from ...transports.linux import checks, raspberry_pi
from .findings import Diagnosis, Finding

_PIO_HZ = {"pico": 125_000_000, "pico-w": 125_000_000, "pico2": 150_000_000, "pico2-w": 150_000_000}
_PICO_PINS = (
    *(f"GP{number}" for number in range(29)),
    *("A0", "A1", "A2", "A3", "GP26_A0", "GP27_A1", "GP28_A2", "LED"),
)
_RADIO_PINS = ("GP23", "GP24", "GP25", "LED")  # on a W, the wireless chip has these
_WIRELESS = "Wi-Fi takes a PIO state machine, and more of the heap once it connects."
_PI_PINS = {f"D{number}": number for number in range(28)}
_PI_PINS |= {"MOSI": 10, "MOSI_1": 20, "MISO": 9, "SCLK": 11, "SCK": 11, "SDA": 2, "SCL": 3}
_PI_PINS |= {"TX": 14, "TXD": 14, "RX": 15, "RXD": 15}
# The heap of a Pico, and that reported for a Pico W. For the others, the largest chip's whole RAM.
_MOST_KB = {
    "pico": 170,
    "pico-w": 125,
    "pico2": 520,
    "pico2-w": 520,
    "samd51": 256,
    "nrf52840": 256,
}
_DRIVER_KB = 30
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
_NO_MOSI = "If the board names no MOSI, pass `busio.SPI(spare_pin, MOSI=pin)` in place of the pin."
_ADAPTERS = {"ft232h": "FT232H", "u2if": "RP2040_U2IF"}
NAMES = (*_PIO_HZ, *_PORTS, *_LINUX, "pi5-pio", *_ADAPTERS)


def diagnose(
    name: str, chain: Chain, pin: str | None = None, has_budget: bool = False
) -> Diagnosis:
    """`pin` is MOSI, another pin's name, or None for the best one."""
    if name not in NAMES:
        raise ValueError(f"Unknown board {name!r}. The known ones are {', '.join(NAMES)}.")
    found = Diagnosis(name, pin or "MOSI")
    bus = 0 if found.pin == "MOSI" else None
    if name == "samd21":
        too_small = "Its 32 KB of RAM cannot load the driver: use a larger board."
        found.findings.append(Finding("memory", "fault", too_small))
    try:
        if name in _PIO_HZ:
            _on_pico(found, chain, pin)
        elif name.startswith("pi"):
            _on_pi(found, chain, pin)
        elif name in _PORTS:
            port = ports.find(name)
            _follow(found, chain, Offer(spi=port.spi if found.pin == "MOSI" else None, native=port))
            if port.has_spi_anywhere and found.plan.kind == "SPI":
                found.findings.append(Finding("pin", "note", _NO_MOSI))
        elif name in _ADAPTERS:
            _on_blinka(found, chain, blinka_boards.find("", _ADAPTERS[name], linux=False), bus)
        else:
            _on_blinka(found, chain, blinka_boards.find(*_LINUX[name]), bus)
    except ValueError as error:
        found.findings.append(Finding("chain", "fault", str(error)))
    if found.plan and name in _MOST_KB:
        found.findings += _memory(found.plan, chain, _MOST_KB[name], has_budget)
    return found


def _memory(plan: Any, chain: Chain, most_kb: int, has_budget: bool) -> list[Finding]:
    """Count the frame, its dimmed copy, the limit's buffers or the last frame, and the output."""
    outgoing = {"PIO": chain.size, "SPI": getattr(plan, "size", 0)}.get(plan.kind, 0)
    strip_kb = (chain.size * (5 if has_budget else 3) + outgoing) / 1000
    if _DRIVER_KB + strip_kb < most_kb / 2:
        return []
    text = (
        f"The driver and the strip take about {_DRIVER_KB + strip_kb:.0f} KB of at most {most_kb}"
    )
    if _DRIVER_KB + strip_kb < most_kb:
        return [Finding("memory", "note", f"{text}, which leaves too little for layers.")]
    return [Finding("memory", "fault", f"{text}: split the chain over several boards.")]


def _on_pico(found: Diagnosis, chain: Chain, pin: str | None) -> None:
    is_wireless, cure = found.board.endswith("-w"), "use one of GP0 to GP22, or GP26 to GP28."
    if pin and pin not in _PICO_PINS:
        raise ValueError(f"A Pico has no pin {pin}: {cure}")
    if is_wireless and pin in _RADIO_PINS:
        raise ValueError(f"On this board {pin} belongs to the wireless chip: {cure}")
    found.pin = pin or "any"
    _follow(found, chain, Offer(pio.rp2(_PIO_HZ[found.board])))
    if is_wireless:
        found.findings.append(Finding("Wi-Fi", "note", _WIRELESS))


def _on_pi(found: Diagnosis, chain: Chain, pin: str | None) -> None:
    board = blinka_boards.find(*_LINUX[found.board.removesuffix("-pio")])
    if found.pin not in _PI_PINS:
        raise ValueError(f"A Pi has no pin {pin}: use MOSI, or one of D0 to D27.")
    bus = (board.buses or {}).get(_PI_PINS[found.pin])
    if board.rp1 and (bus is None or found.board == "pi5-pio"):
        found.pin = pin or "any"
        found.findings.append(Finding("set-up", "note", f"Run `{checks.INSTALL_PIO}`."))
        _on_blinka(found, chain, board, bus, blinka_boards.RP1_PIO)
        return
    _on_blinka(found, chain, board, bus)
    if bus is None:
        found.findings.append(Finding("set-up", "note", "This pin needs root and rpi_ws281x."))


def _follow(found: Diagnosis, chain: Chain, offer: Offer) -> Any:
    """Record the transport that the driver would pick, and return its plan."""
    plan = found.plan = pick(chain, offer)
    if plan.kind == "PIO":
        found.longest = plan.longest
    elif plan.kind == "SPI" and offer.spi and offer.spi.max_bytes:
        endless = Chain(chain.variant, MAX_PIXELS, chain.order, chain.fast)
        found.longest = spi.plan(endless, offer.spi).most_pixels(offer.spi.max_bytes)
    return plan


def _on_blinka(
    found: Diagnosis,
    chain: Chain,
    board: blinka_boards.Board,
    bus: int | None,
    block: pio.Block | None = None,
) -> None:
    board.use_bus(bus)
    if board.core_mhz:
        board.spi.parents = (raspberry_pi.steady_mhz(board.core_mhz) * 1_000_000,)
    offer = board.offer(bus is not None, block)
    if offer.native and not offer.spi and not board.native_serves(found.pin):
        raise ValueError(f"{found.pin} cannot drive LEDs on this board: use MOSI.")
    if board.linux:
        board.spi.buffer_bytes = checks.DEFAULT_BUFSIZ
    plan = _follow(found, chain, offer)
    if not (board.linux and plan.kind == "SPI"):
        return
    found.findings.append(Finding("SPI", "note", checks.enabling(bus, board)))
    if not plan.fits(checks.DEFAULT_BUFSIZ):
        found.findings.append(Finding("bufsiz", "note", checks.bufsiz_cure(board, plan.size)))
        board.spi.buffer_bytes = 0  # no limit, once the user has raised bufsiz
        _follow(found, chain, offer)
    if board.core_mhz and board.core_mhz[0] != board.core_mhz[1]:
        found.findings.append(Finding("core clock", "note", raspberry_pi.core_cure(board.core_mhz)))
