"""The clock, pattern and length of an SPI transfer for a chain. No I/O."""

from __future__ import annotations

from .solver import divisors, judge, solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .._values.timing import Timing
    from .._values.variant import Variant
    from ..transports.choice import Chain
    from .solver import Clock, Pattern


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
        self.pause_us = pause_us  # a low that is sure between transfers, and serves as the reset
        self.note = note

    def clocks(self, variant: Variant) -> Sequence[Clock]:
        clocks = list(self.rates)
        for parent in self.parents:
            for divisor in divisors(variant, parent, self.step):
                request = -(-parent // divisor)
                real = [hz / (self.step * -(-hz // (self.step * request))) for hz in self.parents]
                clocks.append((request, min(real), max(real)))
        return clocks


class Plan:
    """One transfer: zeros for a reset, `cells` bytes for each byte of the frame, zeros again."""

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
        self.timing: Timing = judge("SPI", chain, pattern, reset_us, overhead_us)
        self.timing._cure = "No rate of this bus meets the sheet. PIO on an RP2040 or RP2350 does."
        if controller.note:
            self.timing.notes.append(controller.note)

    def fits(self, max_bytes: int) -> bool:
        return not max_bytes or self.size <= max_bytes

    def most_pixels(self, max_bytes: int) -> int:
        return max(0, (max_bytes - 2 * self.lead) // self._pixel_size)


def plan(chain: Chain, controller: Controller, max_bytes: int = 0) -> Plan:
    """The best plan that fits in `max_bytes` or, if none as good does, the shortest.

    A worse waveform is never taken just because it fits.
    """
    max_bytes = max_bytes or controller.max_bytes
    clocks = controller.clocks(chain.variant)
    plans: list[Plan] = []
    for cells in (4, 8, 16):
        if cells < 16 or all(each.pattern.rank[1] < 0 for each in plans):
            pattern = solve(chain.variant, clocks, chain.fast, cells, controller.gap)
            plans.append(Plan(chain, controller, pattern, cells))

    def merit(each: Plan) -> tuple:
        rank, fits = each.pattern.rank, each.fits(max_bytes)
        return (rank[0] == 0, rank[1] == 0, fits, rank[:4] if fits else (), -each.cells)

    return max(plans, key=merit)


def require_fit(chain: Chain, controller: Controller, chosen: Plan) -> None:
    if not chosen.fits(controller.max_bytes):
        raise ValueError(
            f"This SPI controller sends {controller.max_bytes} bytes without a pause, which is "
            + f"{chosen.most_pixels(controller.max_bytes)} pixels of {chain.variant}, not "
            + f"{chain.n}: split the chain over several pins, and join them with MultiStrip"
        )
