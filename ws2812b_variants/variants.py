"""The datasheets, as data. docs/parts.md says how their contradictions were settled."""

from __future__ import annotations

from ._values.variant import GENERIC, Variant

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def find(name: str) -> Variant:
    """The part with this name or catalogue name, in any letter case and punctuation."""
    from ._plan.names import look_up

    return look_up(name, PARTS)


def _part(name: str, like: dict[str, Any] | None = None, **figures: Any) -> Variant:
    """A variant that the tests check, which spares boards the code."""
    part = Variant(name)
    for given in (like or {}, figures):
        for figure, value in given.items():
            setattr(part, figure, value)
    return part


# What the XL-1615, XL-3030 and XL-4020 sheets have in common.
_XINGLIGHT = {
    "t0h": (200, 350),
    "t1h": (650, 1000),
    "t0l": (1550, 30_000),
    "t1l": (1100, 30_000),
    "period": (1750, 35_000),
    "fast_limits": ((250, 30_000), (250, 30_000), (1200, 1350)),
    "reset_us": 150,
    "channel_ma": 12,
    "idle_ma": 0.4,
    "order": "GRB",
    "supply_v": (4.5, 5.5),
    "logic_high": (0.7, 0),
    "logic_low": (0.3, 0),
    "pwm_hz": 1500,
    "ambient_c": (-20, 85),
    "intensity_mcd": (200, 800, 300),
    "wavelength_nm": (625, 525, 470),
    "resistor_ohms": (20, 500, 2000),
    "needs_capacitor": True,
}

XL_1615 = _part(
    "XL_1615",
    _XINGLIGHT,
    catalogue_name="XL-1615RGBC-WS2812B",
    size_mm=(1.6, 1.5, 0.6),
    pins="DO VDD GND DI",
)
XL_3030 = _part(
    "XL_3030",
    _XINGLIGHT,
    catalogue_name="XL-3030RGBC-WS2812B",
    size_mm=(3, 3, 1.1),
    pins="VDD DO GND DI",
)
XL_4020 = _part(
    "XL_4020",
    _XINGLIGHT,
    catalogue_name="XL-4020RGBC-WS2812B",
    size_mm=(3.95, 1.95, 1.7),
    pins="GND DO VDD DI",
)
XL_3332 = _part(
    "XL_3332",
    _XINGLIGHT,
    catalogue_name="XL-3332RGBC-WS2812B",
    t0h=(300, 410),
    t1h=(900, 1250),
    t0l=(900, 20_000),
    t1l=(300, 20_000),
    period=(1200, None),
    assumed=("t0h", "t1h"),
    fast_limits=None,
    reset_us=200,
    channel_ma=5,
    idle_ma=0.45,
    supply_v=(3.5, 5.5),
    logic_high=(0, 3.1),
    logic_low=(0, 1.5),
    pwm_hz=4500,
    ambient_c=(-40, 85),
    size_mm=(3.3, 3.2, 0.8),
)
WS2812B_2020_V6 = _part(
    "WS2812B_2020_V6",
    catalogue_name="WS2812B-2020-V6",
    t0h=(220, 380),
    t1h=(580, 1000),
    t0l=(580, 1000),
    t1l=(580, 1000),
    period=(1250, None),
    reset_us=280,
    channel_ma=12,
    idle_ma=0.001,
    order="GRB",
    supply_v=(3.3, 5.3),
    logic_high=(0.55, 0),
    logic_low=(0, 0.7),
    pwm_hz=2000,
    ambient_c=(-40, 85),
    intensity_mcd=(200, 520, 160),
    wavelength_nm=(622.5, 517.5, 467.5),
    white_xy=(0.21, 0.23),
    needs_capacitor=False,
    size_mm=(2, 2),
    pins="DO GND DI VDD",
)
PARTS = (XL_1615, XL_3030, XL_3332, XL_4020, WS2812B_2020_V6, GENERIC)
