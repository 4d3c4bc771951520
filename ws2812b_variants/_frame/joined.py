"""Several strips' pixels as one row, for `MultiStrip`."""

from __future__ import annotations

from ..errors import INTERRUPTIONS
from .blit import checked_rgb
from .flat import unflattened
from .line_group import LineGroup
from .threads import ThreadLocal, with_send_lock, with_write_lock

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any


class Joined:
    def __init__(self, strips: Sequence[Any], kind: type, budget_ma: float | None) -> None:
        """The strips do not change until `join`."""
        if not strips or not all(isinstance(strip, kind) for strip in strips):
            raise TypeError("MultiStrip takes one or more WS2812B strips, as in MultiStrip(a, b)")
        if any(each._line.show_group or each in strips[:at] for at, each in enumerate(strips)):
            raise ValueError("A strip can be in one MultiStrip, once: make one for each data line")
        self.strips = strips
        self.group = LineGroup([strip._line for strip in strips], budget_ma)
        self._this_thread: Any = ThreadLocal()
        self._spans = []  # each strip, and its first index in the row
        self.n = 0
        for strip in strips:
            self._spans.append((strip, self.n))
            self.n += len(strip)

    def join(self, show_all: Callable[[], None]) -> None:
        """From now on, showing one strip calls `show_all`, which should send the group."""

        def show_group() -> None:
            if not getattr(self._this_thread, "is_quiet", False):
                show_all()

        def join_all() -> None:
            for strip, first in self._spans:
                strip._line.join(show_group, first)
                self.quietly(strip.show)  # which hands its buffer to its line
            group = self.group
            if group.budget_ma is not None and group.current_ma() > group.budget_ma:
                group.send()  # the strips were lit already

        with_send_lock(self.group, join_all)

    def undo_join(self) -> None:
        """Free the strips again. It allocates nothing, since memory may have run out."""
        for strip in self.strips:
            strip._line.leave()

    def quietly(self, change: Callable[..., None], *arguments: Any) -> None:
        """Make a change that sends nothing, whatever the strips' `auto_write`."""
        try:
            self._this_thread.is_quiet = True
            with_write_lock(change, *arguments)
            self._this_thread.is_quiet = False
        except BaseException:  # an interrupt could skip a `finally`'s own line
            self._this_thread.is_quiet = False
            raise

    def deinit(self) -> None:
        with_send_lock(self.group, self._shut_all)

    def _shut_all(self) -> None:
        self.group.close()
        errors = []
        for strip in self.strips:
            try:
                strip.deinit()
            except Exception as error:
                errors.append(error)
        if errors:
            raise errors[0]

    def most(self, attribute: str) -> Any:
        return max(getattr(strip, attribute) for strip in self.strips)

    def get(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self.get(at) for at in range(self.n)[index]]
        strip, at = self._locate(index)
        return strip[at]

    def set(self, index: Any, value: Any) -> None:
        if isinstance(index, slice):
            self._set_slice(range(self.n)[index], value)
        else:
            strip, at = self._locate(index)
            strip[at] = value

    def fill(self, color: Any) -> None:
        for strip in self.strips:
            strip.fill(color)

    def set_brightness(self, brightness: float) -> None:
        """Change all the strips or none."""
        before = [(strip, strip.brightness) for strip in self.strips]
        try:
            for strip in self.strips:
                strip.brightness = brightness
        except INTERRUPTIONS:
            for strip, old in before:
                strip.brightness = old
            raise

    def blit(self, rgb: Any, start: int) -> None:
        rgb = checked_rgb(rgb, start, self.n)
        for strip, first in self._spans:
            begin, end = max(first, start), min(first + len(strip), start + len(rgb) // 3)
            if begin < end:
                strip.blit(rgb[3 * (begin - start) : 3 * (end - start)], begin - first)

    def _set_slice(self, places: range, colors: Any) -> None:
        if isinstance(colors, int) or _is_color(colors):
            colors = [colors] * len(places)
        colors = unflattened(colors, len(places), self.most("bpp"))
        if len(colors) != len(places):
            raise ValueError(f"The slice has {len(places)} pixels, but got {len(colors)} colours")
        if not len(places):
            return
        colors = list(colors)
        if len(places) > 1 and places[1] < places[0]:
            places = places[::-1]
            colors.reverse()
        step = places[1] - places[0] if len(places) > 1 else 1
        for strip, first in self._spans:
            begin = max(0, -((places[0] - first) // step))
            end = min(len(places), -((places[0] - first - len(strip)) // step))
            if begin < end:
                start, stop = places[begin] - first, places[end - 1] - first + 1
                strip[start:stop:step] = colors[begin:end]

    def _locate(self, index: int) -> tuple[Any, int]:
        at = index + self.n if index < 0 else index
        for strip, first in self._spans:
            if 0 <= at - first < len(strip):
                return strip, at - first
        raise IndexError(f"There is no pixel {index} among {self.n}")


def _is_color(value: Any) -> bool:
    """As in the Python PixelBuf, a tuple of three or four numbers is one colour."""
    return (
        isinstance(value, tuple)
        and len(value) in (3, 4)
        and all(isinstance(each, (int, float)) for each in value)
    )
