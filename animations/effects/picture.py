"""A picture from a file."""

from __future__ import annotations

from array import array

from .._base.cells import cells_of
from .._kit import blank, spread
from .._pictures import load
from ..effect import Effect

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.checks import Color
    from .._kit import Array


class Picture(Effect):
    """A BMP, a PNG or an animated GIF, fitted to the layout: `Picture(pixels, path="logo.gif")`.

    With no path it is a test card, whose arrow points up. A GIF's cycle is one play, at its own
    pace unless you give a `period`. On a layer, what is under it shows where it is transparent.
    """

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        path: Any = None,
        **options: Any,
    ) -> None:
        super().__init__(pixel_object, speed, color, **options)
        cells = cells_of(self._layout)
        self._film = load(path, (cells.width, cells.height))
        self._words = array("I", bytes(4 * cells.width * cells.height))
        self._alpha = bytearray(len(self._words)) if self._film.has_alpha else None
        self._length_ms = sum(self._film.delays_ms)
        if len(self._film.delays_ms) > 1 and options.get("period") is None:
            self.period = self._length_ms / 1000
        self._number = -1
        self._window: Any = None
        self.reset()  # the time that loading took is no part of the first play

    def draw(self) -> None:
        now = self._clock.read()
        self._count_cycles(now)
        into_ms = (now - self._origin_us) % self._period_us * self._length_ms // self._period_us
        number = self._number_at(self._length_ms - 1 - into_ms if self._reverse else into_ms)
        if number != self._number:
            self._number = number
            self._take(number)
        self._write(self._rgb)
        if self._window:
            self._window.apply()

    def _take(self, number: int) -> None:
        self._film.draw(number, self._words, self._alpha)
        cells = cells_of(self._layout)
        self._rgb, opacity = blank(3 * len(cells.xs)), blank(len(cells.xs))
        for at, (x, y) in enumerate(zip(cells.xs, cells.ys)):
            cell = y * cells.width + x
            for channel in range(3):
                self._rgb[3 * at + channel] = self._words[cell] >> 16 - 8 * channel & 255
            opacity[at] = self._alpha[cell] if self._alpha else 255
        if self._alpha:
            self._cut_out(opacity)

    def _number_at(self, into_ms: int) -> int:
        for number, delay in enumerate(self._film.delays_ms):
            into_ms -= delay
            if into_ms < 0:
                return number
        return 0

    def _cut_out(self, opacity: Array) -> None:
        weights = blank(len(self._rgb))
        spread(weights, opacity)
        if hasattr(self.pixel_object, "opacity"):  # a layer
            from .._stage.window import Window

            self._window = self._window or Window(self.pixel_object)
            self._window.open(weights)
        else:
            from .._kit import Mixer

            self._rgb = self._rgb.copy()
            Mixer(len(weights)).multiply(self._rgb, weights)

    def _get_ready(self) -> None:
        """It has no `paint`, and no palette."""

    _warm_up = _get_ready
