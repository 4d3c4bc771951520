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
# `python -m tests.dither_pattern` finds it. A board would keep hexadecimal text as well.
PATTERN = (
    b"\xcc\x46\x00\x9e\x17\x54\xb6\x78\xda\x2e\x90\xf2\x6a\x09\xa7\x45\xe3\x5d\xbf\x99\x21\xfb\x73"
    b"\xd5\x37\x8b\x12\xb0\x4f\xed\x65\xc7\x24\x82\xde\x40\xa2\x04\x60\xba\x1c\x7c\xf6\x94\x32\xd0"
    b"\x6e\xe8\x29\xab\x58\x0d\x86\xd8\x43\xb4\x68\xfe\x2c\x9c\xc2\x15\x80\x49\xf0\xa5\x52\xe1\x1f"
    b"\x8e\xca\x71\x3a\x07\xbd\x76\xf9\x35\xae\x5b\xd3\x1a\x97\x4d\xeb\x89\xc5\x27\x63\x02\xa0\xdc"
    b"\x3e\x7a\x10\xb8\x56\xce\x30\x92\xf4\x6c\x22\xa9\xfc\x47\xc0\x84\xe5\x5e\x13\x9a\xd6\x38\x74"
    b"\x05\xb1\x50\xc8\x2a\x8c\xee\x66\x0b\x9d\x41\xe9\xbb\x7d\x1d\xd1\x4a\xac\xf7\x6f\x33\xa3\x0e"
    b"\x59\xdf\x8f\x25\xc3\x61\xff\x87\xd9\x3b\x16\xb5\x77\xf1\x53\xcb\x95\x08\x69\x2d\xa6\xe2\x44"
    b"\x81\xbe\x36\xfa\x98\x5c\xdd\x20\xaf\x72\x11\x4e\xc6\xf5\x8a\x6d\x28\xec\xa1\x3f\xd4\x64\x1b"
    b"\xb9\x85\x03\x48\xaa\xe7\x31\x7b\xcf\x0c\x93\x57\x23\xc1\x75\xfd\xa4\x42\x14\x8d\xe0\x39\xbc"
    b"\x5f\x01\xd7\x70\x9b\x2b\xef\x51\xb2\x7e\x1e\xc9\x06\x96\x5a\xd2\x3d\xf8\x67\xad\x34\xea\x88"
    b"\x18\xc4\x4b\x79\xdb\x9f\x0f\x55\xb7\x2f\xf3\x91\xcd\x62\x26\xa8\x0a\x6b\x3c\xe4\x83"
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
