"""A line of text."""

from __future__ import annotations

from .._base.cells import cells_of, indices
from .._fonts import BUILT_IN, load
from .._kit import Mixer, Picker, blank
from .._recipes.built_in import Shaped
from ..palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.checks import Color
    from .._recipes.colorist import Painted, Recipe
    from .._recipes.shape import Shape

_COLUMNS_A_SECOND = 16
_STILL_SECONDS = 3
_ROWS_FOR_EACH_SIZE = 16  # a built-in font is drawn twice as large on twice as many


class Text(Shaped):
    """Text that stands still if it fits, and else scrolls: `Text(pixels, text="Hello")`.

    A cycle is one pass. `font` is "small", "large" or the path of a BDF file; by default it is the
    larger that fits. `text` can be set at any time.
    """

    _default_palette = Palette([0xFFFFFF])
    _default_period = _STILL_SECONDS
    _dims_itself = True

    def __init__(
        self,
        pixel_object: Any,
        speed: float = 0,
        color: Color | None = None,
        *,
        text: str = "Hello",
        font: Any = None,
        **options: Any,
    ) -> None:
        self._font_name, self._text = font, text
        self._sets_pace = options.get("period") is None
        super().__init__(pixel_object, speed, color, **options)

    @property
    def text(self) -> str:
        """What it shows. A text that scrolls goes on from where it is."""
        return self._text

    @text.setter
    def text(self, text: str) -> None:
        if text != self._text:
            self._set(text)

    @Shaped.period.setter  # type: ignore[attr-defined]
    def period(self, seconds: float) -> None:
        self._pace, self._sets_pace = seconds, False

    _pace: Any = Shaped.period

    def _get_ready(self) -> None:
        cells, name = cells_of(self._layout), self._font_name
        is_built_in = name is None or name in BUILT_IN
        self._size = max(1, cells.height // _ROWS_FOR_EACH_SIZE) if is_built_in else 1
        self._font = load(name, cells.height)
        self._columns = -(-cells.width // self._size)
        self._set(self._text)
        super()._get_ready()

    def _set(self, text: str) -> None:
        if not isinstance(text, str):
            raise TypeError(f"text must be a string, not {text!r}: use str()")
        self._glyphs, self._length = self._font.line(text)
        self._text = text
        self._picked_at: int | None = None
        if self._sets_pace:
            travel = self._length + self._columns
            self._pace = (
                travel / _COLUMNS_A_SECOND if self._length > self._columns else _STILL_SECONDS
            )

    def _prepare(self, shape: Shape) -> Recipe:
        cells, size, rows = cells_of(self._layout), self._size, self._font.height
        # The built-in fonts' last row is only for tails, so an odd row to spare goes above.
        top, dark = (cells.height // size - rows + 1) // 2, (self._columns + 1) * rows
        picker = Picker(
            indices(
                x // size * rows + y // size - top if 0 <= y // size - top < rows else dark
                for x, y in zip(cells.xs, cells.ys)
            )
        )
        # It has a column to spare, and so serves for this place and the next. Darkness follows.
        window, mixer = memoryview(bytearray(dark + rows + 1)), Mixer(shape.count)
        this, following, mixed = (blank(shape.count) for _ in range(3))
        places = shape.bench.keep(shape.places[0])
        self._picked_at = None

        def recipe(t: float) -> Painted:
            spare = self._columns - self._length
            place = t % 1 * (self._length + self._columns) if spare < 0 else 0
            column = int(place) - self._columns if spare < 0 else -(spare // 2)
            if column != self._picked_at:
                self._fill(window[:dark], column * rows)
                if column - 1 == self._picked_at:
                    mixer.copy(this, following)
                else:
                    picker.pick(window, this)
                picker.pick(window[rows:], following)
                self._picked_at = column
            # It lingers near whole columns: the eye takes two at half light for one fat one.
            part = place % 1
            part = part * part * (3 - 2 * part)
            mixer.copy(mixed, this)
            mixer.mix(mixed, following, round(255 * part * part * (3 - 2 * part)))
            return places, picker.as_levels(mixed)

        return recipe

    def _fill(self, window: memoryview, start: int) -> None:
        """With the line's bytes from `start` on."""
        room = len(window)
        window[:] = bytes(room)
        for x, dots in self._glyphs:
            at = x * self._font.height - start
            if at < room and at + len(dots) > 0:
                for offset in range(max(0, -at), min(len(dots), room - at)):
                    window[at + offset] |= dots[offset]
