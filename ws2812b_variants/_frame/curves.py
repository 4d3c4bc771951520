"""Gamma and white balance in 256ths of a level, for dither in whole numbers."""

from __future__ import annotations

from array import array

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

# Thresholds keep this far from 0 and from 256, which is more than whole-number products can be
# off by. So a whole level stays whole.
EDGE, SPAN = 3, 252


def curves(gains: Sequence[float], gamma: float) -> list[array]:
    """A table for each channel. Those that are alike are one."""
    tables = {}
    for gain in set(gains):
        levels = (round(65280 * gain * (byte / 255) ** gamma) for byte in range(256))
        tables[gain] = array("H", levels)
    return [tables[gain] for gain in gains]


def look_up(tables: list[array], frame: bytearray, out: array) -> None:
    if all(table is tables[0] for table in tables):
        table, at = tables[0], 0
        for byte in frame:
            out[at] = table[byte]
            at += 1  # noqa: SIM113 (enumerate allocates for each byte)
        return
    for channel, table in enumerate(tables):
        for at in range(channel, len(frame), len(tables)):
            out[at] = table[frame[at]]
