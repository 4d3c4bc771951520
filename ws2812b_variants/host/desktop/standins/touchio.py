"""Stands in for `touchio`. A pad is a button on the page."""

from __future__ import annotations

from ..inputs import Button
from ..pins import Device, Pin
from .digitalio import Pull

_TOUCHED = 4000


class TouchIn(Device):
    threshold = 100

    def __init__(self, pin: Pin, pull: Pull | None = None) -> None:
        super().__init__(pin)
        self._input = self._pad = Button(f"{pin.id} touch")

    @property
    def raw_value(self) -> int:
        return _TOUCHED * self._pad.is_pressed

    @property
    def value(self) -> bool:
        return self._pad.is_pressed
