"""The last resort of a playlist that is short of memory: it prepares each entry in its turn."""

from __future__ import annotations

from .._math import frames
from .._memory import unload

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .._paced import Player

# The modules that draw. The next entry may need none of them, and building its formula needs room.
_DRAWING = (
    "_canvas _canvas_pictures _canvas_shapes _lettering _palette_mapper _steps "
    + "gather_ulab mixer_ulab raster shading_ulab"
)


def begin(count: int) -> None:
    print("Playlist: memory is short, so each entry will be prepared when its turn comes.")
    try:
        from .._math import shading

        # Most entries need a table and a picture, which later might find no hole.
        for size in shading.TABLE_SIZE, count:
            frames.recycle(frames.Frame(size).pixels)
    except MemoryError:
        pass


def prepare(player: Player, reserve: int, acquire: Callable[[], None]) -> None:
    """An entry that does not fit beside the program's reserve may have that too, for its turn."""
    for size in reserve, 0:
        frames.forget()
        unload(_DRAWING)
        try:
            held: object = bytearray(size)
            player.acquire(False)
            unload()
            acquire()
            return
        except MemoryError:
            if not size:
                raise
        finally:
            held = None  # noqa: F841
        player.release()
