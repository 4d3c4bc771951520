"""Turns a frame into the bytes of an SPI transfer, in the quickest way at hand.

Each byte of the frame becomes `plan.cells` bytes. All the ways give the same ones.
"""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .._plan.spi import Plan

    Encode = Callable[[bytearray], None]

_WORTH_NUMPY = 400  # bytes; a shorter frame does not repay the import


def encoder(plan: Plan, transfer: bytearray) -> Encode:
    """Makes `encode(frame)`, which fills in the part of `transfer` between the resets."""
    if sys.implementation.name == "cpython":
        if plan.frame_size >= _WORTH_NUMPY and plan.cells <= 8:
            try:
                return with_numpy(plan, transfer)
            except ImportError:  # as on a 32-bit Pi that lacks OpenBLAS
                pass
        return with_translate(plan, transfer)
    try:
        return with_ulab(plan, transfer)
    except ImportError:
        return with_loop(plan, transfer)


def _expand(plan: Plan, value: int, bits: int) -> bytes:
    """The cells of a value's bits, the highest first."""
    zero, one = (
        "1" * bit.high_cells + "0" * bit.low_cells for bit in (plan.pattern.zero, plan.pattern.one)
    )
    cells = "".join(one if value >> at & 1 else zero for at in range(bits - 1, -1, -1))
    return bytes(int(cells[at : at + 8], 2) for at in range(0, len(cells), 8))


def _table(plan: Plan) -> bytes:
    return b"".join(_expand(plan, value, 8) for value in range(256))


def with_numpy(plan: Plan, transfer: bytearray) -> Encode:
    import numpy as np

    word = np.dtype(f"u{plan.cells}")
    look_up = np.frombuffer(_table(plan), word).take
    wide = np.frombuffer(transfer, word, plan.frame_size, plan.lead)

    def encode(frame: bytearray) -> None:
        look_up(np.frombuffer(frame, np.uint8), out=wide, mode="clip")

    return encode


def with_translate(plan: Plan, transfer: bytearray) -> Encode:
    cells, table = plan.cells, _table(plan)
    end = plan.lead + plan.frame_size * cells
    columns = [(slice(plan.lead + at, end, cells), table[at::cells]) for at in range(cells)]

    def encode(frame: bytearray) -> None:
        for places, column in columns:
            transfer[places] = frame.translate(column)

    return encode


def with_ulab(plan: Plan, transfer: bytearray) -> Encode:
    from ulab import numpy as np

    cells, zeros = plan.cells, _expand(plan, 0, 8)
    end = plan.lead + plan.frame_size * cells
    whole = np.frombuffer(transfer, dtype=np.uint8)
    columns = [whole[plan.lead + at : end : cells] for at in range(cells)]
    # A set bit adds a fixed amount to one byte of its cells.
    steps = []
    for bit in range(8):
        at = bit * cells // 8
        steps.append((columns[at], _expand(plan, 128 >> bit, 8)[at] - zeros[at]))
    scratch = bytearray(2 * plan.frame_size)
    wide = np.frombuffer(scratch, dtype=np.uint16)
    carries = np.frombuffer(scratch, dtype=np.uint8)[1::2]  # every port is little-endian

    def encode(frame: bytearray) -> None:
        rest, bits = wide, carries
        for at in range(cells):
            columns[at][:] = zeros[at]
        rest *= 0  # assigning to a slice would allocate a copy
        rest += np.frombuffer(frame, dtype=np.uint8)
        for column, amount in steps:
            rest *= 2  # shifts the next bit into the high byte
            bits *= amount
            column += bits
            bits *= 0

    return encode


def with_loop(plan: Plan, transfer: bytearray) -> Encode:
    nibbles = [_expand(plan, value, 4) for value in range(16)]
    lead, half = plan.lead, plan.cells // 2

    def encode(frame: bytearray) -> None:
        at = lead
        for byte in frame:
            middle = at + half
            transfer[at:middle] = nibbles[byte >> 4]
            at = middle + half
            transfer[middle:at] = nibbles[byte & 15]

    return encode
