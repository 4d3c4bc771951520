"""The base of effects made of a few things that come and go: drops, meteors, rockets, balls."""

from __future__ import annotations

from .._base import checks
from ..effect import LOOP
from .built_in import Seeded

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._base.checks import Color
    from .._base.dice import Dice
    from .._kit import Levels
    from .colorist import Painted, Recipe
    from .shape import Shape

    Lit = tuple[float | None, Levels]  # a thing's place in the palette, if any, and its levels
    Thing = Callable[[float], Lit]  # it takes its age, from 0 to 1

_MOST = 64


class Swarm(Seeded):
    """`count` things, each of which lives for one period, and is then replaced.

    Each comes from the seed and its own number alone, so a picture depends only on the time.
    The brightest thing on a pixel gives it its colour.
    """

    _default_count = 3
    _dims_itself = _is_sparse = True
    _gain = 1.0  # more than 1 gives things a solid core

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        count: int | None = None,
        **options: Any,
    ) -> None:
        self._count = checks.whole(
            "count", self._default_count if count is None else count, 1, _MOST
        )
        super().__init__(pixel_object, speed, color, **options)

    def _spawn(self, shape: Shape, dice: Dice, slot: int, spare: Any) -> Thing:
        """A new thing. It may use the bench's first two levels.

        It is made in mid-show, when a board may have no hole for a number for every pixel. So it
        gives `spare` to `keep_each`, and takes over the memory of the thing that it replaces.
        """
        raise NotImplementedError

    def _prepare(self, shape: Shape) -> Recipe:
        count, roll = self._count, self._dice().roll
        head_starts = [(slot + roll(0, 0.6)) / count for slot in range(count)]
        numbers = [-1] * count
        things: list[Any] = [None] * count
        spares: list[Any] = [{} for _ in range(count)]
        (places,), levels = shape.bench.values(1), shape.bench.levels(3)[2]

        def recipe(t: float) -> Painted:
            is_first = True
            for slot in range(count):
                lives = t + head_starts[slot]
                number = int(lives) % LOOP * _MOST + slot
                if numbers[slot] != number:
                    things[slot], numbers[slot] = None, -1  # its memory goes to the next
                    try:
                        things[slot] = self._spawn(
                            shape, self._dice(number + 1), slot, spares[slot]
                        )
                    except MemoryError:
                        if not any(things):  # else the show goes on without this one
                            raise
                    numbers[slot] = number
                if not things[slot]:
                    continue
                place, level = things[slot](lives % 1)
                if is_first:
                    is_first = False
                    levels.load(level)
                    places.fill(place or 0)
                elif place is None:
                    levels.lighten(level)
                else:
                    levels.overtake(level, places, place)
            return places, levels if self._gain == 1 else levels.scale(self._gain)

        return recipe
