"""A radar screen."""

from __future__ import annotations

from .._recipes.built_in import Seeded
from ..palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape


_EDGE = 0.03  # of a turn, over which the beam comes on


class Radar(Seeded):
    """A beam that sweeps round, and leaves a glow and a few blips behind: `Radar(pixels)`."""

    _default_palette = Palette([0x00FF14, 0xC8FF78])
    _default_period = 3.0
    _dims_itself = True

    def _prepare(self, shape: Shape) -> Recipe:
        (fresh,), (glow, other) = shape.bench.values(1), shape.bench.levels(2)
        bench, dice = shape.bench, self._dice()
        bearing = bench.keep(shape.angle if shape.is_area else shape.along)
        marks = shape.slope(0, 0)
        for _ in range(int(shape.count**0.5 / 3)):
            marks[dice.below(shape.count)] = 1
        places, blips = bench.keep(marks), bench.keep_levels(marks)

        def recipe(t: float) -> Painted:
            fresh.load(bearing, -(t % 1)).wrap()  # 1 under the beam, 0 just ahead of it
            other.load(glow.ramp(fresh).square()).times(blips)
            glow.square().square().lighten(other)
            return places, glow.times(other.ramp(fresh, 1, 1 - _EDGE))

        return recipe
