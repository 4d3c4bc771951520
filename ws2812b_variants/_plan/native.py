"""The fixed waveform of `neopixel_write`, checked against a datasheet."""

from __future__ import annotations

from .._values import Timing
from . import spi
from .report import judge
from .solver import Span, Times, fixed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .chain import Chain
    from .ports import Port
    from .solver import Pattern

_RESET_US = 1000  # every port waits at least this long between frames


class Plan:
    kind = "neopixel_write"
    refusal = None

    def __init__(self, chain: Chain, port: Port) -> None:
        self.frame_size = chain.size
        self.pattern: Pattern | None = None
        if port.pulses:
            t0h, t0l, t1h, t1l = port.pulses
            self.pattern = fixed(chain.variant, _times(t0h, t0l), _times(t1h, t1l), chain.fast)
            self.timing = judge(self.kind, chain, self.pattern, _RESET_US, _RESET_US)
        else:
            self.timing = Timing(self.kind, chain.variant)
            unknown = "its pulses on this board are not known, so colours may be wrong"
            (self.timing.notes if chain.variant.lenient else self.timing.faults).append(unknown)

    def is_nearer_than(self, other: Pattern) -> bool:
        """Whether these pulses miss the sheet by less than `other`. False if they are unknown."""
        if not self.pattern:
            return False
        ours, theirs = self.pattern.rank, other.rank
        return (ours.high_fit, ours.fit) > (theirs.high_fit, theirs.fit)


def cure(chain: Chain, port: Port) -> str:
    """Advice on which pin or bus of this board would meet the sheet."""
    if not port.spi:
        return "A busio.SPI in place of the pin may meet the sheet: try it, and print its timing."
    best = spi.plan(chain, port.spi)
    if best.timing.faults:
        return (
            "No pin of this board meets the sheet. "
            + "An RP2040, an RP2350 or a Raspberry Pi meets the sheet."
        )
    way = "board.MOSI or a busio.SPI"
    if port.has_spi_anywhere:  # and half of these boards name no MOSI
        way = "In place of the pin, busio.SPI(spare_pin, MOSI=pin)"
    most = f" for up to {best.most_pixels(port.spi.max_bytes)} pixels" if best.refusal else ""
    return f"{way} would meet the sheet{most}."


def _times(high: int, low: int) -> Times:
    return Times(Span(high, high), Span(low, low), Span(high + low, high + low))
