"""The LEDs at one moment, for the page."""

from __future__ import annotations

from typing import NamedTuple

from .placement import Points


class Snapshot(NamedTuple):
    strips: list[Points]  # the same list for as long as no LED moves
    rgb: bytes
    name: str
    fps: float
    current_ma: float
    budget_ma: float | None
