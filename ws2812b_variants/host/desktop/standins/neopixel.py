"""Stands in for `neopixel`, on top of WS2812B."""

from __future__ import annotations

from typing import Any

from .... import BGR, GRB, GRBW, RGB, RGBW, WS2812B
from .. import pins

__all__ = ["BGR", "GRB", "GRBW", "RGB", "RGBW", "NeoPixel"]


class NeoPixel(WS2812B):
    """It takes only `neopixel`'s arguments, since a board would refuse the others."""

    def __init__(
        self,
        pin: Any,
        n: int,
        *,
        bpp: int = 3,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: str | tuple[int, ...] | None = None,
    ) -> None:
        super().__init__(
            pin,
            n,
            bpp=bpp,
            brightness=brightness,
            auto_write=auto_write,
            pixel_order=pixel_order,
            variant=pins.fitted,
        )
