"""Curves that shape the pace of a fade or a transition."""

from __future__ import annotations

from . import checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

EASINGS = {
    "linear": lambda done: done,
    "ease_in": lambda done: done * done,
    "ease_out": lambda done: done * (2 - done),
    "ease_in_out": lambda done: done * done * (3 - 2 * done),
}


def glide(
    first: float, last: float, now_us: int, seconds: float, easing: str
) -> Callable[[int], float | None]:
    """A function of the time that moves from `first` to `last`, and then gives None."""
    ease = EASINGS[checks.choice("easing", easing, EASINGS)]
    length_us = checks.microseconds("seconds", seconds)

    def at(time_us: int) -> float | None:
        passed_us = time_us - now_us
        return (
            None if passed_us >= length_us else first + (last - first) * ease(passed_us / length_us)
        )

    return at
