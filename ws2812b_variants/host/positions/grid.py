"""A grid in words, such as 32x8,vertical,serpentine: the arguments of `Layout.grid`."""

from __future__ import annotations

import re
from typing import Any

from .model import Chain, Led

_SIZE = re.compile(r"(\d{1,4})[x×](\d{1,4})", re.IGNORECASE | re.ASCII)
_MOST_LEDS = 100_000
_SWITCHES = ("serpentine", "vertical", "panel_serpentine", "flip_x", "flip_y")
_WORDS = (
    "serpentine, vertical, rotate=90, flip-x, flip-y, panel=8x8, panel-serpentine "
    "and panel-rotate=0:180"
)


def is_grid(text: str) -> bool:
    return bool(_SIZE.fullmatch(text.partition(",")[0]))


def chain(text: str) -> Chain:
    from animations import Layout

    size, *words = text.split(",")
    try:
        width, height = _size(size)
        if width * height > _MOST_LEDS:
            raise ValueError(f"a grid here has at most {_MOST_LEDS:,} LEDs")
        layout = Layout.grid(width, height, **dict(map(_argument, words)))
    except ValueError as error:
        raise ValueError(f"--layout {text}: {error}") from None
    return Chain([Led(x, y) for x, y in layout.points], unit="")


def _size(text: str) -> tuple[int, int]:
    if not (found := _SIZE.fullmatch(text)):
        raise ValueError(f"give a size such as 8x8, not {text!r}")
    return int(found[1]), int(found[2])


def _argument(word: str) -> tuple[str, Any]:
    name, _, value = word.strip().replace("-", "_").partition("=")
    if name in _SWITCHES and not value:
        return name, True
    if name == "panel":
        return name, _size(value)
    if name == "rotate" and value.isdecimal():
        return name, int(value)
    if name == "panel_rotate" and all(map(str.isdecimal, value.split(":"))):
        return name, [int(each) for each in value.split(":")]
    raise ValueError(f"{word!r} is none of {_WORDS}")
