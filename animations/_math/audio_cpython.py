"""Takes samples in, and finds their frequencies."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import np

if TYPE_CHECKING:
    from . import Array


class AudioInput:
    LONGEST = 2048  # the most samples in one Fourier transform

    def floats(self, samples: Any) -> tuple[Array, int]:
        """Return the samples as mono floats, and their size in bytes, or 0 if they were floats.

        The next call may overwrite the array.
        """
        given = np.asarray(memoryview(samples) if isinstance(samples, bytes) else samples)
        if given.dtype.kind not in "iuf" or given.ndim not in (1, 2):
            raise TypeError
        size = 0 if given.dtype.kind == "f" else given.itemsize
        mono = given.mean(axis=1) if given.ndim == 2 else given.astype(float)
        return np.nan_to_num(mono, posinf=0, neginf=0), 2 if size == 8 else size

    def magnitudes(self, block: Array) -> Any:
        """Return the spectrum's magnitudes, from 0 Hz to at least half the rate."""
        return np.abs(np.fft.rfft(block)).tolist()
