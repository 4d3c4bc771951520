"""Shows simulated strips in the terminal and in a GIF, and sums up at the end.

with Viewer(gif) as viewer:
    WS2812B(viewer.chain(points), len(points)).fill(0xFF8000)
"""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from rich.console import Console

from ...simulator import Simulator
from . import terminal
from .channels import as_rgb
from .console import inert
from .eye import Drive, Eye, load_of
from .meter import Meter
from .placement import Points, covered, in_rows, stacked
from .recording import Recording
from .snapshot import Snapshot

if TYPE_CHECKING:
    from ..._plan.chain import Chain
    from ..._values import Timing
    from ...driver import WS2812B
    from ...variants import Variant

_SPARE_ROWS = 6  # for the status, the cursor and the latest prints
_SAME_FRAME_SECONDS = 0.02
_MOST_NAMES = 2

_Layouts = dict[tuple["WatchedChain", ...], Points]  # each for one chain, or several in a row


class Viewer:
    """While it is open, prints scroll by above the picture.

    `layout` is for strips that are yet to come: it goes to the one that has as many pixels, or
    to several in a row that add up to it.
    """

    def __init__(self, gif: Path | None = None, layout: Points | None = None) -> None:
        self.meter = Meter()
        self._layout = layout
        self._suggested: _Layouts = {}
        self._limits: Sequence[tuple[Sequence[WatchedChain], float]] = ()
        self._followed: WS2812B | None = None
        self._eye = Eye()  # the terminal's
        self._recording = Recording(gif) if gif else None
        self._console = Console()
        self._footer = terminal.Footer(self._lines) if self.in_terminal else None
        self._lock = threading.Lock()  # the footer reads the chains from its own thread
        self._chains: list[WatchedChain] = []
        self._strips: list[Points] = []
        self._xy = np.empty((0, 2))
        self._in_frame: set[WatchedChain] = set()
        self._latched_at = 0.0
        self._closing = False

    @property
    def in_terminal(self) -> bool:
        console = self._console
        return console.is_terminal and not (console.is_dumb_terminal or console.legacy_windows)

    @property
    def layout_error(self) -> str | None:
        """Why `layout` is not in use, if it is not."""
        lengths = self._lengths
        if self._layout is None or not lengths or covered(lengths, len(self._layout)):
            return None
        return _mismatch(self._layout, lengths)

    @property
    def timing_faults(self) -> list[str]:
        faults = dict.fromkeys(fault for chain in self._chains for fault in chain.faults)
        return [f"Timing fault: {fault}." for fault in faults]

    def chain(self, points: Points | None = None, part: Variant | None = None) -> WatchedChain:
        """A transport that is drawn here. Without `points`, its pixels wrap like text."""
        return WatchedChain(self, points, part)

    def suggest(self, points: Points, chains: Sequence[WatchedChain]) -> None:
        """Use a program's own layout for these neighbouring chains. `layout` wins."""
        with self._lock:
            if len(points) == sum(len(each.points) for each in chains):
                self._suggested = {**self._suggested_without(chains), tuple(chains): points}
                self._place()

    def join(self, chains: Sequence[WatchedChain]) -> None:
        """Draw these chains one after another, in this order."""
        with self._lock:
            at = min(map(self._chains.index, chains))
            later = [each for each in self._chains[at:] if each not in chains]
            self._chains = [*self._chains[:at], *chains, *later]
            self._place()

    def follow(self, pixels: WS2812B) -> None:
        """Expose the picture for the limit and the dimmer of this strip, which is the only one."""
        self._followed = pixels

    def set_limits(self, limits: Sequence[tuple[Sequence[WatchedChain], float]]) -> None:
        """Expose the picture for these budgets, each with the chains that share it."""
        self._limits = limits

    def snapshot(self, budget_ma: float | None) -> Snapshot | None:
        with self._lock:
            if not self._chains:
                return None
            rgb, name = b"".join(chain.rgb for chain in self._chains), self._names()
            figures = self.meter.fps, self._current_ma, budget_ma
            return Snapshot(self._strips, rgb, name, *figures, self._drive)

    def __enter__(self) -> Viewer:
        if self._recording:
            print(self._recording.describe(), file=sys.stderr)
        if self._footer:
            self._footer.open()
        return self

    def stop_drawing(self) -> None:
        """Leave the picture where it is: prints now go below it."""
        if self._footer and not self._closing:
            self._closing = True
            self._footer.close()

    def __exit__(self, *exception: object) -> None:
        seconds, summary = self.meter.seconds, self.meter.summary()
        self.stop_drawing()
        if not self._chains:
            return
        for fault in self.timing_faults:
            print(fault)
        if self._recording:
            lengths = dict(zip(self._chains, self._lengths))
            print(self._recording.save(seconds, self._xy.tolist(), lengths))
        summary = f"{self._names()}: {summary}"
        is_too_wide = self.in_terminal and len(summary) >= self._console.width
        print(summary.replace(". ", ".\n") if is_too_wide else summary)

    @property
    def _lengths(self) -> list[int]:
        return [len(chain.points) for chain in self._chains]

    @property
    def _current_ma(self) -> float:
        return sum(chain.drawn_ma for chain in self._chains)

    @property
    def _drive(self) -> Drive:
        pixels, loads = self._followed, [0.0]
        limits = self._limits if pixels is None else [(self._chains, pixels.max_current_ma or 0)]
        for chains, budget_ma in limits:
            drawn_ma = sum(each.drawn_ma for each in chains)
            loads.append(load_of(drawn_ma, sum(each.idle_ma for each in chains), budget_ma))
        return Drive(max(loads), 1 if pixels is None else pixels.dimmer)

    def _opened(self, chain: WatchedChain, points: Points) -> None:
        with self._lock:
            chain.points, chain.rgb = points, bytes(3 * len(points))
            if chain not in self._chains:
                self._chains.append(chain)
            self._suggested = self._suggested_without([chain])
            self._place()
        self.meter.current_ma = self._current_ma

    def _suggested_without(self, chains: Sequence[WatchedChain]) -> _Layouts:
        return {
            group: points for group, points in self._suggested.items() if not {*group} & {*chains}
        }

    def _place(self) -> None:
        layouts = self._suggested
        if self._layout and (span := covered(self._lengths, len(self._layout))):
            layouts = self._suggested_without(self._chains[span])
            layouts[tuple(self._chains[span])] = self._layout
        groups, rest = [], self._chains
        while rest:
            group = next((each for each in layouts if list(each) == rest[: len(each)]), (rest[0],))
            groups.append(layouts.get(group, rest[0].points))
            rest = rest[len(group) :]
        self._strips, self._xy = groups, stacked(groups)

    def _latched(self, chain: WatchedChain, began: float) -> None:
        # Strips that are shown one straight after another make one frame.
        is_next = chain in self._in_frame or began - self._latched_at > _SAME_FRAME_SECONDS
        if is_next or not self._in_frame:
            self._in_frame.clear()
            self.meter.count(self._current_ma)
        else:
            self.meter.current_ma = self._current_ma
        self._in_frame.add(chain)
        self._latched_at = time.monotonic()
        if self._recording:
            frames = {each: each.rgb for each in self._chains}
            self._recording.add(self.meter.seconds, frames, self._drive)

    def _names(self) -> str:
        if len(self._chains) > _MOST_NAMES:
            return f"{sum(self._lengths)} pixels on {len(self._chains)} strips"
        return ", ".join(chain.name for chain in self._chains)

    def _lines(self) -> list[str]:
        with self._lock:
            if not self._chains:
                return []
            xy, rgb = self._xy, b"".join(chain.rgb for chain in self._chains)
            gain = self._eye.gain(time.monotonic(), rgb, self._drive)
            notes = [self.layout_error, f"{self.meter.status()}: {self._names()}"]
        columns, rows = self._console.size
        true_color = self._console.color_system == "truecolor"
        # The last column stays free, since terminals differ on what follows it.
        lines = terminal.render(xy, rgb, columns - 1, rows - _SPARE_ROWS, true_color, gain)
        if not self._closing:
            lines += [inert(note)[: columns - 1] for note in notes if note]
        return lines[: rows - 1]


class WatchedChain(Simulator):
    points: Points
    rgb: bytes
    drawn_ma = idle_ma = 0.0

    def __init__(self, viewer: Viewer, points: Points | None, part: Variant | None) -> None:
        super().__init__(part, history=0)
        self._viewer = viewer
        self._wanted = points

    def open(self, chain: Chain) -> Timing:
        if self._wanted is not None and len(self._wanted) != chain.n:
            raise ValueError(_mismatch(self._wanted, [chain.n]))
        timing = super().open(chain)
        self.name = f"{chain.n} × {self._part}"
        self.drawn_ma = self.idle_ma = self.current_ma
        self._viewer._opened(self, in_rows(chain.n) if self._wanted is None else self._wanted)
        return timing

    def send(self, frame: bytearray) -> None:
        began = time.monotonic()
        self.latch(frame)
        self._viewer._latched(self, began)

    def latch(self, frame: bytearray) -> None:
        """Change the LEDs, without counting a frame."""
        super().send(frame)
        rgb, drawn_ma = as_rgb(self._latched, self._order), self.current_ma
        with self._viewer._lock:  # a frame must not be drawn with the load of another
            self.rgb, self.drawn_ma = rgb, drawn_ma


def _mismatch(layout: Points, lengths: list[int]) -> str:
    strips = "strips" if len(lengths) > 1 else "strip"
    return (
        f"The layout has {len(layout)} points and the {strips} {' + '.join(map(str, lengths))} "
        "pixels: make them the same"
    )
