"""Turns an effect's places and levels into a frame, and fades from one palette to the next."""

from __future__ import annotations

from .._kit import Bench
from ..palette import curves, shade_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._kit import Array, Levels, Values
    from ..palette import Palette

    # The places in the palette, and the levels. One number for all the pixels may be the place,
    # or both.
    Painted = tuple[Values | Levels | float, Levels | float | None]
    Recipe = Callable[[float], Painted]  # it takes `t`

_FADE_US = 300_000


class _Coloring:
    """One palette, made ready."""

    def __init__(self, count: int, palette: Palette, scrolls: bool) -> None:
        self.palette = palette
        self._bench = Bench.of(count)
        self._cyclic = scrolls or palette.cyclic
        self._stops = curves(palette)
        self._is_one_color = all(min(each) == max(each) for each in self._stops[1])
        self._table: Any = None if self._is_one_color else self._bench.table(*self._stops)

    def close(self) -> None:
        if self._table:
            self._bench.take_back(self._table)

    def frame(self, painted: Any, sparse: bool) -> Array:
        place, level = painted
        if self._is_one_color:
            place = 0.0
        if not isinstance(place, float):
            return self._bench.color(self._table, place, self._cyclic, level, sparse)
        lap = place if self._cyclic else place / 2
        if level is None or isinstance(level, float):
            rgb = shade_at(self._stops, lap, 1 if level is None else level)
            return self._bench.shade(rgb, None)
        return self._bench.shade(shade_at(self._stops, lap, 1), level)


class Colorist:
    def __init__(self, count: int, palette: Palette, scrolls: bool, sparse: bool) -> None:
        self._count, self._scrolls, self._sparse = count, scrolls, sparse
        self._now = _Coloring(count, palette, scrolls)
        self._before: _Coloring | None = None
        self._changed_us = 0
        self._has_drawn = False
        self._mixer: Any = None

    def forget(self) -> None:
        """Take the next frame's palette at once, with no fade."""
        self._has_drawn, self._before = False, None

    def close(self) -> None:
        self._now.close()

    def frame(self, painted: Painted, palette: Palette, now_us: int) -> Array:
        if self._before and now_us - self._changed_us >= _FADE_US:
            self._before = self._mixer = None
        # A change that comes during a fade waits for its end, so that no frame jumps.
        if palette is not self._now.palette and not self._before:
            self._before, self._changed_us = self._now if self._has_drawn else None, now_us
            self._now = _Coloring(self._count, palette, self._scrolls)
        self._has_drawn = True
        if not self._before:
            return self._now.frame(painted, self._sparse)
        from .._kit import Mixer

        self._mixer = self._mixer or Mixer(3 * self._count)
        frame, weight = self._before.frame(painted, self._sparse).copy(), now_us - self._changed_us
        self._mixer.mix(frame, self._now.frame(painted, self._sparse), 255 * weight // _FADE_US)
        return frame
