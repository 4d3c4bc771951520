"""Takes samples in, and finds their frequencies."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import np

if TYPE_CHECKING:
    from . import Array


class AudioInput:
    LONGEST = 2048  # the samples that it pays to look at together

    def floats(self, samples: Any) -> tuple[Array, int]:
        """One channel of them, and the bytes in each if they are whole numbers, else 0.

        The array may be used again for the next samples, if they are as many.
        """
        given = np.asarray(memoryview(samples) if isinstance(samples, bytes) else samples)
        if given.dtype.kind not in "iuf" or given.ndim not in (1, 2):
            raise TypeError
        size = 0 if given.dtype.kind == "f" else given.itemsize
        mono = given.mean(axis=1) if given.ndim == 2 else given.astype(float)
        return np.nan_to_num(mono, posinf=0, neginf=0), 2 if size == 8 else size

    def magnitudes(self, block: Array) -> Any:
        """Of the frequencies from 0 up to half the rate at least."""
        return np.abs(np.fft.rfft(block)).tolist()
