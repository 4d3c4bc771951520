"""Bars that follow a sound."""

from __future__ import annotations

from animations import Effect, Option, np
from animations._layouts.cells import indices
from animations._math import floats, mixer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_BANDS = 16
_PALETTE_SHARE = 0.85  # so that a cyclic palette's ends do not meet


class Spectrum(Effect):
    """A bar for each band of a sound, from low on the left to high: `Spectrum(pixels, sound=s)`.

    On a strip or a ring, each band lights a stretch. `period` is the seconds that a bar takes to
    fall from full to empty.
    """

    default_period = 0.5
    flat_color = True
    sound = Option("sound", None, needs="bands")

    def prepare(self, at: Layout) -> Any:
        from animations._build.sources import of_bytes

        if at.geometry.is_area:
            cells = at._cells()
            columns, rows = min(_BANDS, cells.width), cells.height
            bars = [x * columns // cells.width for x in cells.xs]
            ups = [rows - 1 - y for y in cells.ys]
        else:
            columns, rows, ups = min(_BANDS, len(at)), 1, [0] * len(at)
            bars = [min(columns - 1, int(place * columns)) for place in at.geometry.toward(0)]
        bars = [columns - 1 - bar for bar in bars] if self.reverse else bars
        own_cell = indices((bar * rows + up for bar, up in zip(bars, ups)), columns * rows)
        chart, full = bytearray(columns * rows), memoryview(b"\xff" * rows)
        lit, levels = np.zeros(len(at), dtype=np.uint8), [0.0] * _BANDS
        settled_us = self._clock.read()

        def draw_bars(t: float) -> Any:
            nonlocal settled_us
            now, bands = self._clock.read(), self.sound.bands if self.sound else (0,) * _BANDS
            fall, settled_us = (now - settled_us) / self._period_us, now
            for band in range(_BANDS):
                levels[band] = max(bands[band], levels[band] - fall)
            chart[:] = bytes(len(chart))
            for column in range(columns):  # on few columns, each shows the loudest of its bands
                first, last = (-(-each * _BANDS // columns) for each in (column, column + 1))
                height, foot = max(levels[first:last]) * rows, column * rows
                whole = min(int(height), rows - 1)
                chart[foot : foot + whole] = full[:whole]
                tip = min(1, height - whole)
                chart[foot + whole] = int(255 * tip**2)  # squared, to look linear to the eye
            mixer.pick(memoryview(lit), chart, own_cell)
            return lit

        return floats(bars) * (_PALETTE_SHARE / columns), of_bytes(draw_bars, len(at))
