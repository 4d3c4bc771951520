"""What Linux and boards must agree on: a picture's place, light, frames, pace and errors."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import Size

USUAL_DELAY_MS = 100


def fitted(picture: Size, grid: Size) -> tuple[int, int, int, int]:
    """The left, top, width and height of a picture that is as large as it can be, and whole.

    A small one grows only by a whole number, so that its dots stay equal.
    """
    if min(grid) == 1:  # a strip shows all of it, squeezed
        return 0, 0, grid[0], grid[1]
    # The scale is a fraction of whole numbers, since a board's floats would round differently.
    side = 0 if grid[0] * picture[1] < grid[1] * picture[0] else 1
    over, under = grid[side], picture[side]
    if over > under:
        over, under = over // under, 1
    width, height = (max(1, (2 * each * over + under) // (2 * under)) for each in picture)
    return (grid[0] - width) // 2, (grid[1] - height) // 2, width, height


def corners(path: Any, sheet: Size, frame: Any) -> list[Size]:
    """The top left corner of each frame of a sprite sheet, in rows."""
    is_pair = isinstance(frame, (tuple, list)) and [type(each) for each in frame] == [int, int]
    if not is_pair or min(frame) < 1 or sheet[0] % frame[0] or sheet[1] % frame[1]:
        raise ValueError(
            f"frame_size must be a (width, height) that divides the {sheet[0]} x {sheet[1]} dots "
            + f"of {path}, not {frame!r}"
        )
    return [(x, y) for y in range(0, sheet[1], frame[1]) for x in range(0, sheet[0], frame[0])]


def light(level: float) -> float:
    """The share of full light that a screen gives for a level from 0 to 1, by sRGB."""
    return level / 12.92 if level <= 0.04045 else ((level + 0.055) / 1.055) ** 2.4


def delay_ms(stated: float) -> int:
    """As in browsers, a GIF that states none, or next to none, shows ten frames a second."""
    return int(stated) if stated > 10 else USUAL_DELAY_MS


def opened(path: Any) -> Any:
    try:
        return open(str(path), "rb")
    except OSError:
        raise OSError(f"cannot read the picture {path}: check its name, and that it is there")


def damaged(path: Any, cause: object) -> ValueError:
    return ValueError(f"cannot show {path} ({cause}): save it again as a BMP, PNG or GIF")
