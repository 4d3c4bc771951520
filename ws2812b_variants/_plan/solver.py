"""Finds the bit pattern that suits a part's limits best, from the clocks at hand.

A cell is one tick of the transport's clock. A bit is some high cells, then some low ones.
Times are in ns. Calls are kept shallow, since CircuitPython 9 has a small Python stack.
"""

from __future__ import annotations

from collections import namedtuple

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .._values import Variant
    from .._values.figures import Limits

# What to ask the transport for (Hz, or PIO's divider), and the rates that it may then give.
Clock = namedtuple("Clock", "request slowest_hz fastest_hz")
Span = namedtuple("Span", "least most")
Times = namedtuple("Times", "high low period")  # of one bit: a Span for each
Sheet = namedtuple("Sheet", "zero one")  # the Times that a part allows
# Higher is better, and earlier fields count first. A fit is 0 inside the limits, and else the
# negative of the miss. Parts decide by the high time, so that comes first.
Rank = namedtuple("Rank", "high_fit fit speed least_margin total_margin")
Bit = namedtuple("Bit", "rank high_cells low_cells times")
Pattern = namedtuple("Pattern", "rank clock sheet zero one")

_FAST_PERIOD_NS = 1280  # 1,024 pixels in 1/30 s, with a millisecond left to draw them
_AMPLE_MARGIN_NS = 250  # more than this only slows the frame
_SHORTEST_CELL_NS = 70
_PIO_HIGH_CELLS = 16
_PIO_LOW_CELLS = 17


def solve(
    variant: Variant, clocks: Sequence[Clock], fast: bool = False, cells: int = 0, gap: int = 0
) -> Pattern:
    """The pattern with the widest margin or, if none fits, the nearest one.

    SPI gives `cells` a bit, and `gap` for the idle cells that may follow a byte. Without
    `cells`, each pulse may be as long as a PIO program can make it.
    """
    # On SPI a high pulse stays inside its byte, where no pause can stretch it.
    longest = min(cells - 1, 7 if gap else 8) if cells else _PIO_HIGH_CELLS
    gap *= (cells + 7) // 8
    top_speed = -_FAST_PERIOD_NS if fast else 0
    real = sheets(variant, fast)
    for choices in _preferred(variant), real:
        best = None
        for clock in clocks if choices else ():
            if (
                best
                and best.rank.fit == 0
                and best.rank.speed == top_speed
                and _most_margin(clock, choices[0].zero.high) + 1 < best.rank.least_margin
            ):
                continue  # it cannot win, and a board takes 7 ms to try a clock
            for sheet in choices:
                zero = _best_bit(clock, sheet.zero, 1, longest - 1, cells, gap, fast)
                one = _best_bit(clock, sheet.one, zero.high_cells + 1, longest, cells, gap, fast)
                best = _better(best, clock, sheet, zero, one)
        if best and choices is not real and best.rank.fit == 0:
            # Rank a pattern inside the preferred limits above any that only meets the sheet.
            rank = Rank(0, 0, best.rank.speed, best.rank.least_margin + 1000, 0)
            return Pattern(rank, best.clock, real[-1], best.zero, best.one)
    assert best
    return best


def fixed(variant: Variant, zero: Times, one: Times, fast: bool) -> Pattern:
    """The pattern of fixed pulses, ranked against the limits that suit them best."""
    best = None
    for sheet in sheets(variant, fast):
        bits = [
            Bit(_rank(times, limits, fast), 0, 0, times)
            for times, limits in zip((zero, one), sheet)
        ]
        best = _better(best, Clock(0, 0, 0), sheet, *bits)
    assert best
    return best


def sheets(variant: Variant, fast: bool) -> list[Sheet]:
    """The sets of limits of which a waveform must meet one."""
    lows = [(variant.t0l, variant.t1l, variant.period)]
    if fast and variant.fast_limits:
        lows.insert(0, variant.fast_limits)
    return [
        Sheet(_limits(variant.t0h, t0l, period), _limits(variant.t1h, t1l, period))
        for t0l, t1l, period in lows
    ]


def margin(span: Span, limits: Span) -> float:
    """How far a pulse is inside its limits; negative outside."""
    room = span.least - limits.least
    if limits.most is not None:
        room = min(room, limits.most - span.most)
    return round(room, 1)  # limits are inclusive, and boards' floats hold only 22 bits


def divisors(variant: Variant, parent_hz: int, step: int = 1) -> range:
    """The multiples of `step` that divide a clock into cells of a useful length."""
    per_ns = parent_hz / 1e9 / step
    first = max(1, int(_SHORTEST_CELL_NS * per_ns))
    last = max(first, int((Span(*variant.t0h).most or 0) * per_ns)) + 1
    return range(first * step, (last + 1) * step, step)


def _preferred(variant: Variant) -> list[Sheet]:
    if not variant.preferred_limits:
        return []
    t0h, t1h, t0l = variant.preferred_limits
    return [Sheet(_limits(t0h, t0l, variant.period), _limits(t1h, variant.t1l, variant.period))]


def _limits(high: Limits, low: Limits, period: Limits) -> Times:
    return Times(Span(*high), Span(*low), Span(*period))


def _most_margin(clock: Clock, limits: Span) -> float:
    """The best margin that this clock allows: that of the pulse nearest to the limits' middle."""
    cell, half = 1e9 / clock.fastest_hz, (limits.most - limits.least) / 2
    past = (limits.least + half) % cell
    return half - min(past, cell - past)


def _better(best: Pattern | None, clock: Clock, sheet: Sheet, zero: Bit, one: Bit) -> Pattern:
    rank = Rank(*map(min, zero.rank, one.rank))
    return best if best and best.rank >= rank else Pattern(rank, clock, sheet, zero, one)


def _best_bit(
    clock: Clock, limits: Times, first: int, last: int, cells: int, gap: int, fast: bool
) -> Bit:
    """The best bit whose high has from `first` to `last` cells."""
    short, long = 1e9 / clock.fastest_hz, 1e9 / clock.slowest_hz
    first = max(first, min(last, int(limits.high.least / long)))
    last = min(last, max(first, int((limits.high.most or 0) / short) + 1))
    bits = []
    for high in range(first, last + 1):
        for low in (cells - high,) if cells else _pio_lows(high * short, short, limits, fast):
            times = Times(
                Span(high * short, high * long),
                Span(low * short, (low + gap) * long),
                Span((high + low) * short, (high + low + gap) * long),
            )
            bits.append(Bit(_rank(times, limits, fast), high, low, times))
    return max(bits)


def _rank(times: Times, limits: Times, fast: bool) -> Rank:
    high, low, period = map(margin, times, limits)
    least, ample = min(high, low, period), _AMPLE_MARGIN_NS
    return Rank(
        min(high, 0),
        min(least, 0),
        -max(round(times.period.most), _FAST_PERIOD_NS) if fast else 0,
        round(least),
        min(high, ample) + min(low, ample) + min(period, ample),
    )


def _pio_lows(high_ns: float, cell_ns: float, limits: Times, fast: bool) -> list[int]:
    """The two low times, in cells, on either side of the ideal one."""
    least = max(limits.low.least, limits.period.least - high_ns)
    most = min(limits.low.most or 1e6, (limits.period.most or 1e6) - high_ns)
    ideal = min((least + most) / 2, least + _AMPLE_MARGIN_NS)
    if fast:
        ideal = min(ideal, max(least, _FAST_PERIOD_NS - high_ns))
    return [max(2, min(_PIO_LOW_CELLS, int(ideal / cell_ns) + more)) for more in (0, 1)]
