"""Pictures for `Picture`, as light for each pixel of a layout.

Each kind has `delays_ms`, one for each frame, and `frame(number)`. That gives the RGB bytes and,
if the picture has transparency, a byte for each pixel that is 255 where it is opaque.
"""

from __future__ import annotations

from .._kit import ON_BOARD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.cells import Cells


def load(path: str | None, cells: Cells) -> Any:
    if path is None:
        from .card import Card

        return Card(cells)
    try:
        with open(path, "rb") as file:
            start = file.read(4)
    except OSError:
        raise OSError(f"cannot read the picture {path}: check its name, and that it is there")
    if ON_BOARD:
        from .on_board import read
    else:
        from .pillow_cpython import read
    return read(path, start, cells)


def fitted(width: int, height: int, cells: Cells) -> tuple[int, int, int, int]:
    """The left, top, width and height of a picture that is as large as it can be, and whole.

    A small one grows only by a whole number, so that its dots stay equal.
    """
    scale = min(cells.width / width, cells.height / height)
    if min(cells.width, cells.height) == 1:  # a strip shows all of it, squeezed
        return 0, 0, cells.width, cells.height
    scale = int(scale + 1e-4) or scale
    across, down = max(1, round(width * scale)), max(1, round(height * scale))
    return (cells.width - across) // 2, (cells.height - down) // 2, across, down


def light(level: float) -> float:
    """The share of full light that a screen gives for a level from 0 to 1, by sRGB."""
    return level / 12.92 if level <= 0.04045 else ((level + 0.055) / 1.055) ** 2.4


def delay_ms(stated: float) -> int:
    """As in browsers, a GIF that states none, or next to none, shows ten frames a second."""
    return int(stated) if stated > 10 else 100


def damaged(path: str, cause: object) -> ValueError:
    return ValueError(f"cannot show {path} ({cause}): save it again as a BMP, PNG or GIF")
