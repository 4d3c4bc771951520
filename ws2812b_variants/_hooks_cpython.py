"""Lets `host/` watch and adjust the driver without patching its classes."""

from __future__ import annotations

from collections.abc import Callable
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


on_made: list[Callable[[Any], None]] = []  # each is called with every new WS2812B and MultiStrip
pixel_rules: PixelRules | None = None
default_dither = False  # for a strip that is not told whether to dither


def tell_made(pixels: Any) -> None:
    for hook in on_made:
        hook(pixels)
