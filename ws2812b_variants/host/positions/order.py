"""The user's corrections to a chain: its order, its direction and the side it is seen from."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace

from . import ranges
from .errors import LayoutError, some
from .model import Chain, Options


def arrange(chain: Chain, options: Options) -> Chain:
    leds = chain.leds
    if options.order is not None:
        leds = [leds[index] for index in _indices(options.order, len(leds))]
    if options.reverse:
        leds = leds[::-1]
    if options.mirror:
        edges = min(led.x for led in leds) + max(led.x for led in leds)
        leds = [replace(led, x=round(edges - led.x, 9)) for led in leds]
    if options.flip:
        edges = min(led.y for led in leds) + max(led.y for led in leds)
        leds = [replace(led, y=round(edges - led.y, 9)) for led in leds]
    return replace(chain, leds=leds)


def _indices(order: str, count: int) -> list[int]:
    if order.lower().startswith("snake"):
        return _snake(order, count)
    runs = ranges.parse(order, "--order")
    rule = f"It takes each number from 0 to {count - 1} once."
    highest = max(max(run[0], run[-1]) for run in runs)
    if highest >= count:
        raise LayoutError(f"--order names LED {highest}. {rule}")
    indices = [index for run in runs for index in run]
    uses = Counter(indices)
    if repeated := [index for index in uses if uses[index] > 1]:
        raise LayoutError(f"--order repeats {some(ranges.spell(repeated))}. {rule}")
    if missing := [index for index in range(count) if index not in uses]:
        raise LayoutError(f"--order lacks {some(ranges.spell(missing))}. {rule}")
    return indices


def _snake(order: str, count: int) -> list[int]:
    match = re.fullmatch(r"snake:([1-9][0-9]{0,8})", order.lower())
    if not match or count % int(match[1]):
        raise LayoutError(
            f"--order snake:N takes the number of LEDs in a row, which must divide {count}."
        )
    length = int(match[1])
    rows = (range(start, start + length) for start in range(0, count, length))
    return [index for n, row in enumerate(rows) for index in (row[::-1] if n % 2 else row)]
