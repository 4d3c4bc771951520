"""Current limits over several strips. One limit may lie inside another, as in a MultiStrip."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple


class Limit(NamedTuple):
    pins: tuple[str, ...]
    budget_ma: float


def overall_ma(pins: Sequence[str], limits: Sequence[Limit]) -> float | None:
    """The most that the limits let these strips draw, or None if one of them has no limit."""
    most: dict[tuple[str, ...], float] = {(pin,): math.inf for pin in pins}  # by group of pins
    for limit in sorted(limits, key=lambda each: len(each.pins)):
        inside = [group for group in most if group[0] in limit.pins]
        if inside:
            merged = tuple(pin for group in inside for pin in group)
            most[merged] = min(limit.budget_ma, sum(most.pop(group) for group in inside))
    total = sum(most.values())
    return total if total < math.inf else None
