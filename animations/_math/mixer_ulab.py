"""Operations on whole frames, in place. They give the same bytes as those of `mixer_cpython`."""

from __future__ import annotations

from . import np
from .frames_ulab import Frame, Int16Buffer, scalar, workspace

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import Array


class Mixer:
    def __init__(self, count: int) -> None:
        self.spare = Frame.shared("spare", count)
        self.wide = Int16Buffer(4 * count, workspace("wide", 8 * count))
        self.channels = self.wide.values.reshape((count, 4)).transpose()

    def invert(self, frame: Frame, source: Frame) -> None:
        frame.fill()
        frame.bytes -= source.bytes
        frame.bytes += scalar(255)

    def darken(self, frame: Frame, other: Frame) -> None:
        excess = self.widened(other)
        excess -= frame.bytes
        excess *= self.wide.sign  # -1 where the other is less, and else 0
        frame.bytes -= excess

    def multiply(self, frame: Frame, other: Frame) -> None:
        product = self.widened(frame)
        product *= other.bytes
        self.store(frame)

    def scale(self, frame: Frame, weight: Any) -> None:
        self.widened(frame)
        self.weigh(weight)
        self.store(frame)

    def dim(self, frame: Frame, share: int) -> None:
        self.widened(frame)
        self.weigh(share)
        frame.fill()
        frame.bytes += self.wide.high

    def mix(self, frame: Frame, other: Frame, weight: Any) -> None:
        # This is frame × 255 + (other - frame) × weight, which may wrap round on its way.
        total = self.widened(other)
        total -= frame.bytes
        self.weigh(weight)
        total -= frame.bytes
        self.wide.high += frame.bytes
        self.store(frame)

    def brightest(self, frame: Frame, use: str = "weights") -> Array:
        count = frame.count
        lead = Int16Buffer.shared(0, count)
        result = np.frombuffer(workspace(use, count), dtype=np.uint8, count=count)
        result -= result
        for index in range(4):
            gap = lead.load()
            gap += result
            gap -= frame.bytes[index::4]
            gap *= lead.sign
            result += gap
        return result

    def widened(self, frame: Frame) -> Array:
        wide = self.wide.load()
        wide += frame.bytes
        return wide

    def weigh(self, weight: Any) -> None:
        if isinstance(weight, int):
            self.wide.values *= scalar(weight)
        else:
            self.channels *= weight

    def store(self, frame: Frame) -> None:
        """The frame becomes the wide values / 255, rounded."""
        wide = self.wide
        wide.values += scalar(128)
        wide.values += wide.high
        frame.fill()
        frame.bytes += wide.high


def pick(target: Any, source: Any, indices: Any) -> None:
    at = 0
    for index in indices:
        target[at] = source[index]
        at += 1  # noqa: SIM113 (enumerate would allocate)


def put(target: Any, source: Any, indices: Any) -> None:
    at = 0
    for index in indices:
        target[index] = source[at]
        at += 1  # noqa: SIM113
