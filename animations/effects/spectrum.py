"""Bars that follow a sound."""

from __future__ import annotations

from .._base.cells import cells_of, indices
from .._kit import Mixer, Picker, blank, np
from .._recipes.built_in import Shaped

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.checks import Color
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape
    from ..sound import Sound

_BANDS = 16


class Spectrum(Shaped):
    """A bar for each band of a sound, from low on the left to high: `Spectrum(pixels, sound=s)`.

    On a strip or a ring, each band lights a stretch. `period` is the seconds that a bar takes to
    fall from full to empty.
    """

    _default_period = 0.5
    _dims_itself = True

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        sound: Sound | None = None,
        **options: Any,
    ) -> None:
        if sound is not None and not hasattr(sound, "bands"):
            raise TypeError(f"sound must be an animations.sound.Sound, not {sound!r}")
        self.sound = sound
        self._bars, self._settled_us = [0.0] * _BANDS, 0
        super().__init__(pixel_object, speed, color, **options)

    def _prepare(self, shape: Shape) -> Recipe:
        if shape.is_area:
            cells = cells_of(self._layout)
            columns, rows = min(_BANDS, cells.width), min(cells.height, 255)
            bars = indices(x * columns // cells.width for x in cells.xs)
            feet = [(cells.height - 1 - y) * rows // cells.height for y in cells.ys]
        else:
            columns, rows, feet = min(_BANDS, shape.count), 1, [0] * shape.count
            bars = indices(min(columns - 1, int(place * columns)) for place in shape.along)
        if self._reverse:
            bars = indices(columns - 1 - bar for bar in bars)
        step = 255 // rows  # of a bar's height, for each row
        foot = np.array([each * step for each in feet], dtype=np.uint8)
        top = np.array([(each + 1) * step for each in feet], dtype=np.uint8)
        stretch = np.array([255 // step], dtype=np.uint8)
        places = shape.bench.keep(np.array(bars) * (0.85 / columns))
        picker, mixer = Picker(bars), Mixer(shape.count)
        heights, lit, under = bytearray(columns), blank(shape.count), blank(shape.count)

        def recipe(t: float) -> Painted:
            self._settle()
            heights[:] = bytes(columns)
            for band in range(_BANDS):  # on few columns, each shows the loudest of its bands
                column = band * columns // _BANDS
                heights[column] = max(heights[column], int(self._bars[band] * rows * step))
            picker.pick(heights, lit)
            mixer.darken(lit, top)
            mixer.copy(under, lit)
            mixer.darken(under, foot)
            share = lit  # of each pixel, that its bar covers
            share -= under
            share *= stretch
            mixer.copy(under, share)
            mixer.multiply(share, under)  # squared, as the eye would have it
            return places, picker.as_levels(share)

        return recipe

    def _settle(self) -> None:
        now = self._clock.read()
        fall = (now - self._settled_us) / self._period_us
        self._settled_us = now
        bands = self.sound.bands if self.sound else (0,) * _BANDS
        for at in range(_BANDS):
            self._bars[at] = max(bands[at], self._bars[at] - fall)
