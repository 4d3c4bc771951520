"""Lets `host/` watch and adjust the driver without patching its classes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Protocol


class PixelRules(Protocol):
    """Converts what a program gives to its strips, and what it reads from them."""

    def color(self, value: Any) -> Any:
        """The colour to store for `value`."""

    def colors(self, value: Any, count: int, bpp: int) -> Any:
        """What to store in a slice of `count` pixels."""

    def read(self, found: Any, is_slice: bool) -> Any:
        """What the program gets for a pixel or a slice."""

    def scale(self, brightness: float) -> float:
        """The factor that a brightness stands for."""


# Each is called with every new WS2812B or MultiStrip, and the strips that it joins, if any.
on_made: list[Callable[[Any, Sequence[Any]], None]] = []
pixel_rules: PixelRules | None = None
default_dither = False  # for a strip that is not told whether to dither


def tell_made(pixels: Any, joined: Sequence[Any] = ()) -> None:
    for hook in on_made:
        hook(pixels, joined)
