"""Checks a bit pattern against its datasheet, and describes the faults."""

from __future__ import annotations

from collections import namedtuple

from .._values import Timing
from ..errors import TimingError
from . import warn
from .solver import Span, margin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._values import Variant
    from .chain import Chain
    from .solver import Pattern

Pulse = namedtuple("Pulse", "name span limits")


def pulses(pattern: Pattern) -> list[Pulse]:
    """Each pulse with its limits. One entry covers the periods of both a 0 and a 1."""
    zero, one, sheet = pattern.zero.times, pattern.one.times, pattern.sheet
    period = Span(min(zero.period.least, one.period.least), max(zero.period.most, one.period.most))
    return [
        Pulse("T0H", zero.high, sheet.zero.high),
        Pulse("T0L", zero.low, sheet.zero.low),
        Pulse("T1H", one.high, sheet.one.high),
        Pulse("T1L", one.low, sheet.one.low),
        Pulse("period", period, sheet.zero.period),
    ]


def judge(
    transport: str, chain: Chain, pattern: Pattern, reset_us: float, overhead_us: float
) -> Timing:
    """The report on a frame that takes `overhead_us` beyond its bits."""
    timing, sent, misses = Timing(transport, chain.variant), pulses(pattern), []
    timing.t0h, timing.t0l, timing.t1h, timing.t1l, timing.period = (p.span.most for p in sent)
    timing.reset_us = reset_us
    timing.max_fps = 1e6 / (chain.size * 8 * timing.period / 1000 + overhead_us)
    timing.clock_hz = pattern.clock.slowest_hz or None
    for name, span, limits in sent:
        timing._table += f"\n  {name:<6} {span_text(*span):>9} ns  ({limits_text(*limits)})"
        text = miss(name, span, limits)
        if text:
            timing._table += "  outside"
            misses.append(text)
    timing._table += f"\n  reset  {reset_us:9.0f} us  (from {chain.variant.reset_us:g})"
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
    """A list of one fault if the reset is too short, and else an empty list."""
    if reset_us >= variant.reset_us:
        return []
    return [f"the reset is {reset_us:.0f} us, under the {variant.reset_us:g} needed"]


def raise_or_warn(timing: Timing, strict: bool) -> None:
    """Report the timing's faults: as a `TimingError` if `strict`, and else as a warning."""
    faults = f"{timing._variant} on {timing.transport}: {'; '.join(timing.faults)}."
    message = " ".join([faults] + advice(timing))
    if strict:
        raise TimingError(message)
    warn(message)


def advice(timing: Timing) -> list[str]:
    return timing.notes + ([timing._cure] if timing.faults and timing._cure else [])


def span_text(least: float, most: float) -> str:
    return str(round(most)) if round(least) == round(most) else f"{round(least)}-{round(most)}"


def limits_text(least: float, most: float | None) -> str:
    return f"from {least:g}" if most is None else f"{least:g} to {most:g}"


def _outlook(misses: list[str], is_grave: bool) -> str:
    if is_grave:
        return "A high time or the reset is off, so colours are likely to be wrong."
    words = (("short", " under "), ("long", " over "))
    side = " or ".join(word for word, sign in words if sign in "".join(misses))
    return f"Only a low time is {side}. Parts decide by the high time, so this often works."
