"""The board that the other stand-ins belong to, and a record of what they were asked to do.

Call `become` before importing any of them.
"""

import sys

sysname = "rp2040"
cpu_hz = 125_000_000
free_state_machines = 8
board_pins = ["GP" + str(number) for number in range(29)]
claimed = set()
writes = []  # (way, pin name, bytes) for each frame
recording = True
levels = {}  # of the digital pins
state_machines = []
buses = []
exit_handlers = []


class Pin:
    def __init__(self, name):
        self.name = name

    def __repr__(self):
        return "board." + self.name


class _OS:
    def uname(self):
        return (sysname, sysname, "10.0.0", "10.0.0", "a stand-in")


sys.modules["os"] = _OS()


def become(name, pins=("D5", "D6", "MOSI", "SCK")):
    global sysname, board_pins
    sysname, board_pins = name, pins


def claim(*pins):
    for pin in pins:
        if not isinstance(pin, Pin):
            raise TypeError("pin must be of type Pin, not " + type(pin).__name__)
        if pin.name in claimed:
            raise ValueError(pin.name + " in use")
    claimed.update([pin.name for pin in pins])


def release(*pins):
    for pin in pins:
        claimed.discard(pin.name)


def end_program():
    """What the firmware does after code.py: the exit handlers, latest first, then PIO's reset."""
    for handler in reversed(exit_handlers):
        handler()
    for machine in state_machines:
        machine.cut_short()


def record(way, pin, data):
    if recording:
        writes.append((way, pin.name, list(data)))
