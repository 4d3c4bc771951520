"""The parts that the driver knows. Their figures are in `_plan/sheets.py`."""

from __future__ import annotations

from ._values.variant import Variant

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class _Known(Variant):
    """It looks each figure up when that is first wanted, so a board keeps only those in use."""

    def __getattr__(self, name: str) -> Any:
        if name[0] != "_":
            from ._plan.sheets import SHEETS

            sheet = SHEETS.get(self.name, {})
            if name in sheet:
                setattr(self, name, sheet[name])
                return sheet[name]
        return super().__getattr__(name)


def find(name: str) -> Variant:
    """The part with this name or catalogue name, in any letter case and punctuation."""
    from ._plan.names import look_up

    return look_up(name, PARTS)


XL_1010 = _Known("XL_1010")
XL_1615 = _Known("XL_1615")
XL_3030 = _Known("XL_3030")
XL_3332 = _Known("XL_3332")
XL_4020 = _Known("XL_4020")
XL_5050 = _Known("XL_5050")
WS2812B_2020 = _Known("WS2812B_2020")
WS2812B_2020_V6 = _Known("WS2812B_2020_V6")
WS2812C_2020 = _Known("WS2812C_2020")
SK6812 = _Known("SK6812")
GENERIC = _Known("GENERIC")
PARTS = (
    XL_1615,
    XL_3030,
    XL_3332,
    XL_4020,
    XL_1010,
    XL_5050,
    WS2812B_2020_V6,
    WS2812B_2020,
    WS2812C_2020,
    SK6812,
    GENERIC,
)
