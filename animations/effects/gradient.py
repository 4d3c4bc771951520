"""A palette that scrolls."""

from __future__ import annotations

from .._base import checks
from .._kit import fraction
from .._recipes.built_in import Shaped

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.checks import Color
    from .._recipes.colorist import Recipe
    from .._recipes.shape import Shape


class Gradient(Shaped):
    """The palette, laid along the pixels and scrolling. By default a rainbow.

        Gradient(pixels, palette=palettes.SUNSET, repeats=2)

    `repeats` is how many times the palette fits. On an area it moves toward `angle`, in degrees
    clockwise from the right.
    """

    _scrolls = True

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        repeats: float = 1,
        angle: float = 45,
        **options: Any,
    ) -> None:
        self._repeats = checks.number("repeats", repeats, 0, 1000)
        self._angle = checks.number("angle", angle)
        super().__init__(pixel_object, speed, color, **options)

    def _prepare(self, shape: Shape) -> Recipe:
        ahead = shape.toward(self._angle)
        places = shape.bench.keep_each(lambda part: fraction(part * self._repeats), ahead)
        (moved,) = shape.bench.values(1)
        return lambda t: (moved.load(places, 1 - t % 1), None)
