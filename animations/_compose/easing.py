"""The pace of a fade, a tween or a transition."""

from __future__ import annotations

from .. import _checks as checks

_CURVES = {
    "linear": lambda done: done,
    "ease_in": lambda done: done * done,
    "ease_out": lambda done: done * (2 - done),
    "ease_in_out": lambda done: done * done * (3 - 2 * done),
}


class Ease:
    """How far along something is, from 0 at its start to 1 at its end."""

    def __init__(self, start_us: int, seconds: float, easing: str, name: str = "seconds") -> None:
        self.curve = _CURVES[checks.choice("easing", easing, _CURVES)]
        self.start_us, self.length_us = start_us, checks.microseconds(name, seconds)

    def restart(self, start_us: int) -> None:
        self.start_us = start_us

    def at(self, now_us: int) -> float:
        passed_us = now_us - self.start_us
        if passed_us >= self.length_us:
            return 1.0
        return min(self.curve(max(0, passed_us) / self.length_us), 0.999999)
