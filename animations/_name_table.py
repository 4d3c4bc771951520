"""Makes the firmware's table of names grow at a large program's first frame.

At about the 1,260th name the table takes 7.7 KB in one piece. Later in the show, when a first tween
or fade loads its code, the heap may have no such hole.
"""

from __future__ import annotations

import gc

_MOST_NAMES, _BETWEEN_LOOKS, _GROWTH = 240, 20, 7000


def grow() -> None:
    for first in range(0, _MOST_NAMES, _BETWEEN_LOOKS):
        before = gc.mem_alloc()  # type: ignore[attr-defined]
        try:
            for number in range(first, first + _BETWEEN_LOOKS):
                hasattr(gc, str(number))  # the firmware keeps each name that is looked up
        except MemoryError:  # the program may never need so many names
            return
        if gc.mem_alloc() - before > _GROWTH:  # type: ignore[attr-defined]
            return
