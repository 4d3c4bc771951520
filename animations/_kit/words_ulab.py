"""16-bit words, and the few steps that ulab can take on them in place: +=, -= and *=.

There is no shift, so a view of the words' high bytes stands for `>> 8`. There is no comparison,
so the sign of a difference serves as a mask. Every port is little-endian.
"""

from __future__ import annotations

import gc
from array import array
from struct import pack_into

from . import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from . import Array

ONE = 16384  # in the words of `Values`
_MOST_AT_ONCE, _PART = 320, 96

_cell = array("i", (0,))
_word = np.frombuffer(_cell, dtype=np.int16)[:1]


def word(number: int) -> Array:
    """The low 16 bits, until the next call. Given a plain number, ulab would allocate for it."""
    _cell[0] = number
    return _word


def pack_heap(count: int) -> None:
    """Collect, so that what is made next fills the heap's small holes and spares the large ones."""
    if count > _MOST_AT_ONCE:
        gc.collect()


def by_parts(formula: Any, columns: Sequence[Array], dtype: Any, spare: Any = None) -> Array:
    """`formula(*columns)` as whole numbers, with no need for room for many floats at once."""
    count = len(columns[0])
    if count <= _MOST_AT_ONCE:
        try:
            return np.array(formula(*columns), dtype=dtype)
        except MemoryError:
            pass
    spare = {} if spare is None else spare
    if dtype not in spare:
        pack_heap(count)
        spare[dtype] = np.zeros(count, dtype=dtype)
    whole = spare[dtype]
    whole -= whole
    for at in range(0, count, _PART):
        part = whole[at : at + _PART]
        part += np.array(formula(*[each[at : at + _PART] for each in columns]), dtype=dtype)
    pack_heap(count)
    return whole


class Words:
    def __init__(self, count: int, room: Array = None) -> None:
        room = bytearray(2 * count) if room is None else room
        self.words = words = np.frombuffer(room, dtype=np.int16, count=count)
        self.high = np.frombuffer(words, dtype=np.uint8)[1::2]
        self.sign = np.frombuffer(words, dtype=np.int8)[1::2]  # the high bytes, signed
        self._format = f"{2 * count}s"

    def set(self, source: Any = b"") -> Array:
        """Copy words in, or else clear them, ten times as fast as ulab would. Returns the words."""
        pack_into(self._format, self.words, 0, source)
        return self.words

    def add_product(self, small: Array, factor: float, spare: Words, other: Words) -> None:
        """Add 8-bit numbers × a factor, whose whole part and fraction each take a pass."""
        fine = round(factor * 256)
        whole = (fine + 128) >> 8
        words, coarse = self.words, spare.set()
        coarse += small
        rest = other.set(coarse)
        coarse *= word(whole)
        rest *= word(fine - (whole << 8))
        words += coarse
        words += other.sign
