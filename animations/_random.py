"""Seeded random numbers."""

from __future__ import annotations

from ._math import floats, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ._math import Array


class Random:
    """Random numbers that a seed repeats on every platform. The methods are those of `random`.

    It adds up three small congruential generators (L'Ecuyer, 1988), whose products fit a board's
    small integers. Each `stream` of a seed is a separate run of numbers.
    """

    _RANGE = 32362

    def __init__(self, seed: int, stream: int = 0) -> None:
        self._a, self._b = _scrambled(seed, stream, 32363), _scrambled(seed, stream, 31727)
        self._c = _scrambled(seed, stream, 31657)

    def random(self) -> float:
        """A number from 0 up to, but not including, 1."""
        return self._next() / self._RANGE

    def uniform(self, low: float, high: float) -> float:
        return low + (high - low) * self._next() / self._RANGE

    def randrange(self, start: int, stop: int | None = None) -> int:
        if stop is None:
            start, stop = 0, start
        return start + self._next() * (stop - start) // self._RANGE

    def randint(self, low: int, high: int) -> int:
        return self.randrange(low, high + 1)

    def choice(self, options: Sequence[Any]) -> Any:
        return options[self.randrange(len(options))]

    def array(self, count: int) -> Array:
        """So many numbers from 0 up to 1."""
        # A board would be slow to draw each one, so this scrambles their indices all at once.
        words = np.arange(count, dtype=np.uint16)
        high = np.frombuffer(words, dtype=np.uint8)[1::2]
        for _ in range(6):
            words += self._next()
            words *= 25173
            words += high
        numbers = floats(words)
        numbers /= 65536
        return numbers

    def _next(self) -> int:
        self._a, self._b = self._a * 157 % 32363, self._b * 146 % 31727
        self._c = self._c * 142 % 31657
        return (self._a - self._b + self._c) % self._RANGE


def _scrambled(seed: int, stream: int, prime: int) -> int:
    """A state for one generator. Squaring keeps neighbouring seeds from giving related runs."""
    state = (seed % prime * 251 + 12345) % prime
    for _ in range(2):
        state = (state * state + stream) % prime
    return (state * state + seed) % prime or 1
