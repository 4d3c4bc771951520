"""Stars that burst from the centre."""

from __future__ import annotations

from animations import Option, fields, palettes, wave
from animations.beats import OnBeat

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_SPIKES = 0.55  # how much farther the notches between the points lag
_COLOR_STEP = 0.3  # through the palette, from one beat to the next


class Starburst(OnBeat):
    """A star that bursts from the centre at each beat: `Starburst(pixels, sound=sound)`."""

    points = Option("points", 5, 2, 12)
    default_palette = palettes.TROPICAL
    default_period = 0.6

    def prepare(self, at: Layout) -> Any:
        shape = at.geometry
        if shape.is_area:
            distances = wave(at.angle * self.points)
            distances *= _SPIKES
            distances += 0.8
            distances *= at.radius
        else:
            distances = abs(shape.toward(0) * 2 - 1)
        outward = fields.drift(distances)
        age = fields.drift(self.since_beat)
        front, edge = age * (1.5 - age * 0.35) + 0.12, min(0.5, 2 * shape.pitch)
        # It is brightest at its outline, and fades as it grows.
        level = outward.ramp(front + edge, front) * outward.ramp(front - 0.6, front) ** 2
        return lambda t: 1 + _COLOR_STEP * self.beats(t), level * age.ramp(1.4, 0.3)
