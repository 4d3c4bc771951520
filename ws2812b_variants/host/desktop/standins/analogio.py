"""Stands in for `analogio`. A knob is half-way until the page moves it. Outputs go nowhere."""

from ..inputs import Knob
from ..pins import Device, Pin


class AnalogIn(Device):
    reference_voltage = 3.3

    def __init__(self, pin: Pin) -> None:
        super().__init__(pin)
        self._input = self._knob = Knob(pin.id)

    @property
    def value(self) -> int:
        return self._knob.value


class AnalogOut(Device):
    value = 0
