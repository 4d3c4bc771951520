"""The bases of the effects in `effects/`."""

from __future__ import annotations

from .._base import memory
from .._base.dice import Dice, seed_or_any
from .._base.paced import warm_up
from ..effect import Effect
from .shape import shape_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.checks import Color
    from ..layout import Layout
    from .colorist import Recipe
    from .shape import Shape


class Shaped(Effect):
    """An effect that works out ahead, in floats, all that depends only on the layout.

    What is left for each frame is its *recipe*: a few steps on the values and levels of the kit.
    """

    _own_recipe: Recipe | None = None

    def paint(self, at: Layout, t: float) -> Any:
        """The picture in floats, for a subclass to build on."""
        bench = shape_of(self._layout).bench
        place, level = self._prepared()(t)
        place = place if isinstance(place, float) else bench.to_floats(place)
        return place if level is None else (place, bench.to_floats(level))  # type: ignore[arg-type]

    def _get_ready(self) -> None:
        if type(self).paint is not Shaped.paint:
            super()._get_ready()
        if not memory.is_short(len(self._layout)):
            try:
                warm_up(self)
            except MemoryError:  # its playlist may yet make room, and else its first frame will say
                self._rest()

    def _warm_up(self) -> None:
        super()._warm_up()  # the palette's table needs a large hole, and the recipe splits those
        self._prepared()

    def _prepare(self, shape: Shape) -> Recipe:
        raise NotImplementedError

    def _prepared(self) -> Recipe:
        self._own_recipe = self._own_recipe or self._prepare(shape_of(self._layout))
        return self._own_recipe

    def _make_recipe(self) -> Recipe:
        return self._prepared() if type(self).paint is Shaped.paint else super()._make_recipe()

    def _rest(self) -> None:
        super()._rest()
        self._own_recipe = None


class Seeded(Shaped):
    """An effect with chance in it, which one seed repeats."""

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        seed: int | None = None,
        **options: Any,
    ) -> None:
        self._seed = seed_or_any(seed)
        super().__init__(pixel_object, speed, color, **options)

    def _dice(self, stream: int = 0) -> Dice:
        """Dice that give the same numbers each time that they are asked for."""
        return Dice(self._seed, stream)
