"""Puts timing into words. A board loads this only to print or to warn."""

from __future__ import annotations

import sys

from ..errors import TimingError
from .solver import margin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .._values.timing import Timing
    from .._values.variant import Limits, Variant
    from .solver import Span

PULSE_NAMES = ("T0H", "T0L", "period", "T1H", "T1L", "period")


def pulses(spans: Sequence[Span], limits: Sequence[Limits]) -> list[tuple[str, Span, Limits]]:
    """Each pulse with its name and limits; the periods of 0 and 1 count as one."""
    if not spans:
        return []
    period = (min(spans[2][0], spans[5][0]), max(spans[2][1], spans[5][1]))
    rows = [(PULSE_NAMES[at], spans[at], limits[at]) for at in (0, 1, 3, 4)]
    return rows + [("period", period, limits[2])]


def miss(name: str, span: Span, limits: Limits) -> str | None:
    """By how much a pulse is outside its limits, or None."""
    by = -margin(span, limits)
    if by <= 0:
        return None
    if margin(span, (limits[0], None)) < 0:
        return f"{name} is {span[0]:.0f} ns, {by:g} under the least of {limits[0]:g}"
    return f"{name} is {span[1]:.0f} ns, {by:g} over the most of {limits[1]:g}"


def short_reset(reset_us: float, variant: Variant) -> list[str]:
    """The fault, if this reset is one."""
    if reset_us >= variant.reset_us:
        return []
    return [f"the reset is {reset_us:.0f} us, under the {variant.reset_us:g} needed"]


def add_faults(timing: Timing, reset_us: float) -> None:
    variant = timing._variant
    rows = pulses(timing._spans, timing._limits)
    misses = [text for text in (miss(*row) for row in rows) if text]
    misses += short_reset(reset_us, variant)
    if variant.lenient:
        timing.notes += misses
        return
    timing.faults += misses
    if reset_us < variant.reset_us or any(text[2] == "H" for text in misses):
        timing.notes.append("A high time or the reset is off, so colours are likely to be wrong.")
    else:
        side = "long" if any(" over " in text for text in misses) else "short"
        timing.notes.append(
            f"Only a low time is {side}. Parts decide by the high time, so this often works."
        )


def object_to(timing: Timing, strict: bool) -> None:
    """Raise or warn about the faults."""
    message = " ".join(
        [f"{timing._variant} on {timing.transport}: {'; '.join(timing.faults)}."] + advice(timing)
    )
    if strict:
        raise TimingError(message)
    if sys.implementation.name == "cpython":
        import warnings

        warnings.warn(message, RuntimeWarning, stacklevel=4)
    else:
        print("Warning:", message)


def advice(timing: Timing) -> list[str]:
    return timing.notes + ([timing._cure] if timing.faults and timing._cure else [])


def limits_text(limits: Limits) -> str:
    return f"from {limits[0]:g}" if limits[1] is None else f"{limits[0]:g} to {limits[1]:g}"


def span_text(span: Span) -> str:
    least, most = round(span[0]), round(span[1])
    return str(least) if least == most else f"{least}-{most}"


def describe(timing: Timing) -> str:
    clock = f" at {timing.clock_hz / 1e6:.3f} MHz" if timing.clock_hz else ""
    rate = f", up to {timing.max_fps:.1f} frames/s" if timing.max_fps else ""
    lines = [f"{timing._variant} on {timing.transport}{clock}{rate}"]
    for name, span, limits in pulses(timing._spans, timing._limits):
        mark = "  outside" if miss(name, span, limits) else ""
        lines.append(f"  {name:<6} {span_text(span):>9} ns  ({limits_text(limits)}){mark}")
    if timing.reset_us:
        lines.append(f"  reset  {timing.reset_us:9.0f} us  (from {timing._variant.reset_us:g})")
    lines += [f"  Fault: {fault}" for fault in timing.faults]
    return "\n".join(lines + ["  " + line for line in advice(timing)])
