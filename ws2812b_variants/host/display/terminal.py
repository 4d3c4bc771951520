"""LEDs as coloured half blocks, kept at the foot of a terminal."""

from __future__ import annotations

import io
import sys
import threading
from collections import deque
from collections.abc import Callable
from contextlib import ExitStack, redirect_stderr, redirect_stdout
from functools import lru_cache
from itertools import groupby, product
from typing import Any

import numpy as np
from rich.color import Color, ColorSystem

from .console import Safe, write
from .picture import BOARD, as_seen

_LARGEST_PITCH = 4
_STRIP_ROW_GAP = 1.25
_DIMMEST_OF_256 = 48  # a channel below this is rounded to nothing
_REDRAW_SECONDS = 1 / 30

_PLAIN = "\x1b[0m"
_ERASE_RIGHT, _ERASE_BELOW = "\x1b[K", "\x1b[J"
_DOWN = "\x1bD"  # unlike a new line, it keeps the column
_UP = "\x1b[A"
_LEAVE = "\x1b7\x1b[?25l\x1b[?7l"  # save and hide the cursor, and do not wrap
_RETURN = "\x1b[?7h\x1b8\x1b[?25h"


def render(
    xy: np.ndarray, rgb: bytes, columns: int, rows: int, true_color: bool, gain: float = 1
) -> list[str]:
    """Return lines of text that fit. `xy` is in pitches. A character shows two stacked dots."""
    dots = _dots(xy, as_seen(rgb, gain), max(1, columns), max(1, rows) * 2) @ (1 << 16, 1 << 8, 1)
    lines = []
    for uppers, lowers in zip(dots[::2].tolist(), dots[1::2].tolist()):
        runs = (
            f"\x1b[38;{_code(upper, true_color)};48;{_code(lower, true_color)}m"
            + (" " if upper == lower else "▀") * len(list(run))
            for (upper, lower), run in groupby(zip(uppers, lowers))
        )
        lines.append("".join(runs) + _PLAIN)
    return lines


def _dots(xy: np.ndarray, colors: np.ndarray, width: int, height: int) -> np.ndarray:
    """A colour for each dot. Where LEDs share a dot, the brightest shows."""
    extent = xy.max(axis=0) + 1
    pitch = min(_LARGEST_PITCH, width / extent[0], height / extent[1])
    pitch = int(pitch) if pitch >= 1 else pitch
    side = max(1, int(pitch) - (pitch >= 3))
    x, y = np.minimum(np.floor(xy * pitch + 0.01), (width - side, height - side)).astype(int).T
    dots = np.tile(BOARD, ((y.max() + side + 1) // 2 * 2, x.max() + side, 1))
    order = np.argsort(colors.sum(axis=1), kind="stable")
    # A matrix looks best with no gaps, but a strip needs gaps so that its pixels can be counted.
    is_strip = (np.diff(np.unique(xy[:, 1])) >= _STRIP_ROW_GAP).all()
    for down, right in product(range(side), range(1 if is_strip and pitch == 2 else side)):
        dots[y[order] + down, x[order] + right] = colors[order]
    return dots


@lru_cache(maxsize=1 << 14)
def _code(packed: int, true_color: bool) -> str:
    rgb = packed.to_bytes(3, "big")
    if true_color:
        return "2;{};{};{}".format(*rgb)
    if min(rgb) < max(rgb) < _DIMMEST_OF_256:  # a dim LED must not look dark
        rgb = bytes(level * _DIMMEST_OF_256 // max(rgb) for level in rgb)
    return f"5;{Color.from_rgb(*rgb).downgrade(ColorSystem.EIGHT_BIT).number}"


class Footer:
    """Keeps `lines()` below whatever is printed, from a thread of its own.

    The cursor rests above them, at the end of the text. So a prompt works, and a resize that
    wraps the lines leaves no scraps.
    """

    def __init__(self, lines: Callable[[], list[str]]) -> None:
        self._lines = lines
        self._drawn: list[str] = []
        self._printed = _Printed()
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._keep_drawing, daemon=True)
        self._redirections = ExitStack()

    def open(self) -> None:
        self._terminal = sys.stdout
        printed: Any = Safe(self._printed)
        self._redirections.enter_context(redirect_stdout(printed))
        if sys.stderr.isatty():
            self._redirections.enter_context(redirect_stderr(printed))
        self._thread.start()

    def close(self) -> None:
        """Leave the lines as they last were, with the cursor below them."""
        self._closing.set()
        self._thread.join()
        self._redirections.close()
        lines = "".join(f"{line}\n" for line in self._lines())
        write(self._terminal, _ERASE_BELOW + self._printed.take() + ("\n" + lines if lines else ""))

    def draw(self) -> None:
        text, lines = self._printed.take(), self._lines()
        if text or lines != self._drawn:
            self._drawn = lines
            write(
                self._terminal,
                (_ERASE_BELOW + text if text else _ERASE_RIGHT)
                + _DOWN * len(lines)  # scrolls, if there is no room
                + _UP * len(lines)
                + _LEAVE
                + "".join(f"\r\n{_ERASE_RIGHT}{line}" for line in lines)
                + _ERASE_BELOW
                + _RETURN,
            )

    def _keep_drawing(self) -> None:
        while not self._closing.wait(_REDRAW_SECONDS):
            self.draw()


class _Printed(io.TextIOBase):
    """Holds text until the next drawing, so that the picture does not flicker."""

    def __init__(self) -> None:
        self._pieces: deque[str] = deque()

    def write(self, text: str) -> int:
        self._pieces.append(text)
        return len(text)

    def take(self) -> str:
        return "".join([self._pieces.popleft() for _ in range(len(self._pieces))])
