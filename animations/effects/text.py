"""Words that stand still or scroll."""

from __future__ import annotations

from animations import Effect, Option, Palette
from animations import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout
    from animations._checks import Color

_COLUMNS_A_SECOND, _ROWS_A_SECOND = 16, 8
_STILL_SECONDS = 3
_ROWS_FOR_EACH_SIZE = 16  # a built-in font is drawn twice as large on twice as many
_DIMMEST = 0.25  # a letter's colour, as a share of the palette's brightest


class Text(Effect):
    """Text that stands still if it fits, and else scrolls: `Text(pixels, text="Hello")`.

    A cycle is one pass. `text` may be a list of (words, colour). `font` is a built-in name or the
    path of a file; by default it is the largest that fits. All can be set at any time.
    """

    default_palette = Palette([0xFFFFFF])
    default_period = _STILL_SECONDS
    flat_color = True
    align = Option("align", "center", choices=("left", "center", "right"))
    scroll = Option("scroll", "auto", choices=("auto", "left", "up", "never"))
    _text: Any = "Hello"
    _font_name: Any = None
    _font: Any = None
    _page: Any = None

    def __init__(
        self, pixel_object: Any, speed: float = 0, color: Color | None = None, **options: Any
    ) -> None:
        super().__init__(pixel_object, speed, color, **options)
        if type(self).paint is Text.paint:
            self._method = "text"
        self._sets_pace = options.get("period") is None
        self._lay_out(self._text, self._font_name)

    @property
    def text(self) -> Any:
        """What it shows. A text that scrolls goes on from the column where it is."""
        return self._text

    @text.setter
    def text(self, text: Any) -> None:
        if not self._page:
            self._text = text
        elif _runs_of(text) != self._page.runs:
            self._lay_out(text, self._font_name)

    @property
    def font(self) -> Any:
        return self._font_name

    @font.setter
    def font(self, name: Any) -> None:
        if self._page:
            self._lay_out(self._text, name)
        self._font_name = name

    @Effect.period.setter  # type: ignore[attr-defined]
    def period(self, seconds: float) -> None:
        self._set_period(seconds)
        self._sets_pace = False

    def paint(self, at: Layout, t: float) -> Any:
        """The picture in floats, for a subclass to build on."""
        self._float_formula = self._float_formula or self._new_lettering()
        return at.x, self._float_formula.levels(self._page, t) / 255.0

    def _new_renderer(self) -> Any:
        if self._method == "paint":
            return super()._new_renderer()
        self._find_layer()
        return self._new_lettering()

    def _new_lettering(self) -> Any:
        from animations._lettering import Lettering

        return Lettering(self._layout, self._size, self._page)

    def _release(self, wholly: bool = True) -> None:
        super()._release()  # its lettering is quick to make again

    def _write_option(self, name: str, value: Any) -> None:
        super()._write_option(name, value)
        if self._page:
            self._lay_out(self._text, self._font_name)

    def _lay_out(self, text: Any, name: Any) -> None:
        cells, before, font = self._layout._cells(), self._page, self._font
        is_new_font = not before or name != self._font_name
        if is_new_font or not font:
            from animations._fonts import BUILT_IN, load

            font, is_built_in = load(name, cells.height), name is None or name in BUILT_IN
            size = max(1, cells.height // _ROWS_FOR_EACH_SIZE) if is_built_in else 1
        else:
            is_built_in, size = False, self._size
        room = -(-cells.width // size), cells.height // size
        self._page = page = _Page(_runs_of(text), font, room, self.align, self.scroll)
        # Most texts never change, so a built-in font is kept only once it is needed again.
        self._text, self._size, self._font = (
            text,
            size,
            None if is_built_in and not before else font,
        )
        if is_new_font or page.colors != before.colors:
            self._prepare_again()
        elif self._renderer and self._method == "text":
            self._renderer.turn_to(page)
        gone = before.travel * (self._t_at(self._clock.read()) % 1) if before else 0
        if self._sets_pace:
            pace = _ROWS_A_SECOND if page.is_upward else _COLUMNS_A_SECOND
            self._set_period(page.travel / pace or _STILL_SECONDS)
        if before and page.travel and page.travel != before.travel:
            self._seek(min(gone / page.travel, 0.999))

    def _want(self, palette: Palette) -> None:
        peaks = [max(checks.rgb(color)) for color in palette._colors]
        if min(peaks) < _DIMMEST * max(peaks):  # its dark colours would hide letters
            from animations._dark_ends import brightened

            palette = brightened(palette, _DIMMEST * max(peaks))
        super()._want(palette)


def _runs_of(text: Any) -> list[tuple[str, Any]]:
    """Its words, each with a colour or None."""
    runs = []
    for run in text if isinstance(text, list) else [text]:
        words, color = run if isinstance(run, (tuple, list)) and len(run) == 2 else (run, None)
        if not isinstance(words, str):
            raise TypeError(
                f"text must be a string, or a list of (words, color), not {checks.brief(words)}: "
                + "use str()"
            )
        runs.append((words, None if color is None else checks.rgb(color)))
    return runs


class _Page:
    """Each glyph's column, row, dots and colour. It moves by `travel` cells in a pass."""

    def __init__(self, runs: list[Any], font: Any, room: Any, align: str, scroll: str) -> None:
        self.runs, self.height, self.is_upward = runs, font.height, scroll == "up"
        inks = [color for words, color in runs for _ in words]
        self.colors = sorted(set(inks), key=str) or [None]
        text, (columns, rows) = "".join(words for words, _ in runs), room
        self.glyphs: list[Any] = []
        lines = [(0, len(text))]
        if self.is_upward:
            from animations._word_wrap import wrapped

            lines = wrapped(text, font, columns)
        for number, (start, end) in enumerate(lines):
            glyphs, width = font.line(text[start:end])
            left = (columns - width) * ("left", "center", "right").index(align) // 2
            # The built-in fonts' last row is only for tails, so an odd row to spare goes above.
            top, self.travel = (rows - font.height + 1) // 2, 0
            if self.is_upward:
                top = rows + number * (font.height + 1)
                self.travel = top + font.height
            elif scroll == "left" or (scroll == "auto" and width > columns):
                left, self.travel = columns, columns + width
            self.glyphs += [(left + x, top, g, ink) for (x, g), ink in zip(glyphs, inks[start:end])]
