"""Operations on whole frames of one size, in numpy. Each changes its first frame in place."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import np
from .frames_cpython import Frame

if TYPE_CHECKING:
    from . import Array

_LEVELS = [np.array(level, np.uint16) for level in range(257)]


class Mixer:
    """A *weight* is a level from 0 to 255, or an array of one for each pixel."""

    def __init__(self, count: int) -> None:
        self.spare = Frame(count)

    def invert(self, frame: Frame, source: Frame) -> None:
        """Become 255 - source."""
        np.invert(source.bytes, out=frame.bytes)

    def darken(self, frame: Frame, other: Frame) -> None:
        np.minimum(frame.bytes, other.bytes, out=frame.bytes)

    def multiply(self, frame: Frame, other: Frame) -> None:
        _store(frame, _product(frame, other.bytes))

    def scale(self, frame: Frame, weight: Any) -> None:
        _store(frame, _product(frame, _for_each_byte(weight)))

    def dim(self, frame: Frame, share: int) -> None:
        """Keep so many 256ths, rounded down."""
        frame.bytes[:] = _product(frame, _LEVELS[share]) >> 8

    def mix(self, frame: Frame, other: Frame, weight: Any) -> None:
        """Stay at a weight of 0, and become `other` at 255."""
        weight = _for_each_byte(weight)
        total = _product(frame, _LEVELS[255] - weight)
        total += _product(other, weight)
        _store(frame, total)

    def brightest(self, frame: Frame, use: str = "weights") -> Array:
        """Each pixel's highest channel, white included. On a board it is in this `use`'s memory."""
        red, green, blue = frame.channels
        return np.maximum(np.maximum(red, green), np.maximum(blue, frame.bytes[3::4]))


def _for_each_byte(weight: Any) -> Array:
    return _LEVELS[weight] if isinstance(weight, int) else weight.repeat(4)


def _product(frame: Frame, factor: Array) -> Array:
    wide = frame.bytes.astype(np.uint16)
    wide *= factor
    return wide


def _store(frame: Frame, wide: Array) -> None:
    wide += _LEVELS[127]
    wide //= _LEVELS[255]
    frame.bytes[:] = wide


def pick(target: Any, source: Any, indices: Any) -> None:
    """Each item of the target gets the source's item at its own index. All are typed buffers."""
    np.asarray(target)[:] = np.asarray(source).take(np.asarray(indices), mode="clip")


def put(target: Any, source: Any, indices: Any) -> None:
    """The reverse: each item of the source goes to its own index in the target."""
    np.asarray(target)[np.asarray(indices)] = source
