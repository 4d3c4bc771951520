"""`Timing`: what a strip puts on the wire."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .._plan.solver import Span
    from .variant import Limits, Variant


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
    _spans: Sequence[Span] = ()
    _limits: Sequence[Limits] = ()
    _rank: Sequence[float] = (-1e9,)  # as `timing.rank`; pulses that are not known come last
    _cure = ""

    def __init__(self, transport: str, variant: Variant) -> None:
        self.transport = transport
        self.faults: list[str] = []
        self.notes: list[str] = []
        self._variant = variant

    def __repr__(self) -> str:
        from .._plan.report import describe

        return describe(self)
