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
        elif text != self._text:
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

        return Lettering(self._layout, self._page)

    def _acquire(self, whole: bool = True) -> None:
        if whole or self._method == "paint":
            super()._acquire(whole)

    def _release(self, whole: bool = True) -> None:
        if self._renderer and self._method == "text":
            self._renderer.release()
        super()._release()  # its lettering is quick to make again

    def _write_option(self, name: str, value: Any) -> None:
        super()._write_option(name, value)
        if self._page:
            self._lay_out(self._text, self._font_name)

    def _lay_out(self, text: Any, name: Any) -> None:
        from animations._fonts.page import lay_out

        before, is_new_font = self._page, not self._page or name != self._font_name
        font = None if is_new_font else self._font
        page, font = lay_out(text, name, font, self._layout._cells(), self.align, self.scroll)
        self._page, self._text = page, text[:]
        # Most texts never change, so a built-in font is kept only once it is needed again.
        self._font = font if before or not page["is_built_in"] else None
        if is_new_font or page["colors"] != before["colors"]:
            self._prepare_again()
        elif self._renderer and self._method == "text":
            self._renderer.use(page)
        gone = before["travel"] * (self._t_at(self._clock.read()) % 1) if before else 0
        if self._sets_pace:
            pace = _ROWS_A_SECOND if self.scroll == "up" else _COLUMNS_A_SECOND
            self._set_period(page["travel"] / pace or _STILL_SECONDS)
        if before and page["travel"] not in (0, before["travel"]):
            self._seek(min(gone / page["travel"], 0.999))

    def _want(self, palette: Palette) -> None:
        peaks = [max(checks.rgb(color)) for color in palette._colors]
        if min(peaks) < _DIMMEST * max(peaks):  # its dark colours would hide letters
            from animations._dark_ends import brightened

            palette = brightened(palette, _DIMMEST * max(peaks))
        super()._want(palette)
