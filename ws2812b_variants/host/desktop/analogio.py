"""Stands in for `analogio`. Every knob is half-way, and outputs go nowhere."""

from .pins import Device


class AnalogIn(Device):
    value = 1 << 15
    reference_voltage = 3.3


class AnalogOut(Device):
    value = 0
