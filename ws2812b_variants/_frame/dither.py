"""Dither: brightness, gamma, white balance and the limit as one product, rounded once.

Each pixel rounds up from a threshold of its own. So a still picture stays still, a change to one
pixel moves no other, and more light in never gives less out. A pixel's channels share their
threshold, so that a grey stays grey.
"""

from __future__ import annotations

import sys

from .dither_kernels import Kernel
from .limit import FULL, highest_level

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

_IS_EXACT = sys.implementation.name == "cpython"  # where one more try costs next to nothing

# Evenly spread along the chain, with no period that could make stripes.
# `python -m tests.dither_pattern` finds it.
PATTERN = bytes.fromhex(
    "cc46009e1754b678da2e90f26a09a745e35dbf9921fb73d5378b12b04fed65c72482de40a20460ba1c7c"
    "f69432d06ee829ab580d86d843b468fe2c9cc2158049f0a552e11f8eca713a07bd76f935ae5bd31a974d"
    "eb89c5276302a0dc3e7a10b856ce3092f46c22a9fc47c084e55e139ad6387405b150c82a8cee660b9d41"
    "e9bb7d1dd14aacf76f33a30e59df8f25c361ff87d93b16b577f153cb9508692da6e24481be36fa985cdd"
    "20af72114ec6f58a6d28eca13fd4641bb9850348aae7317bcf0c935723c175fda442148de039bc5f01d7"
    "709b2bef51b27e1ec906965ad23df867ad34ea8818c44b79db9f0f55b72ff391cd6226a80a6b3ce483"
)
_TIME_STEP = 159  # of 256: near the golden ratio, so that a few frames cover the range evenly
_LEAST_USE = 0.985  # of the budget, by a frame that is dimmed
_FAINTER = 0.94  # a step in the search for the faintest level that is lit


class Ditherer:
    """Takes the place of a line's `Limiter`. Its levels need not be whole numbers."""

    def __init__(
        self, line: Any, gains: Sequence[float], gamma: float, white_at: int | None, moves: bool
    ) -> None:
        self.line, self.gamma, self.moves = line, gamma, moves
        self.kernel = Kernel(line.size, gains, gamma, white_at)
        self.first = None  # the line's place in the pattern, once the kernel has that
        self.scale = self.total = 0.0
        self.steps = 100  # down to the last faintest level: the guess for the next search

    def limit(
        self, frame: bytearray, allowance: float, dimmer: float
    ) -> tuple[bytearray, float | None]:
        """The frame to send, and its total if that was worked out."""
        self.take(frame)
        size = len(frame)
        whole = self.kernel.whole() * self.scale if allowance < 255 * size else 0
        level: float = FULL
        if whole and whole + size > allowance:  # since every byte may round up
            allowance = allowance or 0.01

            def use_at(level: float) -> float:
                total = self.total_at(level)
                return total / allowance if total <= allowance else max(1.00001, total / allowance)

            level = fill_budget(use_at, whole / allowance, whole, self.line)
        elif dimmer == 1:
            self.kernel.round_at(self.scale)
            return self.dimmed(), None
        total = self.total if dimmer == 1 else self.dim(level, dimmer)
        return self.dimmed(), total

    def load(self, frame: bytearray) -> float:
        """About the frame's total, if it is not dimmed."""
        self.take(frame)
        return self.kernel.whole() * self.scale

    def total_at(self, level: float) -> float:
        self.kernel.round_at(self.scale * level / FULL)
        weigh = self.line.weigh
        self.total = weigh(self.dimmed()) if weigh else self.kernel.total()
        return self.total

    def dim(self, level: float, dimmer: float) -> float:
        """Go on from the limit's level to the dimmer's share of it, and return the total.

        If that share is black, and the dimmer is above 0, it takes the faintest level that is lit.
        """
        if not self.total_at(level * dimmer) and dimmer and self.total_at(level):

            def is_lit(steps: int) -> bool:
                return self.total_at(level * _FAINTER**steps) > 0

            self.steps = highest_level(is_lit, self.steps)
        return self.total

    def dimmed(self) -> bytearray:
        return self.kernel.dimmed()

    def take(self, frame: bytearray) -> None:
        line = self.line
        first = line.first
        if first != self.first:  # the pattern runs on through the lines of a MultiStrip
            self.first, n = None, line.size // len(line.order)
            start = first % len(PATTERN)
            self.kernel.set_pattern((PATTERN[start:] + PATTERN * (n // len(PATTERN) + 1))[:n])
            self.first = first
        if self.moves:
            self.kernel.move(_TIME_STEP)
        self.kernel.load(frame)
        self.scale = line.brightness**self.gamma


def fill_budget(use_at: Callable[[float], float], wanted: float, whole: float, line: Any) -> float:
    """Try levels until one is FULL and fits, or all but fills the budget, and return that one.

    It is always the last one tried. `use_at` gives the share of the budget that a level takes.
    `wanted` is about the share at FULL, where the total is about `whole`. `line` may be a group.
    """
    allowance = whole / wanted if whole and wanted else 1
    if _IS_EXACT:  # to within one step of one pixel
        slack = min(1 - _LEAST_USE, 2.5 / allowance)
        margin = slack / 2
    else:
        # A try takes a board milliseconds. So it takes any frame that uses enough of the budget,
        # idle current included, and aims a hundredth of a level short.
        idle = line.idle_ma * 255 / line.channel_ma
        slack = min(0.05, (1 - _LEAST_USE) * (1 + idle / allowance))
        margin = min(slack / 2, line.size / 300 / allowance)
    low, high = 0.0, 2.0 * FULL
    level = FULL * (1 - margin) / wanted if wanted > 1 else FULL
    stride = 0.25  # after three tries the steps grow, since the use may be flat for a long way
    while True:
        use = use_at(level)
        if use > 1:
            high = level
        elif level == FULL or use >= 1 - slack:
            return level
        else:
            low = level
        if high - low < high * slack / 8 or high < 1e-4:  # no level in between would be better
            if use > 1:
                use_at(low)
            return low
        step = ((1 - margin) / use - 1) * max(1, stride) if use else FULL
        level, stride = level * (1 + step), 2 * stride
        if not low < level < high:
            level = (low + high) / 2
        level = min(level, FULL)
