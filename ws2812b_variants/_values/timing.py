"""`Timing`: what a strip puts on the wire."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .variant import Variant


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
    _table = ""  # a line for each pulse
    _cure = ""  # it is told only if there is a fault

    def __init__(self, transport: str, variant: Variant) -> None:
        self.transport = transport
        self.faults: list[str] = []
        self.notes: list[str] = []
        self._variant = variant

    def __repr__(self) -> str:
        clock = f" at {self.clock_hz / 1e6:.3f} MHz" if self.clock_hz else ""
        rate = f", up to {self.max_fps:.1f} frames/s" if self.max_fps else ""
        cure = [self._cure] if self.faults and self._cure else []
        head = f"{self._variant} on {self.transport}{clock}{rate}{self._table}"
        return "\n  ".join(
            [head] + ["Fault: " + fault for fault in self.faults] + self.notes + cure
        )
