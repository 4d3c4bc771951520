"""A driver for WS2812B LEDs that knows each part's timing and current.

import board
from ws2812b_variants import WS2812B, XL_1615
WS2812B(board.MOSI, 64, variant=XL_1615, max_current_ma=500).fill((255, 80, 0))
"""

from __future__ import annotations

import sys

from ._values.variant import GENERIC, Variant
from .driver import WS2812B
from .errors import TimingError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any
if TYPE_CHECKING or sys.implementation.name == "cpython":
    from .multi_strip import MultiStrip
    from .variants import WS2812B_2020_V6, XL_1615, XL_3030, XL_3332, XL_4020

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
_names = globals()  # small boards have no `__dict__` or `delattr`


def __getattr__(name: str) -> Any:
    """A board keeps only the parts that its program names. It asks here for submodules too."""
    home = name
    if name in __all__:
        home = "multi_strip" if name == "MultiStrip" else "variants"
    try:
        found = __import__(__name__ + "." + home, None, None, (name,))
    except ImportError:
        raise AttributeError(f"ws2812b_variants has no {name}")
    if home != name:
        found = _names[name] = getattr(found, name)
    return found
