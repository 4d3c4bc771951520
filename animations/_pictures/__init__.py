"""Pictures as frames of light, fitted to a grid.

A film has `width`, `height`, `delays_ms`, `has_alpha` and `draw(number, pixels, alpha)`. That fills
an array("I") with 0xRRGGBB in row order and, if `has_alpha`, a bytearray with 255 where opaque.
"""

from __future__ import annotations

from .._kit import ON_BOARD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Size = tuple[int, int]

USUAL_DELAY_MS = 100


def load(source: Any, size: Size | None = None, frame_size: Size | None = None) -> Any:
    """The film of a path or a Pillow image, or for None the test card.

    It is fitted to `size`, if that is given. `frame_size` cuts a sprite sheet into frames.
    """
    if source is None:
        from .card import card

        return card(*(size or (8, 8)))
    if ON_BOARD:
        from .on_board import read
    else:
        from .pillow_cpython import read
    return read(source, size, frame_size)


def opened(path: str) -> Any:
    try:
        return open(path, "rb")
    except OSError:
        raise OSError(f"cannot read the picture {path}: check its name, and that it is there")


def fitted(picture: Size, grid: Size) -> tuple[int, int, int, int]:
    """The left, top, width and height of a picture that is as large as it can be, and whole.

    A small one grows only by a whole number, so that its dots stay equal.
    """
    if min(grid) == 1:  # a strip shows all of it, squeezed
        return 0, 0, grid[0], grid[1]
    # The scale is a fraction of whole numbers, since a board's floats round otherwise.
    side = 0 if grid[0] * picture[1] < grid[1] * picture[0] else 1
    over, under = grid[side], picture[side]
    if over > under:
        over, under = over // under, 1
    width, height = (max(1, (2 * each * over + under) // (2 * under)) for each in picture)
    return (grid[0] - width) // 2, (grid[1] - height) // 2, width, height


def corners(path: str, sheet: Size, frame: Size) -> list[Size]:
    """The top left corner of each frame of a sprite sheet, in rows."""
    if sheet[0] % frame[0] or sheet[1] % frame[1]:
        raise ValueError(
            f"{path} has {sheet[0]} x {sheet[1]} dots: give a frame_size that divides those"
        )
    return [(x, y) for y in range(0, sheet[1], frame[1]) for x in range(0, sheet[0], frame[0])]


def light(level: float) -> float:
    """The share of full light that a screen gives for a level from 0 to 1, by sRGB."""
    return level / 12.92 if level <= 0.04045 else ((level + 0.055) / 1.055) ** 2.4


def delay_ms(stated: float) -> int:
    """As in browsers, a GIF that states none, or next to none, shows ten frames a second."""
    return int(stated) if stated > 10 else USUAL_DELAY_MS


def damaged(path: str, cause: object) -> ValueError:
    return ValueError(f"cannot show {path} ({cause}): save it again as a BMP, PNG or GIF")
