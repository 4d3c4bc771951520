"""A logic analyser for the tests. It shares neither code nor figures with the driver."""

import re
from itertools import groupby

ANY = float("inf")
_XL = {
    "T0H": (200, 350),
    "T1H": (650, 1000),
    "T0L": (1550, 30_000),
    "T1L": (1100, 30_000),
    "period": (1750, 35_000),
    "reset": (150_000, ANY),
}
SHEETS = {
    "XL_1615": _XL,
    "XL_3030": _XL,
    "XL_4020": _XL,
    "XL_3332": {
        "T0H": (300, 410),
        "T1H": (900, 1250),
        "T0L": (900, 20_000),
        "T1L": (300, 20_000),
        "period": (1200, ANY),
        "reset": (200_001, ANY),
    },
    "WS2812B_2020_V6": {
        "T0H": (220, 380),
        "T1H": (580, 1000),
        "T0L": (580, 1000),
        "T1L": (580, 1000),
        "period": (1250, ANY),
        "reset": (280_001, ANY),
    },
}
SHEETS |= {
    "XL_1010": SHEETS["XL_3332"],
    "XL_5050": {
        "T0H": (200, 350),
        "T1H": (550, 1200),
        "T0L": (550, 1200),
        "T1L": (200, 350),
        "period": (900, ANY),
        "reset": (80_000, ANY),
    },
    "WS2812B_2020": SHEETS["WS2812B_2020_V6"],
    "WS2812C_2020": SHEETS["WS2812B_2020_V6"],
    "SK6812": {
        "T0H": (150, 450),
        "T1H": (450, 750),
        "T0L": (750, 1050),
        "T1L": (450, 750),
        "period": (1100, 1400),
        "reset": (200_000, ANY),
    },
}
PARTS = list(SHEETS)
_XL_FAST = _XL | {"T0L": (250, ANY), "T1L": (250, ANY), "period": (1200, 1350)}


def limits(part, fast=False):
    return _XL_FAST if fast and SHEETS[part] is _XL else SHEETS[part]


def spi_runs(data, hz, gap=0):
    """[level, ns] for each stretch of MOSI. `gap` idle clocks hold the last bit of each byte."""
    bits = (f"{byte:08b}" for byte in data)
    cells = "".join(each + each[-1] * gap for each in bits)
    return [[int(run[0]), len(run) * 1e9 / hz] for run in re.findall("0+|1+", cells)]


def merged(runs):
    return [[level, sum(ns for _, ns in run)] for level, run in groupby(runs, lambda run: run[0])]


def read(runs, part, fast=False, resets=True):
    """The bytes of one frame. It fails on any pulse outside the sheet."""
    sheet = limits(part, fast)

    def check(name, ns):
        assert sheet[name][0] - 0.01 <= ns <= sheet[name][1] + 0.01, f"{name} is {ns:.1f} ns"

    assert runs[0][0] == runs[-1][0] == 0, "the line must start and end low"
    if resets:
        check("reset", runs[0][1])
        check("reset", runs[-1][1])
    highs, lows = [ns for _, ns in runs[1::2]], [ns for _, ns in runs[2:-1:2]]
    bits = "".join("1" if ns > 500 else "0" for ns in highs)
    for bit, high in set(zip(bits, highs)):
        check(f"T{bit}H", high)
    for bit, high, low in set(zip(bits, highs, lows)):
        check(f"T{bit}L", low)
        check("period", high + low)
    assert len(bits) % 8 == 0
    return int(bits, 2).to_bytes(len(bits) // 8, "big")


def grb(rgb):
    return bytes(rgb[at + channel] for at in range(0, len(rgb), 3) for channel in (1, 0, 2))


class Tap:
    """A transport that keeps the frames as bytes, and makes no waveform."""

    def __init__(self):
        self.frames = []
        self.closed = 0
        self.error = None

    def open(self, chain):
        from ws2812b_variants._values import Timing

        return Timing("a tap", chain.variant)

    def send(self, frame):
        if self.error:
            raise self.error
        self.frames.append(bytes(frame))

    def close(self):
        self.closed += 1
