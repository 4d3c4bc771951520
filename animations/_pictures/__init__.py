"""Pictures as frames in linear light, fitted to a grid. `film.Film` says what `load` returns."""

from __future__ import annotations

import gc
import sys

from .._math import ON_BOARD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Size = tuple[int, int]


def load(source: Any, size: Size | None = None, frame_size: Size | None = None) -> Any:
    """The film of a path or a Pillow image, or for None the test card.

    It is fitted to `size`, if that is given. `frame_size` cuts a sprite sheet into frames.
    """
    try:
        if source is None:
            from .card import card

            return card(*(size or (8, 8)))
        if ON_BOARD:
            collect()
            from .on_board import read
        else:
            from .pillow_cpython import read
        return read(source, size, frame_size)
    except MemoryError:
        raise MemoryError(
            f"Too little memory for {source or 'the test card'}: save it at the size that it is "
            + "shown, with fewer frames, or make the Picture before other effects"
        )
    finally:
        if ON_BOARD:
            _unload_readers()


def light(level: float) -> float:
    """The share of full light that a screen gives for a level from 0 to 1, by sRGB."""
    return level / 12.92 if level <= 0.04045 else ((level + 0.055) / 1.055) ** 2.4


def collect() -> None:
    """Call this before allocating long-lived objects, to limit fragmentation on a board."""
    if ON_BOARD:
        gc.collect()


def _unload_readers() -> None:
    for name in list(sys.modules):
        if name.startswith(__name__ + ".") and not name.endswith(".film"):
            del sys.modules[name]
            globals().pop(name[len(__name__) + 1 :], None)
