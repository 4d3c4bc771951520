"""Makes the firmware's table of names grow at a large program's first frame.

At about the 1,260th name the table takes 7.7 KB in one piece. Later in the show, when a first tween
or fade loads its code, the heap may have no such hole.
"""

from __future__ import annotations

import gc

_MOST_NAMES, _BETWEEN_LOOKS = 240, 60
_GROWTH, _HOLE = 7000, 8400  # bytes: the least by which it grows, and room for that and some names


def grow() -> None:
    try:
        bytearray(_HOLE)  # without such a hole, a full table would fail at the very next name
        for first in range(0, _MOST_NAMES, _BETWEEN_LOOKS):
            gc.collect()
            before = gc.mem_alloc()  # type: ignore[attr-defined]
            for number in range(first, first + _BETWEEN_LOOKS):
                hasattr(gc, str(number))  # the firmware keeps each name that is looked up
            if gc.mem_alloc() - before > _GROWTH:  # type: ignore[attr-defined]
                return
    except MemoryError:  # the program may never need so many names
        pass
