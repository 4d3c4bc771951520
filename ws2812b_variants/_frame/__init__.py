"""What runs for every frame. A `Line` takes a frame through colour and the limit to its transport.

A frame's *total* is the sum of its bytes, each weighted by its die's share of the highest current.
"""

from __future__ import annotations

from collections import namedtuple

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

# A line's settings and the stages that apply them. They are replaced in one assignment, so an
# interrupt or a lack of memory cannot leave a budget without its limiter.
_FIELDS = (
    "variant",
    "budget_ma",
    "gamma",
    "white_balance",
    "dither",
    "auto_white",
    "dimmer",
    "allowance",  # the highest total inside the budget
    "correct",  # applies gamma and white; None if there are none, or if the limiter does that
    "limiter",  # a Limiter or a Ditherer; None until one is needed
)
Settings: Any = namedtuple("Settings", _FIELDS)  # type: ignore[misc]


class Line:
    """One data line. Others may read its fields, but only its own methods change them."""

    def __init__(self, variant: Any, n: int, order: str, first: int = 0) -> None:
        # Every field is made here, so that no later assignment needs memory.
        self.order, self.size = order, n * len(order)
        self.idle_ma = round(n * variant.idle_ma, 6)  # so that 3 × 0.4 is no more than 1.2
        self.channel_ma = variant.channel_ma
        self.weigh: Any = None  # gives a frame's total, where the dies draw different currents
        if isinstance(self.channel_ma, (tuple, list)):
            from .dies import Dies

            self.weigh = Dies(self.channel_ma, order)
            self.channel_ma = self.weigh.most_ma
        defaults = (variant, None, 1.0, False, False, False, 1.0, 255 * self.size, None, None)
        self.settings: Any = Settings(*defaults)  # type: ignore[call-arg]
        self.brightness = 1.0
        self.first = first  # the index of its first pixel in a MultiStrip
        self.show_group: Callable[[], None] | None = None  # set while it is in a MultiStrip
        self.transport: Any = None
        self.picture: Any = None  # PixelBuf's own buffer, which it hands out only as it shows
        self.is_warned = False
        self._total: float | None = 0  # of the last frame, if the limiter worked it out
        self._sent = bytearray()  # the last frame, if not

    def revised(self, needs_limiter: bool = False, **changes: Any) -> Any:
        """New settings, complete with the limiter that they need. The line does not change."""
        new = dict(zip(_FIELDS, self.settings))
        new.update(changes)
        new["allowance"] = 255 * self.size
        if needs_limiter or self.show_group or new["budget_ma"] is not None or new["dimmer"] < 1:
            from .limit import Limiter, allowance_for

            if new["budget_ma"] is not None:
                new["allowance"] = allowance_for(self, new["budget_ma"])
            if not new["limiter"]:
                new["limiter"] = (self.weigh.limiter if self.weigh else Limiter)(self.size)
        return Settings(**new)

    def use(self, settings: Any) -> None:
        """Swap in settings that `revised` made."""
        self.settings = settings

    def set_budget(self, budget_ma: float | None) -> None:
        self.use(self.revised(budget_ma=budget_ma))

    def set_brightness(self, brightness: float) -> None:
        self.brightness = brightness

    def may_be_too_dim(self, budget_too: bool) -> bool:
        """A cheap check, to save importing the exact one."""
        settings = self.settings
        few_levels = 0 if self.is_warned else 0.05 if settings.dither else 6
        return 0 < 255 * self.brightness**settings.gamma < few_levels or (
            budget_too and settings.allowance < few_levels * self.size
        )

    def note_warning(self) -> None:
        self.is_warned = True

    def draw_ma(self, total: float) -> float:
        return self.idle_ma + total * self.channel_ma / 255

    def current_ma(self) -> float:
        if getattr(self.transport, "is_off", False):
            return 0.0
        total = self._total
        return self.draw_ma((self.weigh or sum)(self._sent) if total is None else total)

    def open(self, transport: Any) -> None:
        self.transport = transport

    def join(self, show_group: Callable[[], None], first: int) -> None:
        """From now on, showing this line calls `show_group`, which sends it with the others."""
        self.use(self.revised(needs_limiter=True))
        self.first, self.show_group = first, show_group

    def leave(self) -> None:
        self.first, self.show_group = 0, None

    def show(self, picture: bytearray) -> None:
        self.picture = picture
        if self.show_group:
            self.show_group()
        else:
            self._show_alone()

    def corrected(self, settings: Any) -> bytearray:
        """The picture as the limiter is to see it."""
        return settings.correct(self.picture) if settings.correct else self.picture

    def limited(self, frame: bytearray, settings: Any) -> tuple[bytearray, float | None]:
        """The frame after the limit and the dimmer, and its total if that was worked out."""
        if settings.limiter:
            return settings.limiter.limit(frame, settings.allowance, settings.dimmer)
        return frame, None

    def send(self, frame: bytearray, total: float | None) -> None:
        """Send a frame that is limited already."""
        if not self.transport:
            raise ValueError("This strip was shut with deinit(): make a new one")
        if self.show_group and self.draw_ma(total or 0) > self.current_ma():
            self._total = total  # if the send is cut short, the group must assume the brighter
        self.transport.send(frame)
        if total is None:
            self._sent[:] = frame
        self._total = total

    def close(self, blank: Callable[[], None]) -> None:
        transport = self.transport
        if transport:
            try:
                self.show_group = None  # black needs no share of a budget, so it can go alone
                blank()
            finally:
                self.transport = None
                transport.close()

    def _show_alone(self) -> None:
        settings = self.settings
        frame, total = self.limited(self.corrected(settings), settings)
        self.send(frame, total)
