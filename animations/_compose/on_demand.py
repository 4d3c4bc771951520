"""The last resort of a playlist that is short of memory: it prepares each entry in its turn."""

from __future__ import annotations

from .._math import frames
from .._memory import unload

# The modules that draw. The next entry may need none of them, and building its formula needs room.
_DRAWING = (
    "_canvas _canvas_pictures _canvas_rings _canvas_shapes _lettering _palette_mapper _steps "
    "gather_ulab mixer_ulab raster rings_ulab shading_ulab"
)


def begin(count: int) -> None:
    print("Playlist: memory is short, so each entry will be prepared when its turn comes.")
    # Most entries need a table and a picture, which later might find no hole.
    frames.keep_spare(frames.TABLE_SIZE)
    frames.keep_spare(count)


def clear() -> None:
    """Make room for building the next entry's formula."""
    frames.forget()
    unload(_DRAWING)
