"""The fixed waveform of `neopixel_write`, held against a sheet. No I/O."""

from __future__ import annotations

from .._values.timing import Timing
from . import spi as spi_plan
from .solver import fixed, judge

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..transports.choice import Chain
    from .ports import Port

_NAME = "neopixel_write"
_RESET_US = 1000  # every port waits at least this long between frames
_ELSEWHERE = "An RP2040, an RP2350 or a Raspberry Pi meets the sheet."


def plan(chain: Chain, port: Port) -> Timing:
    if not port.pulses:
        timing = Timing(_NAME, chain.variant)
        unknown = "its pulses on this board are not known, so colours may be wrong"
        (timing.notes if chain.variant.lenient else timing.faults).append(unknown)
        return timing
    t0h, t0l, t1h, t1l = port.pulses
    spans = tuple((ns, ns) for ns in (t0h, t0l, t0h + t0l, t1h, t1l, t1h + t1l))
    return judge(_NAME, chain, fixed(chain.variant, spans, chain.fast), _RESET_US, _RESET_US)


def with_cure(chain: Chain, port: Port) -> Timing:
    timing = plan(chain, port)
    if timing.faults:
        timing._cure = cure(chain, port)
    return timing


def cure(chain: Chain, port: Port) -> str:
    """Where on this board the sheet would be met."""
    if not port.spi:
        return "board.MOSI or a busio.SPI may meet the sheet: try it, and print the strip's timing."
    best = spi_plan.plan(chain, port.spi)
    if best.timing.faults:
        return "No pin of this board meets the sheet. " + _ELSEWHERE
    if best.fits(port.spi.max_bytes):
        return "board.MOSI or a busio.SPI would meet the sheet."
    most = best.most_pixels(port.spi.max_bytes)
    return f"board.MOSI or a busio.SPI would meet the sheet for up to {most} pixels."


def is_nearer(native: Timing, spi: Timing) -> bool:
    """Whether to leave an SPI waveform for the fixed one."""
    return tuple(native._rank[:2]) > tuple(spi._rank[:2])
