"""Runs one of our own animations on a stage's layers."""

from __future__ import annotations

from .._base.paced import Paced, make_due, rest, warm_up

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .surface import Setting, Surface


class Player:
    surfaces: list[Surface]  # those that it is known to draw on
    _frozen = False

    def __init__(self, animation: Any, setting: Setting) -> None:
        self.animation, self._setting = animation, setting
        self._paced = [animation] if isinstance(animation, Paced) else []

    def members(self) -> list[Any]:
        """The animations in it that draw."""
        return self._paced

    def counts_cycles(self) -> bool:
        return getattr(self.animation, "on_cycle_complete_supported", False)

    def step(self, frame_us: int) -> None:
        """Bring the animation up to the present, for a stage whose frames are so far apart."""
        for member in self._paced:
            # Two cadences of much the same rate would beat against each other, and drop frames.
            make_due(member, frame_us)
        self._setting.drawing = True
        try:
            self._animate(frame_us)
        finally:
            self._setting.drawing = False

    def freeze(self) -> None:
        if not self._frozen:
            self._frozen = True
            self.animation.freeze()

    def resume(self) -> None:
        if self._frozen:
            self._frozen = False
            self.animation.resume()

    def restart(self) -> None:
        """Go back to the start, on cleared layers, however long ago the animation last drew."""
        for surface in self.surfaces:
            surface.clear()
        self.resume()
        self._rewind()

    def warm_up(self) -> None:
        for member in self._paced:
            warm_up(member)

    def rest(self) -> None:
        """Give up what memory it can, until it is started again."""
        for member in self._paced:
            rest(member)
        for surface in self.surfaces:
            surface.clear()

    def _animate(self, frame_us: int) -> None:
        self.animation.animate()

    def _rewind(self) -> None:
        for member in self._paced:
            member.reset()
            make_due(member)
