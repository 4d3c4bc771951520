"""All the arithmetic that differs between numpy on Linux and ulab on boards.

Each tool has two files, which give the same results to within rounding:

    Bench    work space for an effect: `Values`, `Levels`, and their colouring
    Waves    a sum of travelling waves
    Mixer    the steps that blends are made of
    Picker   a byte for each pixel, from anywhere in a source
    Ear      samples of sound, and their frequencies

The `_cpython` file is the plain one, in floats, and says what each step means. The `_ulab` file
works in whole numbers and in place, since most boards have no floating point and little memory.

A *frame* is a flat uint8 array of red, green and blue, three bytes a pixel. A layer over an
RGBW strip has white as a fourth.
"""

from __future__ import annotations

import math
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .bench_cpython import Bench, Levels, Values  # noqa: F401
    from .ear_cpython import Ear  # noqa: F401
    from .mixer_cpython import Mixer  # noqa: F401
    from .picker_cpython import Picker  # noqa: F401
    from .waves_cpython import Waves  # noqa: F401

    Array = Any
    np: Any

ON_BOARD = sys.implementation.name != "cpython"
TURN = 2 * math.pi

if ON_BOARD:
    try:
        from ulab import numpy as np  # type: ignore[no-redef]
    except ImportError:
        raise ImportError(
            "animations needs ulab, which this board's firmware lacks. Adafruit's own animations "
            "(adafruit_led_animation) need no ulab, and run on the WS2812B driver as they are."
        )
else:
    import numpy as np

FLOAT = np.float if ON_BOARD else np.float32


def __getattr__(tool: str) -> Any:
    """Loads a tool when it is first named."""
    if tool not in ("Bench", "Waves", "Mixer", "Picker", "Ear"):
        raise AttributeError(tool)
    module = f"{__name__}.{tool.lower()}_{'ulab' if ON_BOARD else 'cpython'}"
    return getattr(__import__(module, None, None, (tool,)), tool)


def floats(values: Any) -> Array:
    return np.array(values, dtype=FLOAT)


def fraction(values: Array) -> Array:
    """`values % 1`, which ulab lacks."""
    rest = np.floor(values)
    rest *= -1
    rest += values
    return rest


def blank(size: int) -> Array:
    """So many zero bytes. A board's collector need not search them, as they are in a bytearray."""
    return np.frombuffer(bytearray(size), dtype=np.uint8)


def spread(frame: Array, levels: Array) -> None:
    """Put each pixel's level into all its channels."""
    rows = frame.reshape((len(levels), len(frame) // len(levels))).transpose()
    frame -= frame
    rows += levels


def wave(turns: Any) -> Any:
    """A smooth swing from 0 up to 1 and back, once for each whole number.

        wave(at.x * 3 - t)  # three crests that travel to the right

    It takes a number or an array.
    """
    swing = np.cos(turns * TURN)
    swing *= -0.5
    swing += 0.5
    return swing
