"""How a board that is not at hand would drive a chain, once it is set up."""

from __future__ import annotations

from ..._plan import blinka_boards, ports
from ..._plan import native as native_plan
from ..._plan import pio as pio_plan
from ..._plan import spi as spi_plan
from ..._plan.arguments import MAX_PIXELS
from ...transports.choice import Chain
from ...transports.linux import checks as linux_checks
from ...transports.linux import raspberry_pi, rp1_pio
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
            found.pin, found.timing = pin or "any", pio_plan.plan(chain, _PIO_HZ[name])[1]
        elif name == "pi5-pio" or (name == "pi5" and found.pin != "MOSI"):
            found.pin, found.longest = pin or "any", rp1_pio.MAX_BYTES // len(chain.order)
            found.findings.append(Finding("set-up", "note", "Install the pi5-pio extra."))
            found.timing = rp1_pio.plan(chain)[1]
        elif name in _PORTS:
            _spi_or_native(found, chain, ports.find(name))
        elif name in _ADAPTERS:
            adapter = blinka_boards.find("", _ADAPTERS[name], linux=False)
            _on_blinka(found, chain, adapter)
        else:
            _on_blinka(found, chain, blinka_boards.find(*_LINUX[name]))
    except ValueError as error:
        found.findings.append(Finding("chain", "fault", str(error)))
    return found


def _spi_or_native(found: Way, chain: Chain, port: ports.Port) -> None:
    found.timing = native_plan.with_cure(chain, port)
    if port.spi and found.pin == "MOSI":
        chosen = spi_plan.plan(chain, port.spi)
        if chosen.fits(port.spi.max_bytes) and not native_plan.is_nearer(
            found.timing, chosen.timing
        ):
            found.timing, found.longest = chosen.timing, _longest(chain, port.spi)


def _on_blinka(found: Way, chain: Chain, board: blinka_boards.Board) -> None:
    if board.core_mhz:
        board.spi.parents = (raspberry_pi.steady_mhz(board.core_mhz) * 1_000_000,)
    if found.pin != "MOSI":
        if not board.native_serves(found.pin):
            raise ValueError(f"{found.pin} cannot drive LEDs on this board: use MOSI.")
        found.timing = native_plan.with_cure(chain, board)
        return
    if board.has_native and not board.linux:
        _spi_or_native(found, chain, board)
        return
    chosen = spi_plan.plan(chain, board.spi)
    found.longest = _longest(chain, board.spi)
    spi_plan.require_fit(chain, board.spi, chosen)
    found.timing = chosen.timing
    if board.linux:
        _add_linux_steps(found, chain, board)


def _add_linux_steps(found: Way, chain: Chain, board: blinka_boards.Board) -> None:
    found.findings.append(Finding("SPI", "note", linux_checks.enabling(0, board)))
    as_shipped = spi_plan.plan(chain, board.spi, linux_checks.DEFAULT_BUFSIZ)
    if as_shipped.fits(linux_checks.DEFAULT_BUFSIZ):
        found.timing = as_shipped.timing
    else:
        cure = linux_checks.bufsiz_cure(board, as_shipped.size)
        found.findings.append(Finding("bufsiz", "note", cure))
    if board.core_mhz and board.core_mhz[0] != board.core_mhz[1]:
        found.findings.append(Finding("core clock", "note", raspberry_pi.core_cure(board.core_mhz)))


def _longest(chain: Chain, controller: spi_plan.Controller) -> int | None:
    if not controller.max_bytes:
        return None
    endless = Chain(chain.variant, MAX_PIXELS, chain.order, chain.fast)
    return spi_plan.plan(endless, controller).most_pixels(controller.max_bytes)
