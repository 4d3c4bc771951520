"""What the simulated board's microphone hears: silence, or a WAV file over and over."""

from __future__ import annotations

import threading
import time
from array import array
from pathlib import Path
from typing import Any

_REFILL_SECONDS = 0.01
_LONGEST_SECONDS = 600

_levels: Any = None  # from -1 to 1
_rate = 1


def load(path: str | Path) -> None:
    from . import wav

    global _levels, _rate
    try:
        with open(path, "rb") as file:
            _levels, _rate = wav.read(file, _LONGEST_SECONDS)
    except ValueError as error:
        raise ValueError(f"Cannot play {path} ({error}): save it as a 16-bit PCM WAV") from None


def is_playing() -> bool:
    return _levels is not None


def record(device: Any, samples: Any, count: int | None = None, *, loop: bool = False) -> int:
    """`PDMIn.record` and `BufferedIn.readinto`. With `loop`, the buffer is kept full."""
    count = len(samples) if count is None else count
    if not loop:
        time.sleep(count / device.sample_rate)
    _fill(samples, count, device.sample_rate)
    if loop and is_playing() and "looping" not in vars(device):
        threading.Thread(target=_refill, args=(device,), daemon=True).start()
    if loop:
        device.looping = samples
    return count


def _refill(device: Any) -> None:
    while True:
        time.sleep(_REFILL_SECONDS)
        _fill(device.looping, len(device.looping), device.sample_rate)


def _fill(samples: Any, count: int, rate: float) -> None:
    """Fill `samples` with the sound up to this moment."""
    half = 128 if getattr(samples, "itemsize", 1) == 1 else 32768
    middle = 0 if isinstance(samples, array) and samples.typecode.islower() else half
    for at, level in enumerate(_heard(count, rate)):
        samples[at] = middle + round(level * (half - 1))


def _heard(count: int, rate: float) -> list[float]:
    if not is_playing():
        return [0] * count
    import numpy as np

    # Each sample is the mean over its own time, or high notes would come back as low ones.
    steps = max(1, round(_rate / rate))
    seconds = time.monotonic() + np.arange(-count * steps, 0) / (rate * steps)
    fine = _levels[(seconds * _rate).astype(int) % len(_levels)]
    return list(fine.reshape(count, steps).mean(axis=1).tolist())
