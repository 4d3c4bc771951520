"""The figures that a variant has. A board unloads this together with `_plan`."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Limits = tuple[float, float | None]


class Figures:
    """What a part's sheet gives, with GENERIC's values."""

    # Pulses: (least, most) in ns, where None is no upper limit.
    t0h: Limits = (250, 380)
    t1h: Limits = (650, 950)
    t0l: Limits = (300, None)
    t1l: Limits = (300, None)
    period: Limits = (1200, None)
    fast_limits: tuple[Limits, Limits, Limits] | None = None  # t0l, t1l and period when fast
    preferred_limits: tuple[Limits, Limits, Limits] | None = None  # narrower t0h, t1h and t0l
    reset_us: float = 300
    latch_us: float = 30  # a pause that may already be taken for a reset
    channel_ma: Any = 20  # one for all dies, or (red, green, blue), maybe with white
    idle_ma: float = 1
    order: str | None = None  # the channels on the wire, where the part settles them
    lenient = False  # pulses outside the limits are no fault

    # None where it is not known.
    catalogue_name: str | None = None
    supply_v: tuple[float, float] | None = None
    logic_high: tuple[float, float] | None = None  # (a, b) for a × VDD + b volts
    logic_low: tuple[float, float] | None = None
    pwm_hz: float | None = None
    ambient_c: tuple[float, float] | None = None
    intensity_mcd: tuple[float, float, float] | None = None
    wavelength_nm: tuple[float, float, float] | None = None  # the middle of the sheet's range
    white_xy: tuple[float, float] | None = None
    resistor_ohms: tuple[float, float, float] | None = None  # least, advised, most
    needs_capacitor: bool | None = None
    size_mm: tuple[float, ...] | None = None
    pins: str | None = None
    assumed: tuple[str, ...] = ()  # the pulses whose upper limit is ours, not the sheet's
