"""A driver for WS2812B LEDs that knows each part's timing and current.

import board
from ws2812b_variants import WS2812B, XL_1615
WS2812B(board.MOSI, 64, variant=XL_1615, max_current_ma=500).fill((255, 80, 0))
"""

# On a board, `import *` takes every name here that has no underscore, and no others.
from ._values.variant import Variant
from .driver import WS2812B
from .errors import TimingError
from .multi_strip import MultiStrip
from .variants import GENERIC, WS2812B_2020_V6, XL_1615, XL_3030, XL_3332, XL_4020

__all__ = (
    "BGR",
    "GENERIC",
    "GRB",
    "GRBW",
    "RGB",
    "RGBW",
    "WS2812B",
    "WS2812B_2020_V6",
    "XL_1615",
    "XL_3030",
    "XL_3332",
    "XL_4020",
    "MultiStrip",
    "TimingError",
    "Variant",
)

# The pixel orders that `neopixel` names.
RGB, GRB, BGR, RGBW, GRBW = "RGB", "GRB", "BGR", "RGBW", "GRBW"
