"""An effect's work space, in numpy's floats.

`Values` and `Levels` each hold a number for every pixel. Their steps change them in place, and
return them. The limits on their ranges are those of a board: here nothing overflows.
"""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from . import FLOAT, floats, np

if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from . import Array

_TABLE_SIZE = 2048
# Converting a Python number can cost more than the sum itself.
_ZERO, _HALF, _ONE = floats(0), floats(0.5), floats(1)
_TABLE_MASK = np.array(_TABLE_SIZE - 1, np.intp)
_LAP, _HALF_LAP = floats(_TABLE_SIZE), floats(_TABLE_SIZE // 2)


class Values:
    """Numbers from -2 up to 2. Turns and places may run past that, and wrap round."""

    def __init__(self, array: Array) -> None:
        self.array = array

    def load(self, values: Values, shift: float = 0) -> Values:
        """Become those values, plus `shift`."""
        np.add(values.array, shift, out=self.array)
        return self

    def fill(self, number: float) -> Values:
        self.array.fill(number)
        return self

    def add(self, values: Values) -> Values:
        self.array += values.array
        return self

    def add_levels(self, levels: Levels, weight: float) -> Values:
        """Add levels × weight, for a steady weight: a board rounds it to a 64th."""
        self.array += levels.array * weight
        return self

    add_finely = add_levels  # for a weight that moves; on a board it takes twice as long

    def cap(self, most: float) -> Values:
        np.minimum(self.array, most, out=self.array)
        return self

    def wrap(self) -> Values:
        """Keep only the fractions, from 0 up to 1."""
        self.array -= np.floor(self.array)
        return self


class Levels:
    """Numbers from 0 to 1. A board holds them to a 256th."""

    def __init__(self, array: Array) -> None:
        self.array = array

    def ramp(self, values: Values, dark: float = 0, full: float = 1, top: float = 1) -> Levels:
        """0 where the values are `dark`, `top` where they are `full`, and flat beyond those."""
        array = np.subtract(values.array, dark, out=self.array) if dark else values.array
        if full - dark != top:
            array = np.multiply(array, top / (full - dark), out=self.array)
        np.maximum(array, _ZERO, out=self.array)
        np.minimum(self.array, _ONE if top == 1 else top, out=self.array)
        return self

    def arch(self, values: Values, center: float, radius: float) -> Levels:
        """A parabola: 1 where the values are `center`, and 0 from `radius` away, at most 0.9."""
        array = np.subtract(values.array, center, out=self.array)
        array *= array
        return self._fall_off(min(radius, 0.9))

    def bump(self, values: Values, center: float, radius: float) -> Levels:
        """An arch with soft feet."""
        return self.arch(values, center, radius).square()

    def spot(self, points: tuple[Array, Array], x: float, y: float, radius: float) -> Levels:
        """A round bump among `Bench.points`, with a radius of at most 1.4."""
        array, down = np.subtract(points[0], x, out=self.array), points[1] - y
        array *= array
        down *= down
        array += down
        return self._fall_off(min(radius, 1.4)).square()

    def load(self, levels: Levels) -> Levels:
        self.array[:] = levels.array
        return self

    def times(self, levels: Levels) -> Levels:
        self.array *= levels.array
        return self

    def square(self) -> Levels:
        self.array *= self.array
        return self

    def invert(self) -> Levels:
        np.subtract(_ONE, self.array, out=self.array)
        return self

    def scale(self, gain: float) -> Levels:
        """Multiply, but go no higher than 1."""
        array = self.array
        array *= gain
        if gain > 1:
            np.minimum(array, _ONE, out=array)
        return self

    def lift(self, floor: float) -> Levels:
        """Run from `floor` to 1, in place of from 0."""
        self.array *= 1 - floor
        self.array += floor
        return self

    def lighten(self, levels: Levels) -> Levels:
        np.maximum(self.array, levels.array, out=self.array)
        return self

    def overtake(self, levels: Levels, places: Values, place: float) -> None:
        """`lighten`, and put `place` into `places` wherever `levels` are the brighter."""
        np.putmask(places.array, levels.array > self.array, place)
        self.lighten(levels)

    def _fall_off(self, radius: float) -> Levels:
        array = self.array  # of squared distances
        array *= -1 / (radius * radius)
        array += _ONE
        np.maximum(array, _ZERO, out=array)
        return self


class Table:
    """One lap of a palette, as a word for each pixel and as a row of floats for each channel."""

    def __init__(self, laps: Sequence[float], channels: Sequence[Sequence[int]]) -> None:
        at = np.arange(_TABLE_SIZE) / _TABLE_SIZE
        self.rows = floats([np.floor(np.interp(at, laps, each) + 0.5) for each in channels])
        # numpy picks out four bytes several times as fast as three.
        padded = np.zeros((_TABLE_SIZE, 4), np.uint8)
        padded[:, :3] = self.rows.T
        self.words = padded.view(np.uint32).ravel()


class Bench:
    def __init__(self, count: int) -> None:
        self._count = count
        self._frame, self._words = np.empty(3 * count, np.uint8), np.empty(count, np.uint32)
        self._channels = [self._frame[at::3] for at in range(3)]
        self._word_channels = [self._words.view(np.uint8)[at::4] for at in range(3)]

    @classmethod
    def of(cls, count: int) -> Bench:
        """The bench for so many pixels.

        On a board all effects share it, and the values and levels that it lends. So those hold
        nothing from one frame to the next.
        """
        return cls(count)

    def values(self, how_many: int) -> list[Values]:
        return [Values(np.zeros(self._count, FLOAT)) for _ in range(how_many)]

    def levels(self, how_many: int) -> list[Levels]:
        return [Levels(np.zeros(self._count, FLOAT)) for _ in range(how_many)]

    def borrow(self, numbers: Array) -> Array:
        """A copy of floats. A board lends the memory, until the next call or the next frame."""
        return numbers.copy()

    def keep(self, numbers: Array) -> Values:
        """Floats as values of the caller's own, which are only to be read."""
        return Values(floats(numbers))

    def keep_each(
        self, formula: Any, *columns: Any, as_levels: bool = False, spare: Any = None
    ) -> Any:
        """Keep `formula(*columns)`. A board works it out a few pixels at a time, to save memory.

        In the dict `spare`, a board keeps the memory of one set of values and one of levels. The
        next call with that dict writes over them.
        """
        return (self.keep_levels if as_levels else self.keep)(formula(*columns))

    def keep_levels(self, numbers: Array) -> Levels:
        """The same for levels. The floats are held between 0 and 1."""
        return Levels(np.minimum(np.maximum(floats(numbers), _ZERO), _ONE))

    def points(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Coordinates from 0 to 1, for `Levels.spot`."""
        return x, y

    def to_floats(self, numbers: Values | Levels) -> Array:
        return numbers.array.copy()

    def to_bytes(self, levels: Levels) -> Array:
        return (levels.array * 255 + _HALF).astype(np.uint8)

    table = staticmethod(lru_cache(maxsize=64)(Table))

    def take_back(self, table: Table) -> None:
        """A board keeps a table's memory for the next, which might find no hole large enough."""

    def color(
        self,
        table: Table,
        places: Values | Levels,
        cyclic: bool,
        levels: Levels | None,
        sparse: bool,
    ) -> Array:
        """A frame of the colours at the places. It holds until the bench's next frame.

        `sparse` says that most levels are 0, so that a board does better to colour only the rest.
        """
        index = (places.array * (_LAP if cyclic else _HALF_LAP)).astype(np.intp)
        index &= _TABLE_MASK
        if levels is None:
            table.words.take(index, 0, self._words, "clip")
            return self._interleave(self._word_channels)
        rows = table.rows.take(index, 1, None, "clip")
        rows *= levels.array
        return self._rounded(rows)

    def shade(self, rgb: Sequence[int], levels: Levels | None) -> Array:
        """The same for one colour."""
        if levels is None:
            return self._interleave(rgb)
        return self._rounded(floats(rgb).reshape(3, 1) * levels.array)

    def _rounded(self, rows: Array) -> Array:
        rows += _HALF
        return self._interleave(rows.astype(np.uint8))

    def _interleave(self, rows: Any) -> Array:
        red, green, blue = self._channels
        red[:], green[:], blue[:] = rows[0], rows[1], rows[2]
        return self._frame
