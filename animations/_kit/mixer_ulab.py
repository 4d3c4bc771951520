"""The steps of a blend, in place. They give the same bytes as those of `mixer_cpython`."""

from __future__ import annotations

from struct import pack_into

from .words_ulab import Words, word

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Array


class Mixer:
    def __init__(self, size: int) -> None:
        self._wide = Words(size)
        self._format = f"{size}s"

    def copy(self, frame: Array, source: Array) -> None:
        pack_into(self._format, frame, 0, source)

    def inverse(self, frame: Array, source: Array) -> None:
        self.copy(frame, b"")
        frame -= source
        frame += word(255)

    def darken(self, frame: Array, other: Array) -> None:
        excess = self._wide.set()
        excess += other
        excess -= frame
        excess *= self._wide.sign  # -1 where the other is less, and else 0
        frame -= excess

    def multiply(self, frame: Array, factor: Array | int) -> None:
        product = self._wide.set()
        product += frame
        product *= word(factor) if isinstance(factor, int) else factor
        self.copy(frame, b"")
        self._add_255th(frame)

    def mix(self, frame: Array, other: Array, weight: Array | int) -> None:
        # frame × 255 + (other - frame) × weight, which may wrap round on its way.
        total = self._wide.set()
        total += other
        total -= frame
        total *= word(weight) if isinstance(weight, int) else weight
        total -= frame
        self._wide.high += frame
        self.copy(frame, b"")
        self._add_255th(frame)

    def _add_255th(self, frame: Array) -> None:
        wide = self._wide
        wide.words += word(128)
        wide.words += wide.high
        frame += wide.high
