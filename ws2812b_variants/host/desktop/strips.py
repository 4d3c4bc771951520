"""The LEDs on the program's pins, on one supply."""

from __future__ import annotations

import warnings
from dataclasses import dataclass

from ..._frame import Line
from ..._plan.chain import Chain
from ..._settings import first_settings
from ...variants import Variant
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
        self.own_budget_ma: float | None = None  # the program's

    def __len__(self) -> int:
        return len(self._strips)

    def snapshot(self) -> Snapshot | None:
        budgets = filter(None, (self._budget_ma, self.own_budget_ma))
        return self._viewer.snapshot(min(budgets, default=None))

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

    def place(self, pin: str | None, points: Points) -> None:
        self._viewer.suggest(points, self._strips[pin].leds if pin else None)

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

    @property
    def _idle_ma(self) -> float:
        return round(sum(strip.line.idle_ma for strip in self._strips.values()), 6)
