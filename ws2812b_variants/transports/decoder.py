"""Reads a waveform pulse by pulse, as a part does."""

from __future__ import annotations

import sys

from .._plan.report import miss, short_reset
from .._plan.solver import Span, sheets

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._plan.solver import Sheet
    from .._values import Variant

_NIBBLES = [f"{value:04b}" for value in range(16)]
_LONG_INTEGERS = sys.implementation.name == "cpython"  # elsewhere they are slow, or missing


def decode(
    waveform: bytearray, clock_hz: float, part: Variant, fast: bool
) -> tuple[list[bytes], list[str]]:
    """The bytes between one latch and the next, and the faults. Each bit given is one cell."""
    cell_ns = 1e9 / clock_hz
    cells = _cells(waveform)
    rest_us = (len(cells) - len(cells.rstrip("0"))) * cell_ns / 1000
    faults = short_reset(rest_us, part)
    pause = "0" * (int(part.latch_us * 1000 / cell_ns) + 1)
    bursts = [burst.strip("0") for burst in cells.strip("0").split(pause) if "1" in burst]
    if len(bursts) > 1:
        faults.append(f"a pause of over {part.latch_us:g} us latched the frame part-way")

    threshold = ((part.t0h[1] or 0) + part.t1h[0]) / 2 / cell_ns
    latched = []
    bit_of: dict[str, str] = {}  # each distinct pulse, such as "1110"
    for burst in bursts:
        pulses = burst.replace("01", "0 1").split(" ")
        for pulse in set(pulses):
            bit_of[pulse] = "1" if pulse.count("1") > threshold else "0"
        latched.append(_packed("".join([bit_of[pulse] for pulse in pulses])))
    if not part.lenient:
        each = [_misses(bit_of, cell_ns, sheet) for sheet in sheets(part, fast)]
        faults += each[0] if all(each) else []
    return latched, faults


def _misses(bit_of: dict[str, str], cell_ns: float, sheet: Sheet) -> list[str]:
    found = set()
    for pulse, bit in bit_of.items():
        high, low = pulse.count("1"), pulse.count("0")
        limits = sheet.one if bit == "1" else sheet.zero
        checks = [(f"T{bit}H", high, limits.high)]
        if low:  # the low of a burst's last bit is the reset
            checks += [(f"T{bit}L", low, limits.low), ("period", high + low, limits.period)]
        for name, count, allowed in checks:
            found.add(miss(name, Span(count * cell_ns, count * cell_ns), allowed) or "")
    return sorted(text for text in found if text)


def _cells(waveform: bytearray) -> str:
    if _LONG_INTEGERS:
        return bin(int.from_bytes(b"\x01" + waveform, "big"))[3:]
    return "".join(_NIBBLES[byte >> 4] + _NIBBLES[byte & 15] for byte in waveform)


def _packed(bits: str) -> bytes:
    count = len(bits) // 8
    if _LONG_INTEGERS and count:
        return int(bits[: count * 8], 2).to_bytes(count, "big")
    return bytes(int(bits[8 * at : 8 * at + 8], 2) for at in range(count))
