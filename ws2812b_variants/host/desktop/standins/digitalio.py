"""Stands in for `digitalio`. An input is a button on the page."""

from __future__ import annotations

from enum import Enum

from ..inputs import Button
from ..pins import Device, Pin

Direction = Enum("Direction", "INPUT OUTPUT")
DriveMode = Enum("DriveMode", "PUSH_PULL OPEN_DRAIN")
Pull = Enum("Pull", "UP DOWN")


class DigitalInOut(Device):
    _input: Button | None

    def __init__(self, pin: Pin) -> None:
        super().__init__(pin)
        self._label = pin.id
        self.drive_mode = DriveMode.PUSH_PULL
        self._driven = False
        self.switch_to_input()

    def switch_to_input(self, pull: Pull | None = None) -> None:
        self.direction, self.pull = Direction.INPUT, pull

    def switch_to_output(
        self, value: bool = False, drive_mode: DriveMode = DriveMode.PUSH_PULL
    ) -> None:
        self.direction, self.drive_mode, self.value = Direction.OUTPUT, drive_mode, value

    @property
    def direction(self) -> Direction:
        return Direction.INPUT if self._input else Direction.OUTPUT

    @direction.setter
    def direction(self, direction: Direction) -> None:
        if direction is Direction.INPUT:
            self._input = self._input or Button(self._label)
        elif self._input:
            self._input.close()
            self._input = None

    @property
    def value(self) -> bool:
        if not self._input:
            return self._driven
        # With no pull, the board has its own resistor, and that is nearly always a pull-up.
        return self._input.is_pressed == (self.pull is Pull.DOWN)

    @value.setter
    def value(self, value: bool) -> None:
        if self.direction is not Direction.OUTPUT:
            raise AttributeError("Cannot set the value of an input: call switch_to_output() first")
        self._driven = bool(value)
