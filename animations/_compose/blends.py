"""The blend modes. Each lays the frame `over` on `under`, in place.

Bytes wrap round, so a sum may leave their range if it comes back.
"""

from __future__ import annotations

from .._math import frames

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._math.frames_cpython import Frame
    from .._math.mixer_cpython import Mixer


def add(tools: Mixer, under: Frame, over: Frame) -> None:
    tools.invert(tools.spare, under)
    tools.darken(tools.spare, over)
    under.bytes += tools.spare.bytes


def subtract(tools: Mixer, under: Frame, over: Frame) -> None:
    """It leaves the lesser of the two in the spare frame."""
    tools.spare.copy(under)
    tools.darken(tools.spare, over)
    under.bytes -= tools.spare.bytes


def multiply(tools: Mixer, under: Frame, over: Frame) -> None:
    tools.multiply(under, over)


def screen(tools: Mixer, under: Frame, over: Frame) -> None:
    tools.invert(tools.spare, under)
    tools.multiply(tools.spare, over)
    under.bytes += tools.spare.bytes


def lighten(tools: Mixer, under: Frame, over: Frame) -> None:
    subtract(tools, under, over)
    under.bytes += over.bytes


def darken(tools: Mixer, under: Frame, over: Frame) -> None:
    tools.darken(under, over)


def difference(tools: Mixer, under: Frame, over: Frame) -> None:
    lighten(tools, under, over)
    under.bytes -= tools.spare.bytes


def overlay(tools: Mixer, under: Frame, over: Frame) -> None:
    # Twice `under`, split at 255: the lower part multiplies, and what is left over screens.
    lower = frames.Frame.shared("overlay", under.count)
    lower.copy(under)
    add(tools, lower, under)
    under.bytes -= tools.spare.bytes
    tools.multiply(lower, over)
    screen(tools, under, lower)


def transparent_black(tools: Mixer, under: Frame, over: Frame) -> None:
    channels = under.bytes.reshape((under.count, 4)).transpose()
    channels *= tools.brightest(over, "spare") == 0  # a mask's weights are still needed
    under.bytes += over.bytes


# Each blend's name, its function, and whether it takes light away. A normal layer is just copied.
BLENDS = {
    "normal": None,
    "transparent_black": (transparent_black, False),
    "add": (add, False),
    "screen": (screen, False),
    "lighten": (lighten, False),
    "darken": (darken, True),
    "subtract": (subtract, True),
    "multiply": (multiply, True),
    "difference": (difference, True),
    "overlay": (overlay, True),
}
