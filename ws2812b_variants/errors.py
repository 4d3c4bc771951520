"""The driver's own errors and warnings."""

import sys


class TimingError(ValueError):
    """No waveform that can be made here meets the part's datasheet."""


def pin_in_use(error: Exception) -> ValueError:
    return ValueError(f"{error}: deinit() what holds the pin, or choose another")


def warn(message: str, depth: int) -> None:
    """Warn the code that is `depth` calls up. A board prints it."""
    if sys.implementation.name == "cpython":
        import warnings

        warnings.warn(message, RuntimeWarning, stacklevel=depth + 1)
    else:
        print("Warning:", message)
