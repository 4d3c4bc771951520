"""A driver for WS2812B LEDs that knows each part's timing and current.

import board
from ws2812b_variants import WS2812B, XL_1615
WS2812B(board.MOSI, 64, variant=XL_1615, max_current_ma=500).fill((255, 80, 0))
"""

# On a board, `import *` takes every name here that has no underscore, and no others.
import sys as _sys

from ._values import Variant
from .driver import WS2812B
from .errors import TimingError
from .variants import PARTS as _PARTS

globals().update({part.name: part for part in _PARTS})

# The pixel orders that `neopixel` names.
RGB, GRB, BGR, RGBW, GRBW = "RGB", "GRB", "BGR", "RGBW", "GRBW"

if _sys.implementation.name == "cpython":
    from .multi_strip import MultiStrip

    __all__ = [
        "BGR",
        "GRB",
        "GRBW",
        "RGB",
        "RGBW",
        "WS2812B",
        "MultiStrip",
        "TimingError",
        "Variant",
    ]
    __all__ += [part.name for part in _PARTS]
else:

    class MultiStrip:  # type: ignore[no-redef]
        """A board gives it its members as the first one is made, and is spared them until then."""

        n = WS2812B.n  # a class can be given properties later only if it has one

        def __init__(self, *strips: WS2812B, **options: float) -> None:
            from .multi_strip import MultiStrip as whole

            for member in whole.__dict__.items():
                setattr(MultiStrip, *member)
            whole.__init__(self, *strips, **options)  # type: ignore[arg-type]
