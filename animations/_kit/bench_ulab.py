"""An effect's work space, in whole numbers. `bench_cpython` says what each step means."""

from __future__ import annotations

from array import array
from struct import pack_into

from . import FLOAT, blank, floats, np
from .words_ulab import ONE, Words, by_parts, pack_heap, word

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from . import Array

_benches: dict[int, Bench] = {}


class Values(Words):
    unit = ONE

    def __init__(self, count: int, spare: Words, other: Words) -> None:
        super().__init__(count)
        self.spare, self.other = spare, other

    def load(self, values: Values, shift: float = 0) -> Values:
        words = self.set(values.words)
        if shift:
            words += word(int(shift * ONE))
        return self

    def fill(self, number: float) -> Values:
        words = self.set()
        words += word(int(number * ONE))
        return self

    def add(self, values: Values) -> Values:
        self.words += values.words
        return self

    def add_levels(self, levels: Any, weight: float) -> Values:
        product = self.spare.set()
        product += levels.high
        product *= word(round(weight * (ONE / 255)))
        self.words += product
        return self

    def add_finely(self, levels: Any, weight: float) -> Values:
        self.add_product(levels.high, weight * (ONE / 255), self.spare, self.other)
        return self

    def cap(self, most: float) -> Values:
        words, mask = self.words, self.spare.set()
        words -= word(int(most * ONE))
        mask += self.sign
        words *= self.spare.sign  # the shortfall from the most
        words *= word(-1)
        words += word(int(most * ONE))
        return self

    def wrap(self) -> Values:
        whole = self.spare.set()
        whole += self.high
        whole *= word(4)  # which leaves the top two bits in its high byte
        self.spare.high *= word(64)
        self.high -= self.spare.high
        return self


class Kept:
    """Values or levels that are only read, and so need no views."""

    unit = ONE
    channels: list[Array]
    words: Array
    high: Array
    table: Any = None  # the one that `channels` were looked up in


class Bench:
    _spare_table: array | None = None

    def __init__(self, count: int) -> None:
        pack_heap(count)
        self._count = count
        # Buffers that are not in use at the same time share their memory.
        float_bytes = floats([0]).itemsize * count
        room = blank(max(5 * count, float_bytes) + 3 & ~3)
        self.spare, self.other = Words(count, room), Words(count, room[2 * count :])
        self._lent = np.frombuffer(room, dtype=FLOAT, count=count)
        self._entries = memoryview(self.other.words)
        self._values: list[Values] = []
        self._levels: list[Any] = []
        self._colors = array("I", bytes(float_bytes))
        self._channels = [each[:count] for each in _channels(self._colors, 4)]
        self.scratch = np.frombuffer(self._colors, dtype=FLOAT)  # free between frames
        self._frame, self._clear = room[2 * count : 5 * count], f"{3 * count}s"
        self._frame_channels = _channels(self._frame, 3)

    @classmethod
    def of(cls, count: int) -> Bench:
        if count not in _benches:
            _benches[count] = cls(count)
        return _benches[count]

    def values(self, how_many: int) -> list[Values]:
        while len(self._values) < how_many:
            self._values.append(Values(self._count, self.spare, self.other))
        return self._values[:how_many]

    def levels(self, how_many: int) -> list[Any]:
        from .levels_ulab import Levels

        while len(self._levels) < how_many:
            pack_heap(self._count)
            self._levels.append(Levels(self._count, self.spare, self.other))
        return self._levels[:how_many]

    def borrow(self, numbers: Array) -> Array:
        pack_into(f"{self._count * numbers.itemsize}s", self._lent, 0, numbers)
        return self._lent

    def keep(self, numbers: Array) -> Kept:
        return self.keep_each(_same, numbers)

    def keep_levels(self, numbers: Array) -> Kept:
        return self.keep_each(_same, numbers, as_levels=True)

    def keep_each(
        self, formula: Any, *columns: Any, as_levels: bool = False, spare: Any = None
    ) -> Kept:
        kept = Kept()
        if as_levels:
            kept.high = by_parts(lambda *part: _held(formula(*part)), columns, np.uint8, spare)
        else:
            kept.words = by_parts(lambda *part: _wrapped(formula(*part)), columns, np.uint16, spare)
        return kept

    def points(self, x: Array, y: Array) -> Any:
        from .levels_ulab import Points

        return Points(x, y)

    def to_floats(self, numbers: Any) -> Array:
        if numbers.unit == ONE and hasattr(numbers, "words"):
            return floats(np.frombuffer(numbers.words, dtype=np.int16)) / ONE
        return floats(numbers.high) / 255

    def to_bytes(self, levels: Any) -> Array:
        return levels.high

    def table(self, laps: Sequence[float], channels: Sequence[Sequence[int]]) -> array:
        table, stops = self._spare_table or array("I", range(512)), floats(laps)
        pack_into("2048s", table, 0, b"")
        for first in range(0, 512, 128):  # by parts, which need less memory
            at = np.linspace(first / 512, (first + 127) / 512, 128)
            for row, channel in zip(_channels(table, 4), channels):
                part = row[first : first + 128]
                part += np.array(np.interp(at, stops, floats(channel)), dtype=np.uint8)
        self._spare_table = None
        return table

    def take_back(self, table: array) -> None:
        self._spare_table = table

    def color(self, table: array, places: Any, cyclic: bool, levels: Any, sparse: bool) -> Array:
        if not isinstance(places, Kept):
            self._look_up(table, places, cyclic, levels if sparse else None)
            return self._dimmed(self._channels, levels)
        if places.table is not table:
            self._look_up(table, places, cyclic, None)
            places.table, places.channels = table, [each.copy() for each in self._channels]
        return self._dimmed(places.channels, levels)

    def shade(self, rgb: Sequence[int], levels: Any) -> Array:
        return self._dimmed(rgb, levels)

    def _look_up(self, table: array, places: Any, cyclic: bool, only_lit: Any) -> None:
        # The index is the top nine bits of a lap.
        spare, index = self.spare, self.other.set()
        laps, stretch = spare.set(places.words), (65536 if cyclic else 32768) // places.unit
        if stretch:
            laps *= word(stretch)
            laps += word(64)
            index += spare.high
        index += spare.high
        spare.high -= spare.high
        laps += laps
        index += spare.high
        # ulab cannot index by an array.
        colors, entries, at = self._colors, self._entries, 0
        try:
            lit = np.nonzero(only_lit.high)[0] if only_lit else None
        except MemoryError:
            lit = None  # looking them all up is slower, but takes no memory
        if lit is not None:
            for at in memoryview(lit) if len(lit) else ():  # an empty array has no buffer
                colors[at] = table[entries[at]]
        else:
            for entry in entries:
                colors[at] = table[entry]
                at += 1  # (enumerate would allocate)

    def _dimmed(self, channels: Sequence[Any], levels: Any) -> Array:
        pack_into(self._clear, self._frame, 0, b"")
        spare = self.spare
        for at in range(3):
            target, channel = self._frame_channels[at], channels[at]
            if not levels:
                target += channel
            else:
                product = spare.set()
                product += levels.high
                product *= word(channel) if isinstance(channel, int) else channel
                product += spare.high  # with this, >> 8 divides by 255
                product += word(128)
                target += spare.high
        return self._frame


def _same(numbers: Array) -> Array:
    return numbers


def _wrapped(numbers: Array) -> Array:
    words = numbers * 0.25  # ulab refuses to convert a number that does not fit
    words -= np.floor(words)
    words *= 65535
    return words


def _held(numbers: Array) -> Array:
    return np.clip(numbers, 0.0, 1.0) * 255


def _channels(pixels: Any, width: int) -> list[Array]:
    """Views of the reds, greens and blues of pixels that are `width` bytes each."""
    flat = np.frombuffer(pixels, dtype=np.uint8)
    return [flat[offset::width] for offset in range(3)]
