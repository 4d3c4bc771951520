"""The fade from an effect's old palette to its new one."""

from __future__ import annotations

from ._math import frames, mixer
from .palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._math.frames_cpython import Frame

_LENGTH_US = 300_000
_STOPS = 12  # the colours of a palette that is between two others


class PaletteFade:
    """`old` is the palette mapper, or for an effect with `step` the palette, that fades out."""

    def __init__(self, old: Any, start_us: int) -> None:
        self._old, self._start_us = old, start_us

    def is_over(self, now_us: int) -> bool:
        return now_us - self._start_us >= _LENGTH_US

    def mix_into(self, frame: Frame, renderer: Any, now_us: int) -> None:
        old = frames.Frame.shared("over", frame.count)
        renderer.draw(old, self._old)
        left = 255 - 255 * (now_us - self._start_us) // _LENGTH_US
        mixer.Mixer(frame.count).mix(frame, old, left)

    def toward(self, new: Palette, now_us: int) -> Palette:
        from .colors import mix

        share = (now_us - self._start_us) / _LENGTH_US
        if not share:
            return self._old
        places = [at / _STOPS for at in range(_STOPS + (not new.cyclic))]
        colors = [mix(self._old.color_at(at), new.color_at(at), share) for at in places]
        return Palette(colors, cyclic=new.cyclic)
