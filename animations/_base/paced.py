"""The base of effects, scenes and playlists: an Adafruit animation that keeps its cadence."""

from __future__ import annotations

from adafruit_led_animation.animation import Animation

from ..layout import Layout
from . import checks, clock, memory, strips

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_FROZEN_WAIT_US = 20_000


class Paced(Animation):
    on_cycle_complete_supported = True

    def __init__(
        self, pixel_object: Any, speed: float, layout: Layout | None, name: str | None
    ) -> None:
        self._layout = _layout_for(pixel_object, layout)
        self._write = strips.frame_writer(pixel_object)
        self._clock = clock.Stopwatch()
        self._due_us = 0
        super().__init__(pixel_object, speed, None, name=name)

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
        peers = self._peers
        try:
            for peer in peers:
                peer.draw_count += 1
                peer.draw()
                peer.after_draw()
        except MemoryError as error:
            raise self._too_little(error)
        if show:
            for peer in peers:
                peer.show()
        for peer in peers:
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
        memory.tidy(self._until_due_us())
        clock.sleep(self._until_due_us())

    async def wait_async(self) -> None:
        """Let other asyncio tasks run until the next frame is due.

        while True:
            scene.animate()
            await scene.wait_async()
        """
        await clock.sleep_async(self._until_due_us())

    def freeze(self) -> None:
        """Stop the picture and its clock."""
        self._paused = True
        self._clock.run(False)

    def resume(self) -> None:
        """Go on from where `freeze()` stopped."""
        self._paused = False
        self._clock.run(True)

    def _rest(self) -> None:
        """Give up the memory that can be made again at the next frame."""

    def _warm_up(self) -> None:
        """Do now what the first frame would have to, and need not do again after a rest."""

    def _too_little(self, error: MemoryError) -> MemoryError:
        return memory.too_little(error, f"the {type(self).__name__}", len(self._layout))

    def _until_due_us(self) -> int:
        return _FROZEN_WAIT_US if self._paused else self._due_us - self._clock.read()


def make_due(animation: Paced, within_us: int | None = None) -> None:
    """Have it draw at its next call; with `within_us`, only if its frames are no further apart."""
    if within_us is None or 0 < animation._interval_us <= within_us:
        animation._due_us = animation._clock.read()


def end_with_this_cycle(animation: Any) -> None:
    """Until it is reset, a playlist in it stays on its last entry rather than start again."""
    if hasattr(animation, "_end_with_this_cycle"):
        animation._end_with_this_cycle()


def rest(animation: Paced) -> None:
    animation._rest()


def warm_up(animation: Paced) -> None:
    try:
        animation._warm_up()
    except MemoryError as error:
        raise animation._too_little(error)


def _layout_for(pixels: Any, layout: Layout | None) -> Layout:
    count = strips.pixel_count(pixels)
    if layout is None:
        own = getattr(pixels, "layout", None)
        return own if isinstance(own, Layout) else Layout.line(count)
    if not isinstance(layout, Layout):
        raise TypeError(
            f"layout must be a Layout, not a {type(layout).__name__}: "
            "use Layout(points) or Layout.load(path)"
        )
    if len(layout) != count:
        raise ValueError(
            f"the layout has {len(layout)} points but there are {count} pixels: "
            "it needs one point for each pixel"
        )
    return layout
