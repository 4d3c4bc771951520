"""`Timing`: what a strip puts on the wire."""

from __future__ import annotations

from collections import namedtuple

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .variant import Variant

# What it may last and its limits, both as (least, most) in ns, and how it misses them, or None.
Pulse = namedtuple("Pulse", "name span limits miss")


class Timing:
    """The waveform that a strip sends, beside the part's limits. It prints well.

    print(pixels.timing)
    print(pixels.timing.t0h, pixels.timing.max_fps, pixels.timing.faults)
    """

    # In ns, the longest that each may be. None where another board makes the waveform.
    t0h: float | None = None
    t0l: float | None = None
    t1h: float | None = None
    t1l: float | None = None
    period: float | None = None
    reset_us: float | None = None
    max_fps: float | None = None
    clock_hz: float | None = None
    _pulses: Sequence[Pulse] = ()
    _cure = ""  # it is told only if there is a fault

    def __init__(self, transport: str, variant: Variant) -> None:
        self.transport = transport
        self.faults: list[str] = []
        self.notes: list[str] = []
        self._variant = variant

    def __repr__(self) -> str:
        clock = f" at {self.clock_hz / 1e6:.3f} MHz" if self.clock_hz else ""
        rate = f", up to {self.max_fps:.1f} frames/s" if self.max_fps else ""
        lines = [f"{self._variant} on {self.transport}{clock}{rate}"]
        for name, span, limits, miss in self._pulses:
            mark = "  outside" if miss else ""
            lines.append(f"{name:<6} {span_text(*span):>9} ns  ({limits_text(*limits)}){mark}")
        if self.reset_us:
            lines.append(f"reset  {self.reset_us:9.0f} us  (from {self._variant.reset_us:g})")
        return "\n  ".join(lines + ["Fault: " + fault for fault in self.faults] + advice(self))


def advice(timing: Timing) -> list[str]:
    return timing.notes + ([timing._cure] if timing.faults and timing._cure else [])


def span_text(least: float, most: float) -> str:
    return str(round(most)) if round(least) == round(most) else f"{round(least)}-{round(most)}"


def limits_text(least: float, most: float | None) -> str:
    return f"from {least:g}" if most is None else f"{least:g} to {most:g}"
