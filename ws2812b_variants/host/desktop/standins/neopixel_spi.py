"""Stands in for `neopixel_spi`, on top of WS2812B."""

from __future__ import annotations

from typing import Any

from .neopixel import GRB, GRBW, RGB, RGBW, NeoPixel

__all__ = ["GRB", "GRBW", "RGB", "RGBW", "NeoPixel_SPI"]


class NeoPixel_SPI(NeoPixel):
    """The part settles the waveform, so the four arguments that shape it go unused."""

    def __init__(
        self,
        spi: Any,
        n: int,
        *,
        frequency: int | None = None,
        reset_time: float | None = None,
        bit0: int | None = None,
        bit1: int | None = None,
        **settings: Any,
    ) -> None:
        super().__init__(spi, n, **settings)
