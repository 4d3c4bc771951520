"""Puts each byte of a frame through a table, in a loop."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any


def look_up(tables: Sequence[Sequence[int]], frame: bytearray, out: Any) -> Any:
    """Fill `out`, and return it. There is one table for all channels, or one for each."""
    if len(tables) == 1:
        table, at = tables[0], 0
        for byte in frame:
            out[at] = table[byte]
            at += 1  # noqa: SIM113 (enumerate allocates for each byte)
    else:
        for channel, table in enumerate(tables):
            for at in range(channel, len(frame), len(tables)):
                out[at] = table[frame[at]]
    return out
