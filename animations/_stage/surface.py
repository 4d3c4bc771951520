"""What a layer holds, and how it lies in its scene. `Layer` is the face that users see of it."""

from __future__ import annotations

from .._base import memory
from .._kit import np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._base.clock import Stopwatch
    from .._kit import Array


class Setting:
    """What a stage shares with its layers and its players."""

    drawing = False  # an animation is taking its step
    white: Any = None  # the module for the fourth channel, over an RGBW strip
    on_show: Callable[[Surface], None] | None = None  # a player takes what layers show

    def __init__(self, clock: Stopwatch, count: int, order: str) -> None:
        self.clock, self.count, self.order, self.width = clock, count, order, len(order)


class Surface:
    """It covers `span` pixels from `start`, and has `count` of its own: fewer, if it mirrors."""

    blend = "normal"
    brightness = 1.0
    reverse = is_mask = False
    mask: Surface | None = None
    window: Surface | None = None  # a mask that comes with the picture, and takes in `mask`
    area: Any = None  # lays it on a rectangle
    fade: Callable[[int], float | None] | None = None  # the opacity at a time; None once it is over
    last_opacity = 1.0
    flash: Array = None  # seen for one frame, as well as the picture
    held: Array = None  # shown to a player, which has not yet made it the picture
    layer: Any

    def __init__(self, setting: Setting, start: int, span: int, count: int) -> None:
        self.setting, self.start, self.span, self.count = setting, start, span, count
        self.clear()

    def clear(self) -> None:
        """Go dark. That takes no memory."""
        self._drawn: Any = None
        self._shown: Any = None
        self._picture: Array = None
        self.flash = self.held = None

    def picture(self) -> Array:
        """The frame that was last shown."""
        if self._picture is None:
            self._picture = np.frombuffer(self._new_bytes(), dtype=np.uint8)
            self._shown = memoryview(self._picture)
        return self._picture

    def drawn(self) -> memoryview:
        """The bytes that drawing changes."""
        if self.window:
            self.window = None
        if self._drawn is None:
            self.picture()
            if self.setting.drawing and not self.setting.on_show:
                return self._shown  # our own animations show all that they draw
            self._drawn = memoryview(self._new_bytes())
            self._drawn[:] = self._shown
        return self._drawn

    def show(self) -> None:
        if self.setting.on_show:
            self.setting.on_show(self)
        elif self._drawn is not None:
            self.set_picture(self._drawn)

    def set_picture(self, source: memoryview) -> None:
        self._shown[:] = source
        self.held = None

    def opacity(self) -> float:
        if self.fade:
            opacity = self.fade(self.setting.clock.read())
            if opacity is not None:
                return opacity
            self.fade = None
        return self.last_opacity

    def is_plain(self) -> bool:
        """Whether its picture, as it is, hides all that is under it."""
        return (
            self.blend == "normal"
            and self.count == self.setting.count
            and self.flash is None
            and not (self.mask or self.window or self.reverse or self.is_mask)
            and self.brightness == 1 == self.opacity()
        )

    def _new_bytes(self) -> bytearray:
        try:
            return bytearray(self.setting.width * self.count)
        except MemoryError as error:
            raise memory.too_little(error, "a layer", self.count)
