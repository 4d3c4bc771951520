"""Holds a pattern against its sheet, and puts what is wrong into words."""

from __future__ import annotations

from .._values.timing import Pulse, Timing, advice
from .solver import Span, margin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._values.chain import Chain
    from .._values.variant import Variant
    from .solver import Pattern


def judge(
    transport: str, chain: Chain, pattern: Pattern, reset_us: float, overhead_us: float
) -> Timing:
    """The report on a frame that takes `overhead_us` beyond its bits."""
    zero, one, sheet = pattern.zero.times, pattern.one.times, pattern.sheet
    period = Span(min(zero.period.least, one.period.least), max(zero.period.most, one.period.most))
    timing = Timing(transport, chain.variant)
    timing._pulses = [
        Pulse(name, span, limits, miss(name, span, limits))
        for name, span, limits in (
            ("T0H", zero.high, sheet.zero.high),
            ("T0L", zero.low, sheet.zero.low),
            ("T1H", one.high, sheet.one.high),
            ("T1L", one.low, sheet.one.low),
            ("period", period, sheet.zero.period),
        )
    ]
    timing.t0h, timing.t0l, timing.t1h, timing.t1l, timing.period = (
        pulse.span.most for pulse in timing._pulses
    )
    timing.reset_us = reset_us
    timing.max_fps = 1e6 / (chain.size * 8 * period.most / 1000 + overhead_us)
    timing.clock_hz = pattern.clock.slowest_hz or None
    misses = [pulse.miss for pulse in timing._pulses if pulse.miss]
    reset = short_reset(reset_us, chain.variant)
    if chain.variant.lenient:
        timing.notes += misses + reset
    elif misses or reset:
        timing.faults += misses + reset
        timing.notes.append(_outlook(misses, bool(reset) or pattern.rank.high_fit < 0))
    return timing


def miss(name: str, span: Span, limits: Span) -> str | None:
    """By how much a pulse is outside its limits, or None."""
    by = -margin(span, limits)
    if by <= 0:
        return None
    if margin(span, Span(limits.least, None)) < 0:
        return f"{name} is {span.least:.0f} ns, {by:g} under the least of {limits.least:g}"
    return f"{name} is {span.most:.0f} ns, {by:g} over the most of {limits.most:g}"


def short_reset(reset_us: float, variant: Variant) -> list[str]:
    """The fault, if this reset is one."""
    if reset_us >= variant.reset_us:
        return []
    return [f"the reset is {reset_us:.0f} us, under the {variant.reset_us:g} needed"]


def objection(timing: Timing) -> str:
    """The warning about a waveform's faults."""
    faults = f"{timing._variant} on {timing.transport}: {'; '.join(timing.faults)}."
    return " ".join([faults] + advice(timing))


def _outlook(misses: list[str], is_grave: bool) -> str:
    if is_grave:
        return "A high time or the reset is off, so colours are likely to be wrong."
    side = "long" if any(" over " in text for text in misses) else "short"
    return f"Only a low time is {side}. Parts decide by the high time, so this often works."
