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
    from typing import TYPE_CHECKING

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

    if TYPE_CHECKING:

        def __getattr__(part_name: str) -> Variant: ...

else:

    class MultiStrip:  # type: ignore[no-redef]
        """On a board the class is filled in as the first one is made, to save other programs 2 KB.

        It cannot be imported on demand, since `import *` does not ask a module's `__getattr__`.
        """

        n = property()  # a class can be given properties later only if it has one

        def __init__(self, *strips: WS2812B, **options: float) -> None:
            from .multi_strip import fill_in

            fill_in(MultiStrip, self)
            MultiStrip.__init__(self, *strips, **options)  # type: ignore[arg-type]
