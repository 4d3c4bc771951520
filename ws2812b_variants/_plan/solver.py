"""Finds the bit pattern that suits a part's limits best, from the clocks at hand. No I/O.

A cell is one tick of the transport's clock. A bit is some high cells, then some low ones.
"""

from __future__ import annotations

from .._values.timing import Timing

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from .._values.variant import Limits, Variant
    from ..transports.choice import Chain

    Clock = tuple[int, float, float]  # in Hz: what to ask for, and the least and most it gives
    Span = tuple[float, float]  # in ns: the shortest and longest that a pulse may be
    Rank = tuple[float, ...]
    Bit = tuple[Rank, int, int, tuple[Span, ...]]

_FAST_PERIOD_NS = 1280  # 1,024 pixels in 1/30 s, with a millisecond left to draw them
_AMPLE_MARGIN_NS = 250  # more than this only slows the frame
_SHORTEST_CELL_NS = 70
_PIO_HIGH_CELLS = 16
_PIO_LOW_CELLS = 17


class Pattern:
    """The cells of a 0 and a 1 at one clock, with the pulses that they make.

    `spans` and `limits` are in the order T0H, T0L, period of a 0, T1H, T1L, period of a 1.
    """

    def __init__(self, clock: Clock, limits: Sequence[Limits], zero: Bit, one: Bit) -> None:
        self.clock = clock
        self.limits = limits
        self.rank = tuple(map(min, zero[0], one[0]))
        self.zero = zero[1:3]
        self.one = one[1:3]
        self.spans = zero[3] + one[3]


def limit_sets(variant: Variant, fast: bool) -> list[tuple[Limits, ...]]:
    """The sets of limits of which a waveform must meet one."""
    sets = [(variant.t0l, variant.t1l, variant.period)]
    if fast and variant.fast_limits:
        sets.insert(0, variant.fast_limits)
    return [(variant.t0h, t0l, period, variant.t1h, t1l, period) for t0l, t1l, period in sets]


def margin(span: Span, limits: Limits) -> float:
    """How many ns a pulse is inside its limits; negative outside."""
    room = span[0] - limits[0]
    if limits[1] is not None:
        room = min(room, limits[1] - span[1])
    return round(room, 1)  # limits are inclusive, and boards' floats hold only 22 bits


def rank(spans: Sequence[Span], limits: Sequence[Limits], fast: bool) -> Rank:
    """Orders bits, the best last. Its second item is 0 for a bit that is inside the limits."""
    margins = list(map(margin, spans, limits))
    least = min(margins)
    return (
        min(margins[0], 0),  # parts decide by the high time, so that comes first
        min(least, 0),
        -max(round(spans[2][1]), _FAST_PERIOD_NS) if fast else 0,
        round(least),
        sum(min(each, _AMPLE_MARGIN_NS) for each in margins),
    )


def fixed(variant: Variant, spans: tuple[Span, ...], fast: bool) -> Pattern:
    """Pulses that cannot be changed, held against the limits that suit them best."""

    def pattern(limits: Sequence[Limits]) -> Pattern:
        zero, one = (
            (rank(spans[at:], limits[at : at + 3], fast), 0, 0, spans[at : at + 3]) for at in (0, 3)
        )
        return Pattern((0, 0, 0), limits, zero, one)

    return max(map(pattern, limit_sets(variant, fast)), key=lambda each: each.rank)


def divisors(variant: Variant, parent_hz: int, step: int = 1) -> range:
    """The multiples of `step` that divide a clock into cells of a useful length."""
    per_ns = parent_hz / 1e9 / step
    first = max(1, int(_SHORTEST_CELL_NS * per_ns))
    return range(first * step, (max(first, int((variant.t0h[1] or 0) * per_ns)) + 2) * step, step)


def solve(
    variant: Variant, clocks: Iterable[Clock], fast: bool = False, cells: int = 0, gap: int = 0
) -> Pattern:
    """The pattern with the widest margin or, if none fits, the nearest one.

    SPI gives `cells` a bit, and `gap` for the idle cells that may follow a byte. Without
    `cells`, each pulse may be as long as a PIO program can make it.
    """
    # On SPI a high pulse stays inside its byte, where no pause can stretch it.
    longest = min(cells - 1, 7 if gap else 8) if cells else _PIO_HIGH_CELLS
    gap *= (cells + 7) // 8

    def best_bit(clock: Clock, limits: Sequence[Limits], first: int, last: int) -> Bit:
        short, long = 1e9 / clock[2], 1e9 / clock[1]
        first = max(first, min(last, int(limits[0][0] / long)))
        last = min(last, max(first, int((limits[0][1] or 0) / short) + 1))
        bits = []
        for high in range(first, last + 1):
            for low in (cells - high,) if cells else _pio_lows(high, short, limits, fast):
                spans = (
                    (high * short, high * long),
                    (low * short, (low + gap) * long),
                    ((high + low) * short, (high + low + gap) * long),
                )
                bits.append((rank(spans, limits, fast), high, low, spans))
        return max(bits)

    def pattern(clock: Clock, limits: Sequence[Limits]) -> Pattern:
        zero = best_bit(clock, limits[:3], 1, longest - 1)
        return Pattern(clock, limits, zero, best_bit(clock, limits[3:], zero[1] + 1, longest))

    sets = limit_sets(variant, fast)
    patterns = (pattern(clock, limits) for clock in clocks for limits in sets)
    return max(patterns, key=lambda each: each.rank)


def _pio_lows(high: int, cell_ns: float, limits: Sequence[Limits], fast: bool) -> list[int]:
    """The two low times, in cells, on either side of the ideal one."""
    high_ns = high * cell_ns
    least = max(limits[1][0], limits[2][0] - high_ns)
    most = min(limits[1][1] or 1e6, (limits[2][1] or 1e6) - high_ns)
    ideal = min((least + most) / 2, least + _AMPLE_MARGIN_NS)
    if fast:
        ideal = min(ideal, max(least, _FAST_PERIOD_NS - high_ns))
    return [max(2, min(_PIO_LOW_CELLS, int(ideal / cell_ns) + more)) for more in (0, 1)]


def judge(
    transport: str, chain: Chain, pattern: Pattern, reset_us: float, overhead_us: float
) -> Timing:
    """The report on a frame that takes `overhead_us` beyond its bits."""
    variant = chain.variant
    timing = Timing(transport, variant)
    timing.t0h, timing.t0l, period0, timing.t1h, timing.t1l, period1 = (
        span[1] for span in pattern.spans
    )
    timing.period = max(period0, period1)
    timing.reset_us = reset_us
    timing.max_fps = 1e6 / (chain.size * 8 * timing.period / 1000 + overhead_us)
    timing.clock_hz = pattern.clock[1] or None
    timing._spans, timing._limits, timing._rank = pattern.spans, pattern.limits, pattern.rank
    if pattern.rank[1] < 0 or reset_us < variant.reset_us:
        from .report import add_faults

        add_faults(timing, reset_us)
    return timing
