"""A driver for WS2812B LEDs that knows each part's timing and current.

import board
from ws2812b_variants import WS2812B, XL_1615
WS2812B(board.MOSI, 64, variant=XL_1615, max_current_ma=500).fill((255, 80, 0))
"""

# On a board, `import *` takes every name here that has no underscore, and no others.
import sys as _sys

from ._values.variant import Variant
from .driver import WS2812B
from .errors import TimingError
from .variants import (
    GENERIC,
    SK6812,
    WS2812B_2020,
    WS2812B_2020_V6,
    WS2812C_2020,
    XL_1010,
    XL_1615,
    XL_3030,
    XL_3332,
    XL_4020,
    XL_5050,
)

# The pixel orders that `neopixel` names.
RGB, GRB, BGR, RGBW, GRBW = "RGB", "GRB", "BGR", "RGBW", "GRBW"

if _sys.implementation.name == "cpython":
    from .multi_strip import MultiStrip

    __all__ = (
        "BGR",
        "GENERIC",
        "GRB",
        "GRBW",
        "RGB",
        "RGBW",
        "SK6812",
        "WS2812B",
        "WS2812B_2020",
        "WS2812B_2020_V6",
        "WS2812C_2020",
        "XL_1010",
        "XL_1615",
        "XL_3030",
        "XL_3332",
        "XL_4020",
        "XL_5050",
        "MultiStrip",
        "TimingError",
        "Variant",
    )
else:

    class MultiStrip:  # type: ignore[no-redef]
        """A board gives it its members as the first one is made, and is spared them until then."""

        n = WS2812B.n  # a class can be given properties later only if it has one

        def __init__(self, *strips: WS2812B, **options: float) -> None:
            from .multi_strip import MultiStrip as whole

            for member in whole.__dict__.items():
                setattr(MultiStrip, *member)
            whole.__init__(self, *strips, **options)  # type: ignore[arg-type]
