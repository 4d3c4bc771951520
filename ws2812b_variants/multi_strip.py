"""`MultiStrip`: several data lines as one pixel object."""

from __future__ import annotations

import sys

from ._frame.joined import Joined
from .driver import WS2812B, Setting, warn_if_too_dim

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

    variant = Setting("variant")
    gamma = Setting("gamma")
    white_balance = Setting("white_balance")
    dither = Setting("dither")
    dimmer = Setting("dimmer")
    _subclass_values: dict[str, Any] | None = None

    def __init__(
        self, *strips: WS2812B, max_current_ma: float | None = None, dimmer: float | None = None
    ) -> None:
        if type(self) is not MultiStrip:
            from ._plan import chain, unload

            self._subclass_values = chain.subclass_values(self, MultiStrip, dimmer)
            unload()
        self._row = row = Joined(strips, WS2812B, max_current_ma)
        self._line = row.group
        self.auto_write = all(strip.auto_write for strip in strips)
        try:
            row.join(self.show)
            self._warn_if_too_dim()
            if dimmer is not None:
                self.dimmer = dimmer
            if sys.implementation.name == "cpython":
                from ._hooks_cpython import tell_made

                tell_made(self, strips)
        except BaseException:
            row.undo_join()
            raise

    @property
    def n(self) -> int:
        """The number of pixels."""
        return self._row.n

    @property
    def current_ma(self) -> float:
        """The modelled draw of the last frames as sent."""
        return self._line.current_ma()

    @property
    def max_current_ma(self) -> float | None:
        """The hard limit on all the strips together, or None. A change obeys `auto_write`."""
        return self._line.budget_ma

    @max_current_ma.setter
    def max_current_ma(self, value: float | None) -> None:
        self._line.set_budget(value)
        if self.auto_write:
            self.show()
        self._warn_if_too_dim()

    @property
    def bpp(self) -> int:
        """4 if any strip has a white channel, else 3."""
        return self._row.most("bpp")

    @property
    def brightness(self) -> float:
        """The brightness of the brightest strip. Setting it sets that of every strip."""
        return self._row.most("brightness")

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._draw(self._row.set_brightness, value)

    def show(self) -> None:
        """Send every line. If one fails, its error is raised after the others were sent."""
        self._line.send()

    def fill(self, color: Any) -> None:
        """Set every pixel to one colour."""
        self._draw(self._row.fill, color)

    def blit(self, rgb: Any, start: int = 0) -> None:
        """Set the pixels from `start` on, from three bytes each in RGB order."""
        self._draw(self._row.blit, rgb, start)

    def power_off(self) -> None:
        """Turn the LEDs and each `power_pin` off now. The next lit frame turns them on again."""
        from .transports.power_switch import power_off

        power_off(self._line, self._line.lines)

    def deinit(self) -> None:
        """Blank every strip and free its pin."""
        self._row.deinit()

    def __enter__(self) -> MultiStrip:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return str(self[:])

    def __len__(self) -> int:
        return self._row.n

    def __getitem__(self, index: Any) -> Any:
        return self._row.get(index)

    def __setitem__(self, index: Any, value: Any) -> None:
        self._draw(self._row.set, index, value)

    def _draw(self, change: Callable[..., None], *arguments: Any) -> None:
        self._row.quietly(change, *arguments)
        if self.auto_write:
            self.show()

    def _warn_if_too_dim(self) -> None:
        if self._line.may_be_too_dim():
            warn_if_too_dim(self._line.lines, self._line.budget_ma)


def fill_in(placeholder: type, first: Any) -> None:
    """On a board, give the package's placeholder our members as its `first` object is made."""
    global MultiStrip
    members = MultiStrip.__dict__
    # A subclass may have set some of our settings' names already. Those must go through `Setting`.
    early = [each for each in first.__dict__.items() if isinstance(members.get(each[0]), Setting)]
    for name, _ in early:
        delattr(first, name)
    # `__init__` goes last, so that the next object tries again if this is cut short.
    for name in sorted(members, key=lambda name: name == "__init__"):
        setattr(placeholder, name, members[name])
    MultiStrip = placeholder  # type: ignore[assignment, misc]
    for name, value in early:
        setattr(first, name, value)
