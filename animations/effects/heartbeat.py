"""A beating heart."""

from __future__ import annotations

from animations import Effect, Palette, fields, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_SECOND_BEAT = 0.28  # when it comes, in periods
_RISE, _FALL = 0.07, 0.5  # in periods
_AT_REST = 0.62  # its size, as a share of the largest


class Heartbeat(Effect):
    """A heart that swells twice and rests; on a strip, a pulse from the middle.

    Heartbeat(pixels, period=60 / beats_a_minute)
    """

    default_palette = Palette([0xFF0004, 0xFF1428])
    default_period = 1.1
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        shape, beat = at.geometry, fields.drift(_beat)
        if shape.is_area:
            side = max(min(shape.width, shape.height), 0.3) + shape.pitch
            across, up = abs(at.x - 0.5) * (1.9 / side), (0.58 - at.y) * (2.5 / side)
            # A circle whose halves are sheared upward. Its outline is at 1.
            up -= (np.sqrt(across + 0.02) - 0.14) * 0.75
            outward, edge = np.sqrt(across * across + up * up), 2 * shape.pitch / side
        else:
            outward, edge = abs(shape.toward(0) * 2 - 1), 0.5
        size = beat * (1 - _AT_REST) + _AT_REST
        inside = fields.drift(outward).ramp(size + edge / 2, size - edge / 2)
        return beat, (inside * (beat * 0.6 + 0.4)) ** 2


def _beat(t: float) -> float:
    return max(_throb(t % 1), 0.8 * _throb((t - _SECOND_BEAT) % 1))


def _throb(age: float) -> float:
    return age / _RISE if age < _RISE else max(0, 1 - (age - _RISE) / _FALL) ** 2
