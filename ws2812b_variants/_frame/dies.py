"""The total of a frame whose dies draw different currents."""

from __future__ import annotations

import sys

from .limit import Limiter

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

np: Any = None
if sys.implementation.name != "cpython":
    try:
        from ulab import numpy as np  # type: ignore[no-redef]
    except ImportError:
        pass


class Dies:
    """Calling it gives a frame's total. `currents` are for red, green, blue and maybe white."""

    def __init__(self, currents: Sequence[float], order: str) -> None:
        with_white = list(currents) + [max(currents)]
        each = [with_white["RGBW".index(channel)] for channel in order]
        self.most_ma = max(each)
        self.weights = [ma / self.most_ma for ma in each]

    def __call__(self, frame: bytearray) -> float:
        step = len(self.weights)
        return sum(each * _sum_of(frame, at, step) for at, each in enumerate(self.weights))

    def limiter(self, size: int) -> Limiter:
        return _Limiter(size, self)


class _Limiter(Limiter):
    def __init__(self, size: int, weigh: Dies) -> None:
        super().__init__(size)
        self._weigh = weigh

    def load(self, frame: bytearray) -> Any:
        super().load(frame)
        return self._weigh(frame)

    def total_at(self, level: int) -> Any:
        super().total_at(level)
        return self._weigh(self.dimmed())


def _sum_of(frame: bytearray, channel: int, step: int) -> int:
    if not frame:
        return 0
    if np:
        return sum(np.frombuffer(frame, dtype=np.uint8)[channel::step])
    if sys.implementation.name == "cpython":
        return sum(frame[channel::step])
    return sum(frame[at] for at in range(channel, len(frame), step))
