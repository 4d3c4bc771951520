"""The LEDs on the program's pins, on one supply."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from dataclasses import dataclass

from ..._frame import Line
from ..._plan.chain import Chain
from ..._settings import first_settings
from ...variants import Variant
from ..display.limits import Limit, overall_ma
from ..display.placement import Points
from ..display.snapshot import Snapshot
from ..display.viewer import Viewer, WatchedChain

_OTHER_THRESHOLDS = 100


@dataclass
class _Strip:
    leds: WatchedChain
    line: Line
    wanted: bytearray  # the program's last frame
    sent: bytes
    wanted_ma: float = 0  # what `wanted` would draw, over the idle current


class Strips:
    """`part` overrides the part that the program names. All the strips share `budget_ma`."""

    def __init__(
        self, viewer: Viewer, part: Variant | None, budget_ma: float | None, dither: bool = False
    ) -> None:
        self._dither = dither
        self._viewer = viewer
        self._part = part
        self._budget_ma = budget_ma
        self._strips: dict[str, _Strip] = {}
        self._own_limits: list[Limit] = []  # the program's

    def __len__(self) -> int:
        return len(self._strips)

    def snapshot(self) -> Snapshot | None:
        """With the budget of all the strips, and each limit that is for only some of them."""
        limits, pins = self._limits, list(self._strips)
        snapshot = self._viewer.snapshot(overall_ma(pins, limits))
        parts = [
            (
                " + ".join(pin.removeprefix("board.") for pin in each.pins),
                round(sum(leds.drawn_ma for leds in self._leds(each.pins))),
                each.budget_ma,
            )
            for each in limits
            if len(each.pins) < len(pins)
        ]
        return snapshot and snapshot._replace(parts=parts)

    def troubles(self) -> list[str]:
        return [*filter(None, [self._viewer.layout_error]), *self._viewer.timing_faults]

    def open(self, pin: str, chain: Chain) -> None:
        part = self._part or chain.variant
        if part.name != chain.variant.name:
            warnings.warn(
                f"The program drives {pin} as {chain.variant}, but --variant fits {part}. "
                "To send that part's own waveform, change variant= in the program.",
                stacklevel=1,
            )
        leds = (
            self._strips[pin].leds if pin in self._strips else self._viewer.chain(part=self._part)
        )
        # The program has rounded once already, and the same thresholds would skew the colours.
        first = _OTHER_THRESHOLDS + sum(len(e.wanted) // 3 for e in self._strips.values())
        line = Line(part, chain.n, chain.order, first)
        if self._dither and self._budget_ma is not None:
            line.use(first_settings(line, dither=True))
        self._strips[pin] = _Strip(leds, line, bytearray(chain.size), bytes(chain.size))
        if self._budget_ma is not None and self._idle_ma > self._budget_ma:
            raise ValueError(
                f"--max-current-ma is {self._budget_ma:g}, but the program's pixels draw "
                f"{self._idle_ma:g} mA when dark: give more than that"
            )
        leds.open(chain)
        self.set_limits(self._own_limits)

    def place(self, pins: Sequence[str], points: Points) -> None:
        self._viewer.suggest(points, self._leds(pins))

    def join(self, pins: Sequence[str]) -> None:
        self._viewer.join(self._leds(pins))

    def set_limits(self, limits: list[Limit]) -> None:
        """Note the program's own limits."""
        self._own_limits = limits
        self._viewer.set_limits([(self._leds(each.pins), each.budget_ma) for each in self._limits])

    def send(self, pin: str, frame: bytes) -> None:
        shown = self._strips[pin]
        shown.wanted = bytearray(frame)
        if self._budget_ma is None:
            shown.leds.send(shown.wanted)
            return
        shown.wanted_ma = (shown.line.weigh or sum)(shown.wanted) * shown.line.channel_ma / 255
        # The strips dim alike, so one strip's frame can change the others.
        wanted_ma = sum(strip.wanted_ma for strip in self._strips.values())
        share = (self._budget_ma - self._idle_ma) / wanted_ma if wanted_ma else 1
        for strip in sorted(self._strips.values(), key=lambda strip: strip is shown):
            line = strip.line
            line.set_budget(line.idle_ma + share * strip.wanted_ma if share < 1 else None)
            limited, _ = line.limited(strip.wanted, line.settings)
            if strip is shown:
                strip.leds.send(limited)
            elif limited != strip.sent:
                strip.leds.latch(limited)
            strip.sent = bytes(limited)

    def _leds(self, pins: Sequence[str]) -> list[WatchedChain]:
        return [self._strips[pin].leds for pin in pins]

    @property
    def _limits(self) -> list[Limit]:
        shared = [Limit(tuple(self._strips), self._budget_ma)] if self._budget_ma else []
        return self._own_limits + shared

    @property
    def _idle_ma(self) -> float:
        return round(sum(strip.line.idle_ma for strip in self._strips.values()), 6)
