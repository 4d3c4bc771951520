"""The current model and the limit.

A frame draws n × idle_ma + Σ byte × channel_ma / 255. The limit dims it to one of 256 levels,
byte × level // 256, and takes the highest that fits.
"""

from __future__ import annotations

from .bulk import dimmer, total

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .._values.variant import Variant

FULL = 256


def check_budget(budget_ma: float, idle_ma: float) -> None:
    try:
        if idle_ma <= budget_ma < float("inf"):
            return
    except TypeError:
        pass
    raise ValueError(
        f"max_current_ma={budget_ma!r}: these pixels draw {idle_ma:g} mA when dark, "
        + "so give a number from that up, or None for no limit"
    )


class Limiter:
    """Keeps the frames of one line inside its budget."""

    def __init__(self, variant: Variant, n: int, size: int) -> None:
        self.idle_ma = round(n * variant.idle_ma, 6)  # so that 3 × 0.4 is no more than 1.2
        self.channel_ma = variant.channel_ma
        self.size = size
        self.budget_ma: float | None = None
        self.allowance = 255 * size  # the most that a frame's bytes may add up to
        self.dim: Callable[[bytearray, int], tuple[bytearray, int]] | None = None

    def current_ma(self, byte_sum: int) -> float:
        return self.idle_ma + byte_sum * self.channel_ma / 255

    def set_budget(self, budget_ma: float | None) -> None:
        allowance = 255 * self.size
        if budget_ma is not None:
            check_budget(budget_ma, self.idle_ma)
            self.dim = self.dim or dimmer(self.size)
            # Count down from just above, so that rounding errs on neither side.
            spare_ma = budget_ma - self.idle_ma
            allowance = int(min(allowance, spare_ma * 255 / self.channel_ma + 1))
            while allowance and self.current_ma(allowance) > budget_ma:
                allowance -= 1
        self.budget_ma, self.allowance = budget_ma, allowance

    def limit(self, frame: bytearray) -> tuple[bytearray, int]:
        """The frame to send, and the sum of its bytes."""
        byte_sum, allowance = total(frame), self.allowance
        if byte_sum <= allowance or self.dim is None:
            return frame, byte_sum
        dim = self.dim
        tries: dict[int, tuple[bytearray, int]] = {}

        def fits(level: int) -> bool:
            tries.clear()  # a try lasts only until the next
            tries[level] = _, dimmed_sum = dim(frame, level)
            return dimmed_sum <= allowance

        level = highest_level(fits, (allowance + self.size // 2) * FULL // byte_sum)
        return tries.get(level) or dim(frame, level)


def highest_level(fits: Callable[[int], bool], guess: int) -> int:
    """The highest level under FULL that fits, or 0. A right guess takes two tries, its own last."""
    low, high = 0, FULL - 1
    level, stride = max(1, min(guess + 1, high)), 1
    while low < high:
        if fits(level):
            low, level = level, level + stride
        else:
            high, level = level - 1, level - stride
        stride *= 2
        if not low < level <= high:
            level = (low + high + 1) // 2
    return low
