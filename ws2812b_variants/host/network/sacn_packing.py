"""How an sACN sender lays its pixels into universes."""

from __future__ import annotations

from ..display.channels import as_rgb

_MOST_CHANNELS = 512


class Packing:
    """Without a `size`, a universe holds as many whole pixels as fit."""

    def __init__(self, n: int, channels: int = 3, size: int | None = None, start: int = 1) -> None:
        self.is_assumed = size is None
        self.size = size = _MOST_CHANNELS - _MOST_CHANNELS % channels if size is None else size
        if not 1 <= size <= _MOST_CHANNELS:
            raise ValueError(f"--universe-size must be from 1 to {_MOST_CHANNELS}, not {size}")
        if not 1 <= start <= size:
            raise ValueError(f"--start-channel must be from 1 to {size}, not {start}")
        self.n, self.start, self._channels = n, start, channels
        end = start - 1 + channels * n
        self.lengths = [min(size, end - first) for first in range(0, end, size)]

    def rgb(self, universes: bytes) -> bytes:
        """Return RGB bytes, given the used channels of all the universes joined together."""
        pixels = universes[self.start - 1 :]
        return pixels if self._channels == 3 else as_rgb(pixels, "RGBW")

    def describe(self) -> str:
        return f"{self.size} channels each, from channel {self.start}"
