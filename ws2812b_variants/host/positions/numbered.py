"""A chain from LEDs that have numbers, some of which may be missing."""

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
            found.leds = with_hidden_leds(placed, range(first, max(placed) + 1), 3)
        fate = "placed between their neighbours" if options.gaps == "keep" else "dropped"
        found.notes.append(f"Indices that the map lacks were {fate}: {listed}")
    return found


def with_hidden_leds(placed: dict[int, Led], numbers: range, decimals: int) -> list[Led]:
    """Spread the LEDs that have no place evenly between their neighbours in the chain.

    Those before the first placed LED, or after the last, take its place.
    """
    known = sorted(placed)
    leds = [placed[known[0]]] * (known[0] + 1 - numbers[0])
    for before, after in pairwise(known):
        a, b = placed[before], placed[after]
        for step in range(1, after - before):
            share = step / (after - before)
            ends = zip((a.x, a.y, a.z or 0), (b.x, b.y, b.z or 0))
            x, y, z = (round(start + (end - start) * share, decimals) for start, end in ends)
            leds.append(Led(x, y, z=None if a.z is None else z))
        leds.append(b)
    return leds + leds[-1:] * (numbers[-1] - known[-1])
