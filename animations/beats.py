"""The base of effects that follow a beat."""

from __future__ import annotations

from ._math import LOOP
from .effect import Effect, Option

_LONG_AGO = 2.0  # periods


class OnBeat(Effect):
    """An effect that follows the beats of its `sound`. With none, it beats once a period.

    `beats` and `since_beat` are functions of `t`, which fields take.
    """

    sound = Option("sound", None, needs="beat")
    default_period = 0.5
    flat_color = True
    _count = 0
    _was_beat = False
    _beat_t: float | None = None

    def beats(self, t: float) -> int:
        """How many there have been. Like `t`, it starts again at 240."""
        return self._count if self._listen(t) else int(t)

    def since_beat(self, t: float) -> float:
        """The periods since the last one, up to 2."""
        if not self._listen(t):
            return t % 1
        passed = _LONG_AGO if self._beat_t is None else (t - self._beat_t) % LOOP
        passed = min(passed, LOOP - passed)  # `t` may run backward
        if passed >= _LONG_AGO:
            self._beat_t = None
        return min(passed, _LONG_AGO)

    def _listen(self, t: float) -> bool:
        """Tell whether there is a sound. Its `beat` may stay true for several frames."""
        sound = self.sound
        if sound and sound.beat and not self._was_beat:
            self._count, self._beat_t = (self._count + 1) % LOOP, t
        self._was_beat = bool(sound and sound.beat)
        return bool(sound)
