"""`MultiStrip`: several data lines as one pixel object."""

from __future__ import annotations

from .driver import WS2812B, checked_rgb

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


class MultiStrip:
    """Strips of any parts and transports, end to end, with one current budget.

    left, right = WS2812B(board.GP0, 300, variant=XL_1615), WS2812B(board.GP1, 200)
    pixels = MultiStrip(left, right, max_current_ma=2000)
    pixels.fill((255, 80, 0))

    `auto_write` starts true if it is on every strip. Showing one of the strips shows them all.
    """

    def __init__(self, *strips: WS2812B, max_current_ma: float | None = None) -> None:
        from ._frame.line_group import LineGroup

        if not strips or not all(isinstance(strip, WS2812B) for strip in strips):
            raise TypeError("MultiStrip takes one or more WS2812B strips, as in MultiStrip(a, b)")
        if any(strip._line.divert or strip in strips[:at] for at, strip in enumerate(strips)):
            raise ValueError("A strip can be in one MultiStrip, once: make one for each data line")
        self.auto_write = all(strip.auto_write for strip in strips)
        self._strips = strips
        self._lengths = [len(strip) for strip in strips]
        self._n = sum(self._lengths)
        self._lines = LineGroup([strip._line for strip in strips], max_current_ma)
        self._drawing = True
        for strip in strips:
            strip._line.divert = self._strip_shown
            strip.show()  # which hands its buffer to the line
        self._drawing = False

    @property
    def n(self) -> int:
        """The number of pixels."""
        return self._n

    @property
    def bpp(self) -> int:
        """4 if any strip has a white channel, else 3."""
        return int(max(strip.bpp for strip in self._strips))

    @property
    def brightness(self) -> float:
        """That of the brightest strip. Setting it sets them all."""
        return max(strip.brightness for strip in self._strips)

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._draw(lambda strip, first: setattr(strip, "brightness", value))

    @property
    def max_current_ma(self) -> float | None:
        """The hard limit on all the strips together, or None. A change obeys `auto_write`."""
        return self._lines.budget_ma

    @max_current_ma.setter
    def max_current_ma(self, value: float | None) -> None:
        self._lines.set_budget(value)
        if self.auto_write:
            self.show()

    @property
    def current_ma(self) -> float:
        """The modelled draw of the last frames as sent."""
        return sum(strip.current_ma for strip in self._strips)

    def show(self) -> None:
        """Send every line. If one fails, its error is raised after the others were sent."""
        self._lines.send()

    def fill(self, color: Any) -> None:
        """Set every pixel to one colour."""
        self._draw(lambda strip, first: strip.fill(color))

    def blit(self, rgb: Any, start: int = 0) -> None:
        """Set the pixels from `start` on, from three bytes each in RGB order."""
        rgb = checked_rgb(rgb, start, self._n)

        def paste(strip: WS2812B, first: int) -> None:
            begin, end = max(first, start), min(first + len(strip), start + len(rgb) // 3)
            if begin < end:
                strip.blit(rgb[3 * (begin - start) : 3 * (end - start)], begin - first)

        self._draw(paste)

    def deinit(self) -> None:
        """Blank every strip and free its pin."""
        self._lines.close()
        errors = []
        for strip in self._strips:
            strip._line.divert = None
            try:
                strip.deinit()
            except Exception as error:
                errors.append(error)
        if errors:
            raise errors[0]

    def __enter__(self) -> MultiStrip:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __len__(self) -> int:
        return self._n

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self[at] for at in range(self._n)[index]]
        strip, at = self._locate(index)
        return strip[at]

    def __setitem__(self, index: Any, value: Any) -> None:
        if isinstance(index, slice):
            self._set_slice(range(self._n)[index], value)
            return
        strip, at = self._locate(index)
        self._drawing = True
        try:
            strip[at] = value
        finally:
            self._drawing = False
        if self.auto_write:
            self.show()

    def __repr__(self) -> str:
        return str(self[:])

    def _set_slice(self, places: range, colors: Any) -> None:
        if isinstance(colors, int) or _is_color(colors):
            colors = [colors] * len(places)
        if len(colors) != len(places):
            raise ValueError(f"The slice has {len(places)} pixels, but got {len(colors)} colours")
        colors = list(colors)
        if len(places) > 1 and places[1] < places[0]:
            places = places[::-1]
            colors.reverse()
        step = places[1] - places[0] if len(places) > 1 else 1

        def paste(strip: WS2812B, first: int) -> None:
            begin = max(0, -((places[0] - first) // step))
            end = min(len(places), -((places[0] - first - len(strip)) // step))
            if begin < end:
                strip[places[begin] - first : places[end - 1] - first + 1 : step] = colors[
                    begin:end
                ]

        if len(places):
            self._draw(paste)

    def _locate(self, index: int) -> tuple[WS2812B, int]:
        at = index + self._n if index < 0 else index
        for strip, length in zip(self._strips, self._lengths):
            if 0 <= at < length:
                return strip, at
            at -= length
        raise IndexError(f"There is no pixel {index} among {self._n}")

    def _draw(self, change: Callable[[WS2812B, int], None]) -> None:
        """Call `change(strip, its first index)` on each strip, then show once if at all."""
        self._drawing = True
        try:
            first = 0
            for strip in self._strips:
                change(strip, first)
                first += len(strip)
        finally:
            self._drawing = False
        if self.auto_write:
            self.show()

    def _strip_shown(self) -> None:
        if not self._drawing:
            self.show()


def _is_color(value: Any) -> bool:
    """As in the Python PixelBuf, a tuple of three or four numbers is one colour."""
    return (
        isinstance(value, tuple)
        and len(value) in (3, 4)
        and all(isinstance(each, (int, float)) for each in value)
    )
