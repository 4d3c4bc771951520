"""The LEDs at one moment, for the page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .eye import Drive
from .placement import Points


class Snapshot(NamedTuple):
    strips: list[Points]  # the same list for as long as no LED moves
    rgb: bytes
    name: str
    fps: float
    current_ma: float
    budget_ma: float | None
    drive: Drive = Drive()
    parts: Sequence[tuple[str, float, float]] = ()  # pins, mA and budget, for limits on some strips
