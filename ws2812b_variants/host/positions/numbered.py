"""A chain from a grid that holds the LEDs' numbers, as WLED's and xLights' do."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise

from . import ranges
from .errors import LayoutError, some
from .model import Chain, Led, Options


def chain(
    placed: dict[int, Led], first: int, line_of: Callable[[int], int | None], options: Options
) -> Chain:
    """`placed` has each LED by its number. `first` is the lowest number that the form has."""
    placed = dict(sorted(placed.items()))
    found = Chain(list(placed.values()), "cells")
    if missing := [number for number in range(first, max(placed)) if number not in placed]:
        listed = some(ranges.spell(missing))
        if options.gaps is None:
            after_gap = min(number for number in placed if number > missing[0])
            raise LayoutError(
                f"the map has LED {after_gap} but lacks {listed}. Use --gaps keep if the chain "
                "has such hidden LEDs, or --gaps close if it has not.",
                line_of(after_gap),
                "--gaps keep",
            )
        if options.gaps == "keep":
            found.leds = _with_hidden_leds(placed, first)
        fate = "placed between their neighbours" if options.gaps == "keep" else "dropped"
        found.notes.append(f"Indices that the map lacks were {fate}: {listed}")
    return found


def _with_hidden_leds(placed: dict[int, Led], first: int) -> list[Led]:
    """Spread the LEDs that have no cell evenly between their neighbours in the chain."""
    leds = [placed[min(placed)]] * (min(placed) + 1 - first)
    for (before, a), (after, b) in pairwise(placed.items()):
        for step in range(1, after - before + 1):
            share = step / (after - before)
            ends = zip((a.x, a.y, a.z or 0), (b.x, b.y, b.z or 0))
            x, y, z = (round(start + (end - start) * share, 3) for start, end in ends)
            leds.append(Led(x, y, z=None if a.z is None else z))
    return leds
