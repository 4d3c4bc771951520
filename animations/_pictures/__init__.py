"""Pictures as frames in linear light, fitted to a grid. `film.Film` says what `load` returns."""

from __future__ import annotations

from .._memory import ON_BOARD, collect, unload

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
        unload("bmp card gif lzw on_board png reader rules")
