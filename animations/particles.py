"""The base of effects made of a few things that come and go: drops, meteors, rockets, balls."""

from __future__ import annotations

from . import _checks as checks
from ._math import LOOP
from ._random import Random
from .effect import Effect, Option

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .layout import Layout

_MOST = 64
_TRIGGERED = 6  # so many can live at once. One more takes the place of the oldest.


class Particle:
    """A place for one thing after another, each of which lives for a period.

    Its methods are functions of `t`, which fields take. Each life comes from the seed and its own
    number alone, so a picture depends only on the time. `slot` is its number among the others.
    """

    is_triggered = False

    def __init__(self, at: Layout, seed: int, slot: int, head_start: float) -> None:
        self._at, self._seed, self.slot, self._head_start = at, seed, slot, head_start
        self._life = -1

    def age(self, t: float) -> float:
        """From 0 at its birth to 1. One that waits for a trigger is at 1."""
        return (t + self._head_start) % 1

    def pixel(self, t: float) -> int:
        """The pixel that this life is about: a random one, or the one that it was triggered at."""
        self._renew(t)
        return self._pixel

    def point(self, t: float) -> tuple[float, float, float]:
        """That pixel's x, y and z."""
        self._renew(t)
        return self._point

    def luck(self, t: float, which: int = 0) -> float:
        """One of this life's three random numbers, from 0 up to 1."""
        self._renew(t)
        return self._luck[which]

    def _renew(self, t: float) -> None:
        life = int(t + self._head_start) % LOOP
        if life != self._life:
            self._be_born(life, None)

    def _be_born(self, life: int, pixel: int | None) -> None:
        random = Random(self._seed, life * (_MOST + _TRIGGERED) + self.slot + 1)
        self._life, self._luck = life, (random.random(), random.random(), random.random())
        self._pixel = random.randrange(len(self._at)) if pixel is None else pixel
        point = [float(each[self._pixel]) / side + margin for each, side, margin in self._at._axes]
        self._point = point[0], point[1], point[2] if len(point) == 3 else 0.5


class _Triggered(Particle):
    is_triggered = True

    def __init__(self, at: Layout, seed: int, slot: int, births: list[Any]) -> None:
        super().__init__(at, seed, slot, 0)
        self._births, self._index = births, slot - _MOST

    def age(self, t: float) -> float:
        birth = self._births[self._index]
        if not birth:
            return 1.0
        passed = (t - birth[0]) % LOOP
        age = min(passed, LOOP - passed)  # `t` may run backward
        if age >= 1:
            self._births[self._index] = None
        return min(age, 1.0)

    def _renew(self, t: float) -> None:
        _, number, pixel = self._births[self._index] or (0, max(0, self._life), 0)
        if number != self._life:
            self._be_born(number, pixel)


class Particles(Effect):
    """An effect with `count` particles at once, to which `trigger` adds more."""

    count = Option("count", 3, 0, _MOST)
    flat_color = True
    _births: Any = None  # for each place for a triggered one: its `t`, its number and its pixel
    _triggers = 0
    _particles_key: Any = None

    def particles(self, at: Layout) -> list[Particle]:
        """For `prepare` to give each its light, or for `step` to draw each."""
        key = self.count, self._seed, bool(self._births)
        if key != self._particles_key:
            self._particles, self._particles_key = self._new_particles(at), key
        return self._particles

    def trigger(self, index: int) -> None:
        """Start one more, now, at this pixel."""
        count = len(self.layout)
        pixel = checks.whole("index", index, -count, count - 1) % count
        if not self._births:
            self._births = [None] * _TRIGGERED
            if self._method != "step":
                self._prepare_again()
        self._triggers = (self._triggers + 1) % (LOOP * _TRIGGERED)
        birth = self._t_at(self._clock.read()), self._triggers + 1, pixel
        self._births[self._triggers % _TRIGGERED] = birth

    def reset(self) -> None:
        """Go back to the start, with none that were triggered."""
        super().reset()
        if self._births:
            self._births[:] = [None] * _TRIGGERED

    def _release(self, whole: bool = True) -> None:
        super()._release(whole)
        if whole:
            self._particles, self._particles_key = [], None

    def _new_particles(self, at: Layout) -> list[Particle]:
        seed, count, random = self._seed, self.count, Random(self._seed)
        starts = [(slot + random.uniform(0, 0.6)) / count for slot in range(count)]
        all_of_them = [Particle(at, seed, slot, start) for slot, start in enumerate(starts)]
        if not count or self._births:
            self._births = births = self._births or [None] * _TRIGGERED
            all_of_them += [_Triggered(at, seed, _MOST + i, births) for i in range(_TRIGGERED)]
        return all_of_them
