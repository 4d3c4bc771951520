"""Random numbers that a seed repeats on every platform, without touching `random`'s own state."""

from __future__ import annotations

import random

from . import checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._kit import Array

_MASK = 0xFFFFFFFF


def seed_or_any(seed: int | None) -> int:
    return random.getrandbits(24) if seed is None else checks.whole("seed", seed)


class Dice:
    """Each `stream` of one seed is a run of numbers of its own."""

    def __init__(self, seed: int, stream: int = 0) -> None:
        self._count = _scramble(_scramble(seed) + stream)

    def roll(self, low: float = 0.0, high: float = 1.0) -> float:
        """A number from `low` up to, but not including, `high`."""
        self._count += 1
        return low + (high - low) * ((_scramble(self._count) >> 12) / (1 << 20))

    def rolls(self, numbers: Array) -> Array:
        """Fill floats from 0 up to 1, from a generator whose numbers stay small for a board."""
        state = 1 + self.below(32748)
        for at in range(len(numbers)):
            numbers[at] = state = state * 219 % 32749
        numbers /= 32749
        return numbers

    def below(self, limit: int) -> int:
        return int(self.roll() * limit)


def _scramble(value: int) -> int:
    for _ in range(3):
        value = (value * 0x2C9277B5 + 0x3779B1) & _MASK
        value ^= value >> 15
    return value
