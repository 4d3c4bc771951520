"""Runs an Adafruit animation, group or sequence on layers, so that it looks as it does on a strip.

It reaches into the private attributes of Adafruit's animations, as no other module does.
"""

from __future__ import annotations

from adafruit_led_animation import monotonic_ms

from .._base.paced import Paced
from .._kit import blank, np
from .player import Player

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._kit import Array
    from .surface import Setting, Surface

_MOST_STEPS = 8  # in one frame


class AdafruitPlayer(Player):
    def __init__(self, animation: Any, setting: Setting) -> None:
        if isinstance(animation, type) or not hasattr(animation, "animate"):
            raise TypeError(
                f"add() takes an animation such as Fire(scene.layer()), not {animation}"
            )
        super().__init__(animation, setting)
        self._stepped: list[Any] = []  # Adafruit's, which move by one step each time they draw
        self._sequences: list[Any] = []
        self._shown: list[Surface] = []  # in this step
        self._waiting: list[Surface] = []  # shown in an earlier step, and held back
        self._frames: dict[Surface, Array] = {}
        self._switched = False
        self._take_apart(animation)

    def members(self) -> list[Any]:
        return self._paced + self._stepped

    def counts_cycles(self) -> bool:
        # A sequence counts its rounds even when it says that it does not.
        return self.animation in self._sequences or super().counts_cycles()

    def rest(self) -> None:
        super().rest()
        self._frames = {}

    def _animate(self, frame_us: int) -> None:
        if not (frame_us and self._stepped):
            self._step_once()
            return
        for _ in range(_MOST_STEPS):
            were_due = [member._next_update for member in self._stepped]
            self._step_once()
            if not self._keep_pace(were_due, frame_us // 1000):
                break

    def _rewind(self) -> None:
        now = monotonic_ms()
        for sequence in self._sequences:
            if not sequence._random:
                sequence.activate(0)
            sequence._last_advance = now
            if hasattr(sequence, "_running"):
                sequence._running = True
        super()._rewind()
        for member in self._stepped:
            member.reset()
            member._next_update = now

    def _take_apart(self, animation: Any) -> None:
        if isinstance(animation, Paced):
            self._paced.append(animation)
        elif hasattr(animation, "_next_update"):
            self._stepped.append(animation)
        members = getattr(animation, "_members", ())
        if hasattr(animation, "advance_on_cycle_complete"):
            self._sequences.append(animation)

            def note_switch(_: Any) -> None:
                self._switched = self._switched or animation.advance_on_cycle_complete

            for member in members:
                member.add_cycle_complete_receiver(note_switch)
        for member in members:
            self._take_apart(member)

    def _step_once(self) -> None:
        if self._sequences and self._has_ended():
            return
        self._shown = shown = []
        self._setting.on_show = self._hold
        self._switched = False
        try:
            drew = self.animation.animate()
        finally:
            self._setting.on_show = None
        if self._sequences:
            shown += [surface for surface in self._waiting if surface not in shown]
            # A sequence clears its pixels as it switches. Hold that back until the next one draws.
            if (self._switched or not drew) and not self._has_ended():
                self._waiting = shown
                return
            self._waiting = []
        for surface in shown:
            if surface.held is not None:
                surface.set_picture(memoryview(surface.held))

    def _hold(self, surface: Surface) -> None:
        if surface not in self._frames:
            self._frames[surface] = blank(self._setting.width * surface.count)
        frame = self._frames[surface]
        if surface not in self._shown:
            self._shown.append(surface)
        else:
            # Sparkle shows its sparks, dims them and shows again. Keep what was new in the
            # earlier picture, so that it is seen for one frame as it would be on a strip.
            new = frame * (frame != surface.picture())
            surface.flash = new if surface.flash is None else np.maximum(surface.flash, new)
        window = surface.window  # which `drawn()` would take away
        memoryview(frame)[:] = surface.drawn()
        surface.held, surface.window = frame, window

    def _has_ended(self) -> bool:
        return not getattr(self.animation, "_running", True)  # an AnimateOnce

    def _keep_pace(self, were_due: list[int], frame_ms: int) -> bool:
        """Give back the time that members lost in waiting for a frame. True if one is due again.

        Adafruit counts each step from the last one drawn, so at 60 frames a second a step of
        20 ms would take 33.
        """
        due_again = False
        for member, was_due in zip(self._stepped, were_due):
            step_ms = member._speed_ms
            late_ms = member._next_update - step_ms - was_due
            if step_ms and 0 < late_ms <= frame_ms * 3 // 2:
                member._next_update -= late_ms
                # One with a period goes by the clock, and would only draw the same again.
                due_again = due_again or (late_ms >= step_ms and not hasattr(member, "period"))
        return due_again
