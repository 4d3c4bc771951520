"""Smooth patterns that move, as sums of waves."""

from __future__ import annotations

import math

from .._kit import TURN, Waves
from ..effect import looping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._base.dice import Dice
    from .._kit import Array
    from .shape import Shape

_GOLDEN = 0.381966  # of a turn: directions this far apart never line up


def noise(
    shape: Shape,
    dice: Dice,
    crests: tuple[float, ...],
    height: float,
    churn: float,
    *,
    middle: float = 0,
    wind: tuple[float, float] = (0, 0),
    squash: tuple[float, float] = (1, 1),
    taper: Array | float = 1,
) -> Waves:
    """A pattern like clouds, which keeps mostly within `height` of `middle`.

    It has a wave for each number of `crests` across a 16 x 16 matrix. They change shape at the
    rate `churn`, and the `wind` carries them along. `squash` packs them closer in x and in y.
    A `taper` multiplies each pixel's height by a number of its own.
    """
    scale = shape.detail
    total = math.sqrt(sum(1 / each for each in crests))
    direction = dice.roll()
    waves = Waves(middle)
    for index, each in enumerate(crests):
        direction += _GOLDEN
        across, down = math.cos(direction * TURN), math.sin(direction * TURN)
        if shape.is_line:
            across, down = 0.7, 0
        across, down = across * each * squash[0], down * each * squash[1]
        start = dice.roll()
        own_rate = churn * dice.roll(0.6, 1.4) * (1 if index % 2 else -1)
        rate = across * wind[0] + down * wind[1] + own_rate
        share = 0.7 * height / math.sqrt(each) / total
        deep = each * math.cos(2.4 * index + 0.7)  # by no roll, which would change flat pictures
        turns = shape.slope(across * scale, down * scale, start, deep * scale)
        waves.add(turns, looping(rate), share, taper)
    return waves
