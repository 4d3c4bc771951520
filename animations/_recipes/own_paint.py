"""Checks the floats that a user's own `paint` gives, and hands them to the kit."""

from __future__ import annotations

import math

from .._base import checks
from .._kit import FLOAT, Bench, floats, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .colorist import Painted, Recipe


def recipe_for(effect: Any) -> Recipe:
    count, bench = len(effect.layout), Bench.of(len(effect.layout))
    source = f"{type(effect).__name__}.paint()"

    def checked(what: str, numbers: Any) -> Any:
        if not isinstance(numbers, np.ndarray):
            if isinstance(numbers, float) and math.isfinite(numbers):
                return float(numbers)
            return checks.number(f"the {what} from {source}", numbers)
        if numbers.shape != (count,):
            raise ValueError(
                f"{source} gave a {what} of shape {numbers.shape}: "
                + f"it needs one number for each of the {count} pixels"
            )
        if numbers.dtype != FLOAT:
            numbers = floats(numbers)
        if not math.isfinite(np.dot(numbers, numbers)):  # the quickest way to visit them all
            raise ValueError(
                f"{source} gave a {what} that is NaN or infinite: "
                + "look for a division by 0, or the root or log of a negative number"
            )
        return numbers

    def recipe(t: float) -> Painted:
        place, level = effect.paint(effect.layout, t), None
        if isinstance(place, tuple) and len(place) == 2:
            place, level = place[0], checked("level", place[1])
        place = checked("place", place)
        if isinstance(place, float):
            if isinstance(level, float):
                return place, min(max(level, 0.0), 1.0)
        else:
            place = bench.keep(place)
            if isinstance(level, float):
                level = np.full(count, level)
        return place, None if level is None else bench.keep_levels(level)

    return recipe
