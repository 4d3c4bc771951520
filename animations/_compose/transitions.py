"""The change from one playlist entry to the next."""

from __future__ import annotations

from .. import _checks as checks
from .._math import frames
from .easing import Ease

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._math.frames_cpython import Frame
    from .._math.mixer_cpython import Mixer

    # It turns the old frame toward the new one, in place, as far as it is done.
    Transition = Callable[[Mixer, Frame, Frame, float], None]

_NAMES = (
    "cut fade fade_through_black wipe dissolve iris clock wipe_left wipe_right wipe_up wipe_down "
    + "push_left push_right push_up push_down"
)


class Changeover:
    """Runs one transition at a time, from a picture that is given in each frame, or is held."""

    def __init__(self, layout: Any, random: Any, seconds: float, easing: str) -> None:
        self._layout, self._random = layout, random
        self._ease = Ease(0, seconds, easing, "transition_seconds")
        self._made: dict[str, Any] = {"cut": None}
        self._mixer: Any = None
        self.stop()

    def transition(self, name: str) -> Transition | None:
        """Work a transition out ahead, so that its first frame is not late."""
        if checks.choice("transition", name, _NAMES.split()) not in self._made:
            if name.startswith("fade"):
                self._made[name] = _fade if name == "fade" else _fade_through_black
            else:
                from . import wipes

                self._made[name] = wipes.make(name, self._layout, self._random)
        return self._made[name]

    def acquire(self) -> None:
        if len(self._made) > 1 and not self._mixer:
            from .._math import mixer

            count = len(self._layout)
            self._mixed, self._held = frames.Frame(count), frames.Frame(count)
            self._mixer = mixer.Mixer(count)

    def start(self, transition: Transition | None, start_us: int) -> None:
        self._running, self._has_mixed = transition, False
        self._ease.restart(start_us)

    def postpone(self, start_us: int) -> None:
        self._ease.restart(start_us)

    def stop(self) -> None:
        self.start(None, 0)

    def is_running(self) -> bool:
        return self._running is not None

    def has_mixed(self) -> bool:
        return self._has_mixed

    def progress(self, now_us: int) -> float:
        """From 0 to 1. At 1 the transition is over."""
        done = self._ease.at(now_us) if self._running else 1.0
        if done == 1 and self._running:
            self.stop()
        self._mixing: Any = self._running  # a cycle's receiver may start another before `mix`
        return done

    def hold(self, frame: Frame | None = None) -> None:
        """Keep this frame as the old picture, or else the last one that was mixed."""
        if self._mixer:
            self._held.copy(frame or self._mixed)

    def set_old(self, frame: Frame | None) -> None:
        self._mixed.copy(frame or self._held)

    def mix(self, new: Frame, done: float) -> Frame:
        self._mixing(self._mixer, self._mixed, new, done)
        self._has_mixed = self._running is not None
        return self._mixed


def _fade(tools: Mixer, old: Frame, new: Frame, done: float) -> None:
    tools.mix(old, new, round(done * 255))


def _fade_through_black(tools: Mixer, old: Frame, new: Frame, done: float) -> None:
    if done >= 0.5:
        old.copy(new)
    # Squared, since the eye would take an even ramp of light for a blink at the bottom.
    tools.scale(old, round((2 * done - 1) ** 2 * 255))
