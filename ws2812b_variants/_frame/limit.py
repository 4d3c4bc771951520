"""The current limit: it dims a frame to byte × level // 256, at the highest level that fits."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING or sys.implementation.name == "cpython":
    from collections.abc import Callable
    from typing import Any

    from .on_cpython import Bulk
else:
    try:
        from .on_ulab import Bulk
    except ImportError:
        from .plain import Bulk

FULL = 256


class Limiter(Bulk):
    """Keeps the frames of one line inside a budget."""

    _lost: float = 0  # what rounding down took from the total of the last frame that was dimmed

    def limit(self, line: Any, frame: bytearray) -> tuple[bytearray, float]:
        """The frame to send, and its total."""
        allowance = line.allowance
        whole = total = self.load(frame)
        if whole <= allowance:
            return frame, whole

        def fits(level: int) -> bool:
            nonlocal total
            # Rounding down takes less than 1 from each byte, so some levels need no count.
            if whole * level // FULL - len(frame) > allowance:
                return False
            total = self.total_at(level)
            return total <= allowance

        level = highest_level(fits, int((allowance + self._lost) * FULL // whole))
        self._lost = whole * level // FULL - total
        return self.dimmed(), total


def allowance_for(line: Any, budget_ma: float | None) -> float:
    """The highest total that keeps the line inside a budget."""
    if budget_ma is None:
        return 255 * line.size
    check_budget(budget_ma, line.idle_ma)
    # Count down from just above, so that rounding errs on neither side.
    most = min(255 * line.size, (budget_ma - line.idle_ma) * 255 / line.channel_ma)
    allowance, step = (most, most / 500_000) if line.weigh else (int(most + 1), 1)
    while allowance > 0 and line.draw_ma(allowance) > budget_ma:
        allowance -= step
    return max(0, allowance)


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


def highest_level(fits: Callable[[int], bool], guess: int) -> int:
    """The highest level under FULL that fits, or else 0. It is always the last one tried.

    The search strides away from the guess, then halves. A right guess takes two tries.
    """
    low, high, stride = 0, FULL - 1, 1
    level = min(guess + 1, high)
    while True:
        if not fits(level) and level:
            low, high, level = min(low, level - 1), level - 1, level - stride
        elif level == high:
            return level
        else:
            low, level = level, level + stride
        stride *= 2
        if not low < level <= high:
            level = (low + high + 1) // 2
