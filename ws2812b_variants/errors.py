"""The one error of our own, and the checks and errors that the driver's parts share."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# The errors that any line of code can raise. A tuple written in an `except` would need memory.
INTERRUPTIONS = (MemoryError, KeyboardInterrupt)


class TimingError(ValueError):
    """No waveform that can be made here meets the part's datasheet."""


def require_number(name: str, value: Any, positive: bool = False) -> float:
    if isinstance(value, bool) or not (type(value) in (int, float) or hasattr(value, "__float__")):
        raise TypeError(f"{name} must be a number, not {value!r}")
    if not 0 <= value < float("inf") or (positive and value == 0):
        raise ValueError(
            f"{name} must be a finite number {'above' if positive else 'from'} 0, not {value}"
        )
    return value


def is_order(order: Any) -> bool:
    return isinstance(order, str) and "".join(sorted(order)) in ("BGR", "BGRW")
