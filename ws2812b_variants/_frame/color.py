"""Gamma, white balance and the white die, for a line without dither."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    Stage = Callable[[bytearray], bytearray]  # its result holds until the next call

_WIDEST_BITMAP = 32_767


def correction(
    size: int, gains: Sequence[float], gamma: float, white_at: int | None
) -> Stage | None:
    """The stage for these settings, or None if they change nothing.

    `gains` are in wire order. `white_at` is the white die's place in a pixel, for `auto_white`.
    """
    if white_at is None:
        return _curves(size, gains, gamma)
    from .white import white_extractor

    # Light adds up only after gamma, and what the dies have in common is white only before
    # white balance.
    before, after = _curves(size, [1] * 4, gamma), _curves(size, gains, 1)
    levels = bytearray(size)
    extract_white = white_extractor(levels, white_at, 255)

    def correct(frame: bytearray) -> bytearray:
        memoryview(levels)[:] = before(frame) if before else frame
        extract_white()
        return after(levels) if after else levels

    return correct


def _curves(size: int, gains: Sequence[float], gamma: float) -> Stage | None:
    if gamma == 1 and min(gains) == 1:
        return None
    if min(gains) == max(gains):
        gains = gains[:1]
    tables = [
        bytes(int(255 * gain * (byte / 255) ** gamma + 0.5) for byte in range(256))
        for gain in gains
    ]
    if hasattr(bytes, "translate"):
        return by_translate(size, tables)
    # Each table for a bitmap takes 4 KB, so white balance's three go through a loop.
    if len(tables) == 1 and size <= _WIDEST_BITMAP:
        try:
            from .bitmap_table import by_bitmap

            return by_bitmap(size, tables[0])
        except (ImportError, MemoryError):
            pass  # the loop gives the same bytes, in less memory
    return by_loop(size, tables)


def by_translate(size: int, tables: list[bytes]) -> Stage:
    """`tables` has one table for all channels, or one for each."""
    if len(tables) == 1:
        return lambda frame: frame.translate(tables[0])

    def look_up(frame: bytearray) -> bytearray:
        out, step = bytearray(size), len(tables)
        for channel, table in enumerate(tables):
            out[channel::step] = frame[channel::step].translate(table)
        return out

    return look_up


def by_loop(size: int, tables: list[bytes]) -> Stage:
    """For boards. ulab cannot index by an array, and its `interp` is slower than a loop."""
    from .tables import look_up

    out = bytearray(size)
    return lambda frame: look_up(tables, frame, out)
