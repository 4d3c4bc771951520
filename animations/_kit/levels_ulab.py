"""`Levels` in whole numbers, each in a word's high byte. `bench_cpython` says what steps mean."""

from __future__ import annotations

from . import floats, np
from .words_ulab import ONE, Words, by_parts, word

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import Array

_STEPS = 254  # from one side of a layout to the other, in `Points`


class Points:
    """Coordinates from the centre. From these, squared distances from any spot are a plain sum."""

    def __init__(self, x: Array, y: Array) -> None:
        self.x, self.y = (by_parts(_from_centre, [each], np.int8) for each in (x, y))
        self.squares = by_parts(_squares, (self.x, self.y), np.int16)


def _from_centre(places: Array) -> Array:
    return (places - 0.5) * _STEPS


def _squares(x: Array, y: Array) -> Array:
    return (floats(x) * x + floats(y) * y) * (ONE / _STEPS**2)


class Levels(Words):
    unit = 65536

    def __init__(self, count: int, spare: Words, other: Words) -> None:
        super().__init__(count)
        self._spare, self._other = spare, other

    def ramp(self, values: Any, dark: float = 0, full: float = 1, top: float = 1) -> Levels:
        if dark < full:
            words, span = self.set(values.words), _span(full - dark)
            words -= word(int(full * ONE))
        else:
            words, span = self.set(), _span(dark - full)
            words -= values.words
            words += word(int(full * ONE))
        self._shortfall(words)
        words -= word(span)
        self._shortfall(words)
        return self._stretch(span, int(top * 65535))

    def arch(self, values: Any, center: float, radius: float) -> Levels:
        radius = radius if radius < 0.9 else 0.9
        ramp = self._spare
        ramp.set(self.ramp(values, center + radius, center - radius).words)
        words = self.set()
        words -= ramp.high
        words += word(255)
        words *= ramp.high
        words *= word(4)
        return self

    def bump(self, values: Any, center: float, radius: float) -> Levels:
        return self.arch(values, center, radius).times(self)

    def spot(self, points: Points, x: float, y: float, radius: float) -> Levels:
        x, y, span = x - 0.5, y - 0.5, _span(radius * radius if radius < 1.4 else 1.96)
        words = self.set(points.squares)
        self.add_product(points.x, x * (-2 * ONE / _STEPS), self._spare, self._other)
        self.add_product(points.y, y * (-2 * ONE / _STEPS), self._spare, self._other)
        words += word(int((x * x + y * y) * ONE) + 3 - span)  # with 3, rounding cannot pass the top
        self._shortfall(words)
        return self._stretch(span, 65535).times(self)

    def load(self, levels: Any) -> Levels:
        self.set()
        self.high += levels.high
        return self

    def times(self, levels: Any) -> Levels:
        old = self._spare
        old.set(self.words)
        words = self.set()
        words += old.high
        words *= old.high if levels is self else levels.high
        words += old.high  # so that 255 × 255 stays 255
        return self

    def square(self) -> Levels:
        return self.times(self)

    def invert(self) -> Levels:
        words = self.words
        words *= word(-1)
        words += word(-1)
        return self

    def scale(self, gain: float) -> Levels:
        words = self._widen()
        if gain <= 1:
            words *= word(int(gain * 256))
            words += word(128)
        else:
            most = max(1, round(255 / gain))
            words -= word(most)
            words *= self.sign  # the shortfall from the most, since the high byte is 0 or -1
            words *= word(-(65535 // most))
            words += word(65535 // most * most)
        return self

    def lift(self, floor: float) -> Levels:
        words, gain = self._widen(), int((1 - floor) * 256)
        words *= word(gain)
        words += word(65408 - 255 * gain)
        return self

    def lighten(self, levels: Any) -> Levels:
        lead = self._spare.set()
        lead += self.high
        lead -= levels.high
        gain = self._other.set(lead)
        gain *= self._spare.sign
        self.high += gain
        return self

    def overtake(self, levels: Any, places: Any, place: float) -> None:
        self.lighten(levels)  # which leaves -1 in the spare's high bytes, where levels are brighter
        change = self._other.set(places.words)
        change -= word(int(place * ONE))
        change *= self._spare.sign
        places.words += change

    def _widen(self) -> Array:
        """Move the levels into the low bytes."""
        self._spare.set(self.words)
        words = self.set()
        words += self._spare.high
        return words

    def _shortfall(self, words: Array) -> None:
        """Become max(-word, 0)."""
        mask = self._spare.set()
        mask += self.sign
        words *= self._spare.sign

    def _stretch(self, span: int, top: int) -> Levels:
        """Spread words that run up to `span`, so that they run up to `top`."""
        words, gain = self.words, top // span
        if top - gain * span < 512:
            words *= word(gain)
            return self
        more = self._spare.set()
        more += self.high
        more *= word(top % span * 256 // span)
        words *= word(gain)
        words += more
        return self


def _span(width: float) -> int:
    """In words. A short one is moved by up to 3%, to where a whole number stretches it."""
    span = int(width * (ONE - 0.1)) or 1
    return span if span > 4096 else 65535 // ((65535 + span // 2) // span)
