"""The base of effects made of a few things that come and go: drops, meteors, rockets, balls."""

from __future__ import annotations

from . import _checks as checks
from ._math import LOOP
from ._random import Random
from .effect import Effect, Option

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_MOST = 64
_TRIGGERED = 6  # so many can live at once. One more takes the place of the oldest.


class Particle:
    """One thing, which lives for a period.

    age           from 0 at its birth up to 1
    pixel         a random one, or the one that it was triggered at
    luck          three random numbers from 0 up to 1
    slot          its number among the others
    is_triggered  whether `trigger` started it

    Its luck comes from the seed, its slot and the number of its life. So a picture depends only
    on the time.
    """

    def __init__(self, seed: int, slot: int, life: int, pixels: range, start: float) -> None:
        random = Random(seed, life * (_MOST + _TRIGGERED) + slot + 1)
        self.luck = random.random(), random.random(), random.random()
        self.pixel, self.age = random.choice(pixels), 0.0
        self.slot, self.is_triggered, self._life, self._start = slot, slot >= _MOST, life, start


class Particles(Effect):
    """An effect with `count` particles at once, to which `trigger` adds more."""

    count = Option("count", 3, 0, _MOST)
    flat_color = True
    steps_per_second = None
    _triggers = 0
    _triggered: list[Particle] = []
    _own: list[Particle] = []  # those that come by themselves
    _own_seed = 0

    def particles(self, t: float) -> Iterator[Particle]:
        """Those that are alive at this time, for `step` to draw."""
        # It is a generator, since the variables of those are not on a board's small stack.
        own, seed, count = self._own, self._seed, self.count
        if len(own) != count or seed != self._own_seed:
            own, random = [], Random(seed)
            for slot in range(count):
                start = (slot + random.uniform(0, 0.6)) / count
                own.append(Particle(seed, slot, -1, range(1), start))
            self._own, self._own_seed = own, seed
        for each in own:
            time = t + each._start
            if (life := int(time) % LOOP) != each._life:
                each = Particle(seed, each.slot, life, range(len(self._layout)), each._start)
                own[each.slot] = each
            each.age = time % 1
            yield each
        for each in self._triggered:
            passed = (t - each._start) % LOOP
            each.age = LOOP - passed if passed > LOOP / 2 else passed  # `t` may run backward
            if each.age < 1:
                yield each
            else:
                self._triggered = [other for other in self._triggered if other is not each]

    def trigger(self, index: int) -> None:
        """Start one more, now, at this pixel."""
        count = len(self._layout)
        pixel = checks.whole("index", index, -count, count - 1) % count
        self._triggers = number = (self._triggers + 1) % (LOOP * _TRIGGERED)
        slot, now = _MOST + number % _TRIGGERED, self._t_at(self._clock.read())
        born = Particle(self._seed, slot, number + 1, range(pixel, pixel + 1), now)
        self._triggered = self._triggered[1 - _TRIGGERED :] + [born]

    def reset(self) -> None:
        """Go back to the start, with none that were triggered."""
        super().reset()
        self._triggered = []

    def _release(self, whole: bool = True) -> None:
        super()._release(whole)
        self._own = []
