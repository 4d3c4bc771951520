"""`MultiStrip`: several data lines as one pixel object."""

from __future__ import annotations

from ._frame.joined import Joined
from .driver import WS2812B

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


class MultiStrip:
    """Strips of any parts and transports, end to end, with one current budget.

    left, right = WS2812B(board.GP0, 300, variant=XL_1615), WS2812B(board.GP1, 200)
    pixels = MultiStrip(left, right, max_current_ma=2000)
    pixels.fill((255, 80, 0))

    `auto_write` starts true if it is on every strip. Showing one of the strips shows them all.
    """

    def __init__(self, *strips: WS2812B, max_current_ma: float | None = None) -> None:
        self._row = Joined(strips, WS2812B)
        self._line = self._row.share_budget(max_current_ma, self.show)
        self.auto_write = all(strip.auto_write for strip in strips)
        if (
            max_current_ma is not None and self._line.current_ma() > max_current_ma
        ):  # they were lit already
            self._line.send()
        self._mind_the_dark(True)

    # The lines together have the members of one line that these use.
    n = WS2812B.n
    current_ma = WS2812B.current_ma
    max_current_ma = WS2812B.max_current_ma
    gamma = WS2812B.gamma
    white_balance = WS2812B.white_balance
    dither = WS2812B.dither
    variant = WS2812B.variant
    _mind_the_dark: Any = WS2812B._mind_the_dark
    __enter__ = WS2812B.__enter__
    __exit__ = WS2812B.__exit__
    __repr__ = WS2812B.__repr__

    @property
    def bpp(self) -> int:
        """4 if any strip has a white channel, else 3."""
        return self._row.most("bpp")

    @property
    def brightness(self) -> float:
        """That of the brightest strip. Setting it sets them all."""
        return self._row.most("brightness")

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._draw(self._row.set_brightness, value)

    def show(self) -> None:
        """Send every line. If one fails, its error is raised after the others were sent."""
        self._line.send()

    def fill(self, color: Any) -> None:
        """Set every pixel to one colour."""
        self._draw(self._row.fill, color)

    def blit(self, rgb: Any, start: int = 0) -> None:
        """Set the pixels from `start` on, from three bytes each in RGB order."""
        self._draw(self._row.blit, rgb, start)

    def deinit(self) -> None:
        """Blank every strip and free its pin."""
        self._row.deinit()

    def __len__(self) -> int:
        return self._row.n

    def __getitem__(self, index: Any) -> Any:
        return self._row.get(index)

    def __setitem__(self, index: Any, value: Any) -> None:
        self._draw(self._row.set, index, value)

    def _draw(self, change: Callable[..., None], *arguments: Any) -> None:
        self._row.quietly(change, *arguments)
        if self.auto_write:
            self.show()
