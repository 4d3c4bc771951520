"""A picture from a file."""

from __future__ import annotations

from animations import Effect, Layer
from animations._math import frames, mixer, np
from animations._memory import unload
from animations._pictures import load

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations._checks import Color


class Picture(Effect):
    """A BMP, a PNG or an animated GIF, fitted to the layout: `Picture(pixels, path="logo.gif")`.

    With no path it is a test card, whose arrow points up. With a `frame_size` it is a sprite sheet.
    A cycle is one play, at its own pace unless you give a `period`. On a layer, what is under it
    shows where it is transparent.
    """

    _path: Any = None
    _frame_size: Any = None
    _film: Any = None

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        path: Any = None,
        frame_size: tuple[int, int] | None = None,
        **options: Any,
    ) -> None:
        super().__init__(pixel_object, speed, color, **options)
        self._sets_pace = options.get("period") is None
        self._load(path, frame_size)

    @property
    def path(self) -> Any:
        """The file, or on Linux a Pillow image. A new one plays from its start."""
        return self._path

    @path.setter
    def path(self, path: Any) -> None:
        self._load(path, self._frame_size)

    @property
    def frame_size(self) -> Any:
        """The width and height of each frame of a sprite sheet, or None."""
        return self._frame_size

    @frame_size.setter
    def frame_size(self, frame_size: Any) -> None:
        self._load(self._path, frame_size)

    def draw(self) -> None:
        now, length_ms = self._clock.read(), self._length_ms
        self._count_cycles(now)
        if not self._renderer:
            self._acquire()
        into_ms = (now - self._origin_us) % self._period_us * length_ms // self._period_us
        if self.reverse:
            into_ms = length_ms - 1 - into_ms
        number, delays = 0, self._film.delays_ms
        while number < len(delays) - 1 and into_ms >= delays[number]:
            into_ms, number = into_ms - delays[number], number + 1
        layer = self._own_layer or self.pixel_object
        self._renderer.draw(number, layer._open())
        layer._move_greys()
        if self._write:
            self._write(layer._open())
        if self._renderer.alpha:
            self.pixel_object._set_alpha(self._renderer.alpha)

    def reset(self) -> None:
        """Go back to the start."""
        self._seek(0)

    def _load(self, path: Any, frame_size: Any) -> None:
        if not hasattr(self, "_sets_pace"):  # a subclass has set one before __init__
            self._path, self._frame_size = path, frame_size
            return
        cells = self._layout._cells()
        unload()  # a board needs the room for the decoder
        film = load(path, (cells.width, cells.height), frame_size)
        self._film, self._path, self._frame_size = film, path, frame_size
        self._length_ms, self._renderer = sum(film.delays_ms), None
        if self._sets_pace:
            self._set_period(self._length_ms / 1000 if film.delays_ms[1:] else self.default_period)
        self._seek(0)  # the time that loading took is no part of the first play

    def _acquire(self, whole: bool = True) -> None:
        self._find_layer()
        if whole and not self._renderer:
            is_layer = isinstance(self.pixel_object, Layer)
            self._renderer = _Screen(self._film, self._layout._cells(), is_layer)

    def _release(self, whole: bool = True) -> None:
        super()._release(whole)
        self._renderer = None


class _Screen:
    """A film's frame, in the order of the chain. Without a layer, what is clear is black."""

    alpha: Any = None

    def __init__(self, film: Any, cells: Any, is_layer: bool) -> None:
        count, size = len(cells.xs), film.width * film.height
        self.film, self.number = film, -1
        self.order, self.frame = cells.row_order(), frames.Frame(count)
        self.rows = frames.Frame.shared("over", size)
        self.opacity = bytearray(size) if film.has_alpha else None
        if film.has_alpha and is_layer:
            self.alpha = frames.Frame(count)

    def draw(self, number: int, target: Any) -> None:
        if number != self.number:
            self.number, rows, opacity = number, self.rows, self.opacity
            self.film.draw(number, rows.pixels, opacity)
            if self.alpha:
                mixer.pick(self.alpha.pixels, opacity, self.order)
            elif opacity:
                mixer.Mixer(rows.count).scale(rows, np.frombuffer(opacity, dtype=np.uint8))
            mixer.pick(self.frame.pixels, rows.pixels, self.order)
        target.copy(self.frame)
