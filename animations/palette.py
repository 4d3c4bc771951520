"""Runs of colours."""

from __future__ import annotations

from . import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence
    from typing import Any

    from ._checks import Color


class Palette:
    """Colours spread evenly over the places from 0 to 1, and blended in between.

        Palette([0x000000, 0xFF2000, (255, 200, 40)])
        Palette([RED, GREEN, BLUE], cyclic=True)

    A cyclic palette blends its last colour into its first, and repeats past 1. Any other turns
    back at each end. So neither has a seam.
    """

    _places: Sequence[float] | None = None  # of the colours, where they are not spread evenly

    def __init__(self, colors: Iterable[Color], *, cyclic: bool = False) -> None:
        given = tuple(map(checks.packed, _listed(colors, "colors")))
        # The first colour is at 0 and the last at 1, or beyond those.
        self._colors = given + given[:1] if cyclic or len(given) == 1 else given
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
        if cyclic:
            palette = cls(colors[-1:] + colors + colors[:1], cyclic=True)
            palette._places = [places[-1] - 1] + places + [places[0] + 1, 3]
        else:
            palette = cls(colors[:1] + colors + colors[-1:])
            palette._places = [-1.0] + places + [2.0]
        return palette

    @property
    def cyclic(self) -> bool:
        """Whether the last colour blends into the first."""
        return self._cyclic

    def color_at(self, place: float) -> tuple[int, int, int]:
        """The colour at one place: `pixels.fill(palettes.SUNSET.color_at(0.3))`."""
        colors, places = self._colors, self._places
        try:
            share = place % 1 if self._cyclic else 1 - abs(place % 2 - 1)
            position = int(share * (len(colors) - 1 << 10))
        except (TypeError, ValueError, OverflowError):
            checks.number("place", place)
            raise
        index, weight = position >> 10, position & 1023
        if places:
            index = 0
            while places[index + 1] <= share:
                index += 1
            weight = int((share - places[index]) / (places[index + 1] - places[index]) * 1024)
        before = colors[index]
        after, rest = colors[index + 1] if weight else before, 1024 - weight
        return (
            (before >> 16) * rest + (after >> 16) * weight + 512 >> 10,
            (before >> 8 & 255) * rest + (after >> 8 & 255) * weight + 512 >> 10,
            (before & 255) * rest + (after & 255) * weight + 512 >> 10,
        )


def _listed(items: Any, name: str) -> list[Any]:
    one_color = isinstance(items, tuple) and len(items) in (3, 4)
    if one_color and all(isinstance(part, int) and part < 256 for part in items):
        raise TypeError(f"a palette needs a list of {name}, but {items} is one color")
    if isinstance(items, (str, int, float)) or items is None:
        raise TypeError(f"a palette needs a list of {name}, not {items!r}; or see palettes.LAVA")
    listed = list(items)
    if not listed:
        raise ValueError(f"the palette is empty: give it a list of {name}")
    return listed
