"""All the arithmetic that differs between numpy on Linux and ulab on boards.

Each part has two files with one interface, which give the same results to within rounding:

    frames   pictures
    shading  colouring a frame from a palette
    nodes    the operations that fields are made of
    convert  floats into the forms that those two take
    mixer    blending whole frames
    gather   moving pixels about, and blurring them
    rings    rings of light about a pixel
    audio    samples of sound, and their frequencies

The `_cpython` file works in floats, and says what each operation means. The `_ulab` file works in
whole numbers and in place, since most boards have no floating point and little memory.
"""

from __future__ import annotations

import math

from .._memory import ON_BOARD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import (
        audio_cpython,
        convert_cpython,
        frames_cpython,
        gather_cpython,
        mixer_cpython,
        nodes_cpython,
        rings_cpython,
        shading_cpython,
    )

    audio, convert, frames, rings = audio_cpython, convert_cpython, frames_cpython, rings_cpython
    gather, mixer, nodes, shading = gather_cpython, mixer_cpython, nodes_cpython, shading_cpython
    Array = Any
    np: Any

TURN = 2 * math.pi

if ON_BOARD:
    try:
        from ulab import numpy as np  # type: ignore[no-redef]
    except ImportError:
        raise ImportError(
            "animations needs ulab, which this board's firmware lacks. Adafruit's own animations "
            + "(adafruit_led_animation) need no ulab, and run on the WS2812B driver as they are."
        )
else:
    import numpy as np

FLOAT = np.float if ON_BOARD else np.float32

# `t` starts again after this many periods, while a board's 22-bit floats still hold it finely.
# Many numbers divide it, so many rates come round to a whole turn just then.
LOOP = 240


def __getattr__(part: str) -> Any:
    """Loads a part when it is first named."""
    if part not in ("frames", "shading", "nodes", "convert", "mixer", "gather", "rings", "audio"):
        raise AttributeError(part)
    return __import__(f"{__name__}.{part}_{'ulab' if ON_BOARD else 'cpython'}", None, None, (part,))


def floats(values: Any) -> Array:
    return np.array(values, dtype=FLOAT)


def fraction(values: Array) -> Array:
    """`values % 1`, which ulab lacks."""
    rest = np.floor(values)
    rest *= -1
    rest += values
    return rest


def clip(number: float) -> float:
    """Hold a number between 0 and 1."""
    return 0.0 if number < 0 else 1.0 if number > 1 else number


def wave(turns: Any) -> Any:
    """A smooth swing from 0 up to 1 and back, once for each whole number.

        wave(at.x * 3 - t)  # three crests that travel to the right

    It takes a number or an array.
    """
    if turns.__class__ is float:
        return 0.5 - 0.5 * math.cos(turns * TURN)
    swing = np.cos(turns * TURN)
    swing *= -0.5
    swing += 0.5
    return swing
