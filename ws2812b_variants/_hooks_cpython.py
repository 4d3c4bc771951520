"""Lets `host/` watch the driver without patching its classes."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

on_made: list[Callable[[Any], None]] = []  # each is called with every new WS2812B and MultiStrip


def tell_made(pixels: Any) -> None:
    for hook in on_made:
        hook(pixels)
