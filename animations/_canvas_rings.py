"""A layer's `ring`."""

from __future__ import annotations

from . import _checks as checks
from ._math import ON_BOARD, rings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._checks import Color

_UNIT = 16384  # whole-number distances have so many steps to the layout's longest side
_KEPT_PIXELS, _FEWEST_KEPT, _KEPT_ON_LINUX = 3072, 5, 80  # a moving ring must not fill the heap


class CanvasRings:
    """It keeps the distances from the pixels that rings are about, since those are slow to find."""

    def __init__(self, layer: Any) -> None:
        self.layer, self.calls = layer, 0
        self.known: dict[int, Any] = {}
        self.last_used: dict[int, int] = {}

    def ring(self, index: int, radius: float, width: float, color: Color, level: float = 1) -> None:
        """Add a soft ring of light about a pixel. Lengths are on the scale of the layout's `x`."""
        try:
            near, span = int((radius - width / 2) * _UNIT), int(width * _UNIT)
            weight = 256 if level >= 1 else int(level * 256)
        except (TypeError, ValueError, OverflowError):
            for name, value in ("radius", radius), ("width", width), ("level", level):
                checks.number(name, value, -1000, 1000)
            raise
        if index not in self.known:
            checks.whole("index", index, -len(self.layer), len(self.layer) - 1)
            self.measure(index)
        layer, distances = self.layer, self.known[index]
        self.calls = self.last_used[index] = self.calls + 1
        if span > 0 and weight > 0:
            distances.add_ring(layer._open(), near, span, layer._pixel_for(color), weight)

    def measure(self, index: int) -> None:
        """It takes over the memory of a ring that has not been drawn for some frames."""
        count, known, last_used = len(self.layer), self.known, self.last_used
        most = max(_FEWEST_KEPT, _KEPT_PIXELS // count) if ON_BOARD else _KEPT_ON_LINUX
        oldest = min(known, key=lambda each: last_used[each]) if known else 0
        is_stale = known and self.calls - last_used[oldest] > 2 * len(known) + 4
        try:
            distances = None if is_stale or len(known) == most else rings.Distances(count)
        except MemoryError:  # the rings then take turns with the memory that they have
            if not known:
                raise
            distances = None
        if not distances:
            distances, _ = known.pop(oldest), last_used.pop(oldest)
        distances.measure(self.layer.layout._axes, int(index), _UNIT)
        last_used[index], known[index] = self.calls, distances
