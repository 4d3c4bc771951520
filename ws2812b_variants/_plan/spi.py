"""The clock, pattern and length of an SPI transfer for a chain."""

from __future__ import annotations

from .report import judge
from .solver import Clock, divisors, solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .._values import Variant
    from .chain import Chain
    from .solver import Pattern


class Controller:
    """What an SPI controller can do.

    Its clock is one of `parents` divided by a multiple of `step`, never above the request,
    unless `rates` lists the clocks that it has.
    """

    def __init__(
        self,
        parents: Sequence[int] = (),
        step: int = 2,
        rates: Sequence[Clock] = (),
        gap: int = 0,
        min_bytes: int = 0,
        max_bytes: int = 0,
        pause_us: int = 0,
        note: str = "",
    ) -> None:
        self.parents = parents
        self.step = step
        self.rates = rates
        self.gap = gap  # idle clocks after each byte
        self.min_bytes = min_bytes  # below this there is no DMA, and there are gaps
        self.max_bytes = max_bytes  # in one unbroken transfer; 0 for no limit
        self.pause_us = pause_us  # a guaranteed low between transfers, which serves as the reset
        self.notes = [note] if note else []
        self.buffer_bytes = 0  # a lower limit that the user can raise, such as spidev's bufsiz

    def clocks(self, variant: Variant) -> Sequence[Clock]:
        clocks = list(self.rates)
        for parent in self.parents:
            for divisor in divisors(variant, parent, self.step):
                request = -(-parent // divisor)
                real = [hz / (self.step * -(-hz // (self.step * request))) for hz in self.parents]
                clocks.append(Clock(request, min(real), max(real)))
        return clocks


class Plan:
    """One transfer: zeros for a reset, `cells` bytes for each byte of the frame, zeros again."""

    kind = "SPI"

    def __init__(self, chain: Chain, controller: Controller, pattern: Pattern, cells: int) -> None:
        self.pattern = pattern
        self.cells = cells
        self.request_hz, slowest_hz, fastest_hz = pattern.clock
        self.frame_size = chain.size
        byte_us = 8e6 / fastest_hz
        self.lead = 0 if controller.pause_us else int(chain.variant.reset_us / byte_us) + 1
        self.size = max(controller.min_bytes, chain.size * cells + 2 * self.lead)
        self._pixel_size = len(chain.order) * cells
        overhead_us = (self.size - chain.size * cells) * 8e6 / slowest_hz + controller.pause_us
        reset_us = controller.pause_us or self.lead * byte_us
        self.timing = judge("SPI", chain, pattern, reset_us, overhead_us)
        self.timing._cure = "No rate of this bus meets the sheet. PIO on an RP2040 or RP2350 does."
        self.timing.notes += controller.notes
        self.refusal = None
        if not self.fits(controller.max_bytes):
            self.refusal = (
                f"This SPI controller sends {controller.max_bytes} bytes without a pause, which is "
                + f"{self.most_pixels(controller.max_bytes)} pixels of {chain.variant}, not "
                + f"{chain.n}: split the chain over several pins, and join them with MultiStrip"
            )

    def fits(self, max_bytes: int) -> bool:
        return not max_bytes or self.size <= max_bytes

    def most_pixels(self, max_bytes: int) -> int:
        return max(0, (max_bytes - 2 * self.lead) // self._pixel_size)


def plan(chain: Chain, controller: Controller) -> Plan:
    """The best plan that fits in one transfer or, if none as good does, the shortest.

    A worse waveform is never taken just because it fits.
    """
    clocks = controller.clocks(chain.variant)
    plans: list[Plan] = []
    for cells in (4, 8, 16):
        if cells < 16 or all(each.pattern.rank.fit < 0 for each in plans):
            pattern = solve(chain.variant, clocks, chain.fast, cells, controller.gap)
            plans.append(Plan(chain, controller, pattern, cells))

    def merit(each: Plan) -> tuple:
        rank = each.pattern.rank
        fits = not each.refusal and each.fits(controller.buffer_bytes)
        finer = (rank.high_fit, rank.fit, rank.speed, rank.least_margin) if fits else ()
        return (rank.high_fit == 0, rank.fit == 0, fits, finer, -each.cells)

    return max(plans, key=merit)
