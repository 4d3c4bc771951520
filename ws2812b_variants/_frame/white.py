"""`auto_white`: moves what red, green and blue have in common to the white die."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

try:
    if TYPE_CHECKING or sys.implementation.name == "cpython":
        import numpy as np
    else:
        from ulab import numpy as np
except ImportError:
    np = None  # type: ignore[assignment]


def white_extractor(levels: Any, white_at: int, full: int) -> Callable[[], None]:
    """A function that changes `levels` in place. White takes no more than brings it to `full`.

    `levels` has four for each pixel: a bytearray, an `array` of 16 bits, or an ndarray.
    """
    r, g, b = (at for at in range(4) if at != white_at)

    def in_a_loop() -> None:
        for at in range(0, len(levels), 4):
            white = levels[at + white_at]
            common = min(levels[at + r], levels[at + g], levels[at + b], full - white)
            levels[at + white_at] = white + common
            levels[at + r] -= common
            levels[at + g] -= common
            levels[at + b] -= common

    if not np:
        return in_a_loop
    flat = levels
    if not isinstance(levels, np.ndarray):
        flat = np.frombuffer(levels, dtype=np.uint8 if full == 255 else np.uint16)
    top = np.array([full], dtype=flat.dtype)  # ulab takes a number over 32,767 for a float
    channels = [flat[at::4] for at in (r, g, b, white_at)]

    def as_arrays() -> None:
        red, green, blue, white = channels
        common = np.minimum(np.minimum(red, green), np.minimum(blue, top - white))
        white += common
        red -= common
        green -= common
        blue -= common

    return as_arrays
