"""A run of colours.

A *lap* goes once round a cyclic palette, and there and back along any other.
"""

from __future__ import annotations

from ._base import checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence
    from typing import Any

    from ._base.checks import Color

_HARD_EDGE = 1e-5  # the gap put between two stops at one place


class Palette:
    """Colours spread evenly over the places from 0 to 1, and blended in between.

        Palette([0x000000, 0xFF2000, (255, 200, 40)])
        Palette([RED, GREEN, BLUE], cyclic=True)

    A cyclic palette blends its last colour into its first, and repeats past 1. Any other turns
    back at each end. So neither has a seam.
    """

    _places: Sequence[float] | None = None  # where they are not spread evenly

    def __init__(self, colors: Iterable[Color], *, cyclic: bool = False) -> None:
        self._colors = tuple(map(_packed, _listed(colors, "colors")))
        self._cyclic = bool(cyclic)

    @classmethod
    def from_stops(cls, stops: Iterable[tuple[float, Color]], *, cyclic: bool = False) -> Palette:
        """Colours at places of your choice. Two at one place make a hard edge.

        Palette.from_stops([(0, GREEN), (0.7, YELLOW), (1, RED)])
        """
        places: list[float] = []
        colors = []
        for stop in _listed(stops, "(place, color) stops"):
            if not isinstance(stop, (tuple, list)) or len(stop) != 2:
                raise ValueError(f"a stop must be (place, color), not {stop!r}")
            place = checks.number("a stop's place", stop[0], 0, 1)
            if places and place < places[-1]:
                raise ValueError(f"stops must be in order, but {place} follows {places[-1]}")
            places.append(place)
            colors.append(stop[1])
        palette = cls(colors, cyclic=cyclic)
        palette._places = places
        return palette

    @property
    def cyclic(self) -> bool:
        """Whether the last colour blends into the first."""
        return self._cyclic

    def color_at(self, place: float) -> tuple[int, int, int]:
        """The colour at one place: `pixels.fill(palettes.SUNSET.color_at(0.3))`."""
        lap = checks.number("place", place) * (1 if self._cyclic else 0.5)
        return shade_at(curves(self), lap, 1)


def curves(palette: Palette) -> tuple[tuple[float, ...], tuple[tuple[int, ...], ...]]:
    """The stops of one lap and a little more: their laps, and their reds, greens and blues."""
    colors, cyclic = list(palette._colors), palette.cyclic
    gaps = len(colors) if cyclic else max(1, len(colors) - 1)
    laps = list(palette._places or (index / gaps for index in range(len(colors))))
    if cyclic:
        laps, colors = [laps[-1] - 1] + laps + [laps[0] + 1], colors[-1:] + colors + colors[:1]
    else:
        laps = [place / 2 for place in laps]
        laps, colors = laps + [1 - lap for lap in laps[::-1]], colors + colors[::-1]
    for index in range(len(laps) - 2, -1, -1):
        laps[index] = min(laps[index], laps[index + 1] - _HARD_EDGE)
    return tuple(laps), tuple(tuple(c >> shift & 255 for c in colors) for shift in (16, 8, 0))


def shade_at(stops: Any, lap: float, level: float) -> tuple[int, int, int]:
    """The colour at one point of a palette's `curves`, times a level."""
    laps, channels = stops
    lap, after = min(max(lap % 1, laps[0]), laps[-1]), 1
    while laps[after] < lap:
        after += 1
    share = (lap - laps[after - 1]) / (laps[after] - laps[after - 1])
    red, green, blue = (
        int((each[after - 1] + (each[after] - each[after - 1]) * share) * level + 0.5)
        for each in channels
    )
    return red, green, blue


def _packed(color: Any) -> int:
    if type(color) is int and not color >> 24:
        return color
    red, green, blue = checks.rgb(color)
    return red << 16 | green << 8 | blue


def _listed(items: Any, what: str) -> list[Any]:
    one_color = isinstance(items, tuple) and len(items) in (3, 4)
    if one_color and all(isinstance(part, int) and part < 256 for part in items):
        raise TypeError(f"a palette needs a list of {what}, but {items} is one color")
    if isinstance(items, (str, int, float)) or items is None:
        raise TypeError(f"a palette needs a list of {what}, not {items!r}; or see palettes.LAVA")
    listed = list(items)
    if not listed:
        raise ValueError(f"the palette is empty: give it a list of {what}")
    return listed
