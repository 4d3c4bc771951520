"""Shows simulated strips in the terminal and in a GIF, and sums up at the end.

with Viewer(gif) as viewer:
    WS2812B(viewer.chain(points), len(points)).fill(0xFF8000)
"""

from __future__ import annotations

import sys
import threading
import time
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from rich.console import Console

from ...simulator import Simulator
from . import terminal
from .channels import as_rgb
from .console import inert
from .meter import Meter
from .placement import Points, covered, in_rows, stacked
from .recording import Recording
from .snapshot import Snapshot

if TYPE_CHECKING:
    from ..._plan.chain import Chain
    from ..._values import Timing
    from ...variants import Variant

_SPARE_ROWS = 6  # for the status, the cursor and the latest prints
_SAME_FRAME_SECONDS = 0.02
_MOST_NAMES = 2


class Viewer:
    """While it is open, prints scroll by above the picture.

    `layout` is for strips that are yet to come: it goes to the one that has as many pixels, or
    to several in a row that add up to it.
    """

    def __init__(self, gif: Path | None = None, layout: Points | None = None) -> None:
        self.meter = Meter()
        self._layout = layout
        self._suggested: Points | None = None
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

    def chain(self, points: Points | None = None, part: Variant | None = None) -> WatchedChain:
        """A transport that is drawn here. Without `points`, its pixels wrap like text."""
        return WatchedChain(self, points, part)

    def suggest(self, points: Points, chain: WatchedChain | None) -> None:
        """Use a program's own layout for `chain`, or for the chains that fit. `layout` wins."""
        with self._lock:
            if chain:
                chain.points = points
            else:
                self._suggested = points
            self._place()

    def snapshot(self, budget_ma: float | None) -> Snapshot | None:
        with self._lock:
            if not self._chains:
                return None
            rgb, name = b"".join(chain.rgb for chain in self._chains), self._names()
            return Snapshot(self._strips, rgb, name, self.meter.fps, self._current_ma, budget_ma)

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
        for fault in dict.fromkeys(fault for chain in self._chains for fault in chain.faults):
            print(f"Timing fault: {fault}.")
        if self._recording:
            print(self._recording.save(seconds, self._xy.tolist(), self._lengths))
        summary = f"{self._names()}: {summary}"
        is_too_wide = self.in_terminal and len(summary) >= self._console.width
        print(summary.replace(". ", ".\n") if is_too_wide else summary)

    @property
    def _lengths(self) -> list[int]:
        return [len(chain.points) for chain in self._chains]

    @property
    def _current_ma(self) -> float:
        return sum(chain.drawn_ma for chain in self._chains)

    def _opened(self, chain: WatchedChain, points: Points) -> None:
        with self._lock:
            chain.points, chain.rgb = points, bytes(3 * len(points))
            if chain not in self._chains:
                self._chains.append(chain)
            self._place()
        self.meter.current_ma = self._current_ma

    def _place(self) -> None:
        groups, layout = [each.points for each in self._chains], self._layout or self._suggested
        if layout and (span := covered(self._lengths, len(layout))):
            groups[span] = [layout]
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
            self._recording.add(self.meter.seconds, [each.rgb for each in self._chains])

    def _names(self) -> str:
        if len(self._chains) > _MOST_NAMES:
            return f"{sum(self._lengths)} pixels on {len(self._chains)} strips"
        return ", ".join(chain.name for chain in self._chains)

    def _lines(self) -> list[str]:
        with self._lock:
            if not self._chains:
                return []
            xy, rgb = self._xy, b"".join(chain.rgb for chain in self._chains)
            notes = [self.layout_error, f"{self.meter.status()}: {self._names()}"]
        columns, rows = self._console.size
        true_color = self._console.color_system == "truecolor"
        # The last column stays free, since terminals differ on what follows it.
        lines = terminal.render(xy, rgb, columns - 1, rows - _SPARE_ROWS, true_color)
        if not self._closing:
            lines += [inert(note)[: columns - 1] for note in notes if note]
        return lines[: rows - 1]


class WatchedChain(Simulator):
    points: Points
    rgb: bytes

    def __init__(self, viewer: Viewer, points: Points | None, part: Variant | None) -> None:
        super().__init__(part, history=0)
        self._viewer = viewer
        self._wanted = points

    def open(self, chain: Chain) -> Timing:
        if self._wanted is not None and len(self._wanted) != chain.n:
            raise ValueError(_mismatch(self._wanted, [chain.n]))
        timing = super().open(chain)
        self.name = f"{chain.n} × {self._part}"
        self.drawn_ma = self.current_ma
        self._viewer._opened(self, in_rows(chain.n) if self._wanted is None else self._wanted)
        return timing

    def send(self, frame: bytearray) -> None:
        began = time.monotonic()
        self.latch(frame)
        self._viewer._latched(self, began)

    def latch(self, frame: bytearray) -> None:
        """Change the LEDs, without counting a frame."""
        super().send(frame)
        self.rgb = as_rgb(self._latched, self._order)
        self.drawn_ma = self.current_ma


def _mismatch(layout: Points, lengths: list[int]) -> str:
    strips = "strips" if len(lengths) > 1 else "strip"
    return (
        f"The layout has {len(layout)} points and the {strips} {' + '.join(map(str, lengths))} "
        "pixels: make them the same"
    )
