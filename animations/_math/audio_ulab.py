"""Takes samples in, and finds their frequencies. `audio_cpython` says what each step means."""

from __future__ import annotations

from struct import pack_into

from ulab.utils import spectrogram

from . import floats, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import Array


class AudioInput:
    LONGEST = 128  # twice as many would take a Pico 12 ms
    _room: Array = ()

    def magnitudes(self, block: Array) -> Any:
        return memoryview(spectrogram(block))

    def floats(self, samples: Any) -> tuple[Array, int]:
        if not len(samples) or isinstance(samples[0], float):
            return floats(samples), 0
        if isinstance(samples, (list, tuple)):
            return floats(samples), 2
        size = len(np.frombuffer(samples, dtype=np.uint8)) // len(samples)
        if size > 2 or isinstance(samples, np.ndarray):
            return floats(samples), size
        # Reading the buffer is ten times as fast, but an array does not say whether it is signed.
        kind = (np.uint8, np.uint16)[size - 1]
        highest = int(np.argmax(np.frombuffer(samples, dtype=kind)))
        if samples[highest] < 0:
            kind = (np.int8, np.int16)[size - 1]
        if len(self._room) != len(samples):
            self._room = np.zeros(len(samples))
        room = self._room  # a new array for each block would soon force a garbage collection
        pack_into(f"{room.itemsize * len(room)}s", room, 0, b"")
        room += np.frombuffer(samples, dtype=kind)
        return room, size
