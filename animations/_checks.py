"""Checks on arguments. Each returns the value in the form that the package works with."""

from __future__ import annotations

import math

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Color = int | tuple[int, ...] | list[int]


def number(name: str, value: Any, low: float | None = None, high: float | None = None) -> float:
    try:
        result = float(value + 0)  # the sum keeps text out
    except TypeError:
        raise TypeError(f"{name} must be a number, not {brief(value)}")
    except OverflowError:
        result = float("inf")
    if not math.isfinite(result):
        raise ValueError(
            f"{name} must be a finite number, not {'NaN' if result != result else result}"
        )
    if (low is not None and result < low) or (high is not None and result > high):
        allowed = f"at least {low}" if high is None else f"from {low} to {high}"
        raise ValueError(f"{name} must be {allowed}, not {value}")
    return result


def whole(name: str, value: Any, low: int | None = None, high: int | None = None) -> int:
    number(name, value, low, high)
    if value != int(value):
        raise ValueError(f"{name} must be a whole number, not {value}")
    return int(value)


def length(value: Any) -> int:
    """0 for a value that has no length."""
    try:
        return len(value)
    except TypeError:
        return 0


def microseconds(name: str, seconds: Any, low: float = 0) -> int:
    """A time in seconds as whole microseconds, which add up for weeks without an error."""
    whole_seconds, rest = divmod(number(name, seconds, low), 1)
    return int(whole_seconds) * 1_000_000 + round(rest * 1_000_000)


def choice(name: str, value: Any, options: Any) -> str:
    if not isinstance(value, str) or value not in options:
        raise ValueError(f"unknown {name} {value!r}: use one of {', '.join(sorted(options))}")
    return value


def rgb(color: Any, has_white: bool = True) -> tuple[int, int, int]:
    """A colour as three bytes. The white of an RGBW colour is added to all three."""
    if isinstance(color, int):
        if 0 <= color <= 0xFFFFFF:
            return color >> 16, color >> 8 & 255, color & 255
    elif not isinstance(color, str):
        try:
            parts = bytes([int(part + 0) for part in color])
            # MicroPython's bytes() wraps a number that is out of range.
            if len(parts) in (3, 4) and min(color) >= 0 and max(color) < 256:
                white = parts[3] if has_white and len(parts) == 4 else 0
                red, green, blue = parts[0] + white, parts[1] + white, parts[2] + white
                return min(red, 255), min(green, 255), min(blue, 255)
        except (TypeError, ValueError, OverflowError):
            pass
    raise ValueError(
        f"{brief(color)} is not a color: "
        + "use 0xRRGGBB, or (red, green, blue) with each from 0 to 255"
    )


def packed(color: Any, has_white: bool = True) -> int:
    """The same as 0xRRGGBB."""
    try:  # the usual forms come first, since a board draws many
        if color.__class__ is tuple:
            red, green, blue = color
            if not (red | green | blue) >> 8:
                return red << 16 | green << 8 | blue
        elif color.__class__ is int and not color >> 24:
            return color
    except (TypeError, ValueError):
        pass
    red, green, blue = rgb(color, has_white)
    return red << 16 | green << 8 | blue


def brief(value: Any) -> str:
    """A value for an error message. The text of a long one would flood a console, or the heap."""
    items = length(value)
    is_nested = isinstance(value, (tuple, list)) and any(length(each) > 4 for each in value)
    if items > (60 if isinstance(value, str) else 6) or is_nested:
        return f"a {type(value).__name__} of {items}"
    return repr(value)


def too_little_memory(error: MemoryError, name: str, count: int) -> MemoryError:
    """The error to raise in place of this one. The innermost cause is the one that is named."""
    if str(error).startswith("Too little"):
        return error
    return MemoryError(
        f"Too little memory for {name} of {count} pixels: use fewer pixels, layers or effects"
    )
