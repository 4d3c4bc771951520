"""`Variant` and `Timing`: the plain values that pass between the driver's parts."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .figures import Figures


class Variant(Figures if TYPE_CHECKING else object):  # type: ignore[misc]
    """A part's figures. Those that are not given are GENERIC's.

    mine = Variant("SK6805", t0h=(200, 400), t1h=(580, 1000), channel_ma=5)
    measured = XL_3332.replace(channel_ma=4)
    both = XL_1615 & XL_3332
    """

    def __init__(self, name: str, **figures: Any) -> None:
        self.name = name
        for figure, value in figures.items():
            setattr(self, figure, value)
        if figures or not isinstance(name, str):
            from .variant_rules import check

            check(self, figures)

    def replace(self, **figures: Any) -> Variant:
        """A copy with other figures, or with another `name`."""
        from .variant_rules import replaced

        return Variant(figures.pop("name", self.name), **replaced(self, figures))

    def __and__(self, other: Variant) -> Variant:
        """A line that holds both parts: the limits that they share, and the higher currents."""
        from .variant_rules import combined

        if other is self:
            return self
        return Variant(f"{self} & {other}", **combined(self, other))

    def __getattr__(self, name: str) -> Any:
        from .figures import Figures

        return getattr(Figures, name)

    def __repr__(self) -> str:
        return self.name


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
    _cure = ""  # advice, which is printed only if there is a fault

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
