"""The base of effects, scenes and playlists, which keeps to a timetable, and what plays one."""

from __future__ import annotations

import gc
import sys
import time

from adafruit_led_animation.animation import Animation

from . import _checks as checks
from ._math import ON_BOARD, frames
from ._memory import Collector, settle
from .layer import Layer, LayerContext

if ON_BOARD:
    from supervisor import ticks_ms
else:
    from adafruit_ticks import ticks_ms

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ._math.frames_cpython import Frame
    from .layout import Layout

_TICKS_MASK = (1 << 29) - 1
_FROZEN_WAIT_US = 20_000
# A collection starts from its caller's module. If it reaches our large classes from here, its small
# stack does not overflow later, in the table of modules. That halves its time.
_PACKAGE = sys.modules[__name__.rpartition(".")[0]]

waiting: list[Paced] = []  # effects that the outermost animation is to prepare, lower on the stack
observers: list[Callable[[Any], None]] = []  # each is told of every new animation


class Clock:
    """Whole microseconds since it was made, less its pauses. It does not wrap."""

    def __init__(self) -> None:
        self.is_running = True
        self.elapsed_us = 0
        self.ticks = ticks_ms()

    def read(self) -> int:
        ticks = ticks_ms()
        if ticks != self.ticks:
            if self.is_running:
                # ticks_diff would take a gap of over three days for a step back.
                self.elapsed_us += ((ticks - self.ticks) & _TICKS_MASK) * 1000
            self.ticks = ticks
        return self.elapsed_us

    def run(self, is_running: bool) -> None:
        self.read()
        self.is_running = is_running


class Paced(Animation):
    on_cycle_complete_supported = True
    cycle_complete: bool
    _collector: Any = None

    def __init__(self, pixel_object: Any, speed: float, layout: Layout, name: str | None) -> None:
        self._layout = layout
        self._clock = Clock()
        self._due_us = 0
        super().__init__(pixel_object, speed, None, name=name)
        for observer in observers:
            observer(self)

    @property
    def layout(self) -> Layout:
        """Where the pixels are."""
        return self._layout

    @property
    def speed(self) -> float:
        """The seconds between frames. At 0, every call to `animate()` draws one."""
        return self._interval_us / 1_000_000

    @speed.setter
    def speed(self, seconds: float) -> None:
        self._interval_us = checks.microseconds("speed", seconds)
        self._due_us = min(self._due_us, self._clock.read() + self._interval_us)

    def animate(self, show: bool = True) -> bool:
        """Draw and show a frame if one is due, and tell whether one was."""
        if self._paused:
            return False
        interval = self._interval_us
        if interval:
            late = self._clock.read() - self._due_us
            if late < 0:
                return False
            # Adafruit counts from now, so that each late frame pushes all the others back.
            self._due_us += (late // interval + 1) * interval
        while waiting and not isinstance(self.pixel_object, Layer):
            waiting.pop()._acquire()
        peers = self._peers
        try:
            for peer in peers:
                peer.draw_count += 1
                peer.draw()
                peer.after_draw()
        except MemoryError as error:
            raise self._too_little_memory(error)
        for peer in peers if show else ():
            peer.show()
        if self.draw_count == 1 and not isinstance(self.pixel_object, Layer):
            settle()
        for peer in self._peers:
            if peer.cycle_complete:
                peer.cycle_complete = False
                peer.on_cycle_complete()
        return True

    def wait(self) -> None:
        """Sleep until the next frame is due.

        while True:
            scene.animate()
            scene.wait()
        """
        if seconds := self._seconds_to_wait():
            time.sleep(seconds)

    def wait_async(self) -> Any:
        """Let other asyncio tasks run until the next frame is due.

        while True:
            scene.animate()
            await scene.wait_async()
        """
        from ._compose.async_sleep import sleep

        return sleep(self._seconds_to_wait)

    def freeze(self) -> None:
        """Stop the picture and its clock."""
        self._paused = True
        self._clock.run(False)

    def resume(self) -> None:
        """Go on from where `freeze()` stopped."""
        self._paused = False
        self._clock.run(True)

    # What a scene or a playlist asks of the animations in it

    def _acquire(self, whole: bool = True) -> None:
        """Take the memory that is slow to fill. For the `whole`, take the rest too."""

    def _release(self, whole: bool = True) -> None:
        """Give up the memory that is quick to fill again, or else the `whole`."""

    def _make_due(self, interval_us: int | None = None) -> None:
        """Draw at the next call; with `interval_us`, only if its frames are no further apart."""
        if interval_us is None or 0 < self._interval_us <= interval_us:
            self._due_us = self._clock.read()

    def _can_skip(self) -> bool:
        """Whether a frame that nobody sees can be left out."""
        return False

    def _end_with_this_cycle(self) -> None:
        """Until it is reset, a playlist in it stays on its last entry rather than start again."""

    def _too_little_memory(self, error: MemoryError) -> MemoryError:
        return checks.too_little_memory(error, f"the {type(self).__name__}", len(self._layout))

    def _seconds_to_wait(self) -> float:
        if ON_BOARD and self._interval_us:
            self._collector = self._collector or Collector()
            if self._collector.is_due(self.draw_count, self._due_us - self._clock.read()):
                gc.collect()  # from this module, for the sake of `_PACKAGE`
        left_us = _FROZEN_WAIT_US if self._paused else self._due_us - self._clock.read()
        # Just over whole milliseconds: ticks count no finer, and a board rounds a sleep down.
        return ((left_us + 999) // 1000 + 0.01) / 1000 if left_us > 0 else 0


class Player:
    """Runs one of our own animations on its `layers`."""

    is_frozen = False

    def __init__(self, animation: Any, context: LayerContext, layers: list[Layer]) -> None:
        self.animation, self.context, self.layers = animation, context, layers

    def ours(self) -> list[Any]:
        """The effects, scenes and playlists that it runs."""
        return [self.animation]

    def counts_cycles(self) -> bool:
        return getattr(self.animation, "on_cycle_complete_supported", False)

    def can_skip(self, counted: bool) -> bool:
        """Whether a frame that nobody sees can be left out. The scene may count its cycles."""
        return self.animation._can_skip()

    def step(self, interval_us: int) -> None:
        """Bring the animation up to the present, for a stage whose frames are so far apart."""
        # Two timetables of much the same rate would beat against each other, and drop frames.
        if self.animation._interval_us:
            self.animation._make_due(interval_us)
        self.context.begin()
        try:
            self.animation.animate()
        finally:
            self.context.end()

    def freeze(self) -> None:
        if not self.is_frozen:
            self.is_frozen = True
            self.animation.freeze()

    def resume(self) -> None:
        if self.is_frozen:
            self.is_frozen = False
            self.animation.resume()

    def restart(self) -> None:
        """Go back to the start, on cleared layers, however long ago the animation last drew."""
        for layer in self.layers:
            layer._clear()
        self.resume()
        for member in self.ours():
            member.reset()
            member._make_due()

    def acquire(self, whole: bool = True) -> None:
        for layer in self.layers if whole else ():
            layer._picture()
        self.context.begin()
        try:
            for member in self.ours():
                member._acquire(whole)
        finally:
            self.context.end()

    def release(self, whole: bool = True) -> None:
        for member in self.ours():
            member._release(whole)
        for layer in self.layers:
            layer._clear(release=True)
            if whole:
                layer._close_canvas()


def frame_writer(pixels: Any, has_white: bool = False) -> Callable[[Frame], None]:
    """The fastest function that puts a whole frame on these pixels."""
    if isinstance(pixels, Layer):
        return pixels._paste
    if has_white or not hasattr(pixels, "blit"):
        from ._compose.strips import writer

        return writer(pixels, has_white)
    to_rgb = frames.rgb_converter(len(pixels))
    return lambda frame: pixels.blit(to_rgb(frame))
