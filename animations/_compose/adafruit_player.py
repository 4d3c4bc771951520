"""Runs an Adafruit animation, group or sequence on layers, so that it looks as it does on a strip.

It reaches into the private attributes of Adafruit's animations, as no other module does.
"""

from __future__ import annotations

from adafruit_led_animation import monotonic_ms

from .._math import frames, np
from .._paced import Paced, Player

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._math.frames_cpython import Frame
    from ..layer import Layer, LayerContext

_MOST_STEPS = 8  # in one frame


class AdafruitPlayer(Player):
    def __init__(self, animation: Any, context: LayerContext, layers: list[Layer]) -> None:
        self._ours: list[Any] = []
        self._stepped: list[Any] = []  # Adafruit's, which move by one step each time they draw
        self._sequences: list[Any] = []
        self._held: dict[Layer, Frame] = {}  # what each layer last showed
        self._shown: list[Layer] = []  # in this step
        self._waiting: list[Layer] = []  # shown in an earlier step, and held back
        self._flashes: dict[Layer, Any] = {}  # seen for this frame only
        self._switched = False
        self._take_apart(animation)
        super().__init__(animation, context, layers)

    def ours(self) -> list[Any]:
        return self._ours

    def counts_cycles(self) -> bool:
        # A sequence counts its rounds even when it says that it does not.
        return self.animation in self._sequences or super().counts_cycles()

    def can_skip(self, counted: bool) -> bool:
        """One of Adafruit's own stands still while it is unseen, unless its cycles matter."""
        animation = self.animation
        is_adafruits = type(animation).__module__.startswith("adafruit_led_animation.animation")
        return is_adafruits and not (counted or animation._also_notify)

    def step(self, interval_us: int) -> None:
        for member in self._ours:
            member._make_due(interval_us)
        for layer in self._flashes:
            layer._present(self._held[layer])
        self._flashes = {}
        for _ in range(_MOST_STEPS if interval_us and self._stepped else 1):
            were_due = [member._next_update for member in self._stepped]
            self._step_once()
            if not (interval_us and self._keep_pace(were_due, interval_us // 1000)):
                break
        for layer, flash in self._flashes.items():
            lit = frames.Frame.shared("over", len(layer))
            lit.fill()
            lit.bytes += np.maximum(flash, layer._picture().bytes)
            layer._present(lit)

    def restart(self) -> None:
        self._flashes, self._waiting, now = {}, [], monotonic_ms()
        for sequence in self._sequences:
            if not sequence._random:
                sequence.activate(0)
            sequence._last_advance = now
            if hasattr(sequence, "_running"):
                sequence._running = True
        super().restart()
        for member in self._stepped:
            member.reset()
            member._next_update = now

    def release(self, whole: bool = True) -> None:
        super().release(whole)
        self._held, self._flashes, self._waiting = {}, {}, []

    def _take_apart(self, animation: Any) -> None:
        if isinstance(animation, Paced):
            self._ours.append(animation)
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
        self._switched = False
        self.context.begin(self._hold)
        try:
            drew = self.animation.animate()
        finally:
            self.context.end()
        if self._sequences:
            shown += [layer for layer in self._waiting if layer not in shown]
            # A sequence clears its pixels as it switches. Hold that back until the next one draws.
            if (self._switched or not drew) and not self._has_ended():
                self._waiting = shown
                return
            self._waiting = []
        for layer in shown:
            layer._present(self._held[layer])

    def _hold(self, layer: Layer) -> None:
        picture = layer._picture()
        if layer not in self._held:
            self._held[layer] = frames.Frame(len(layer))
        held = self._held[layer]
        if layer not in self._shown:
            self._shown.append(layer)
        else:
            # Sparkle shows its sparks, dims them and shows again. Keep what was new in the
            # earlier picture, so that it is seen for one frame as it would be on a strip.
            new = held.bytes * (held.bytes != picture.bytes)
            earlier = self._flashes.get(layer)
            self._flashes[layer] = new if earlier is None else np.maximum(earlier, new)
        held.copy(layer._drawn)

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
