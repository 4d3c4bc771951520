"""Play a show: in the terminal, or on LEDs with --pin."""

from __future__ import annotations

import argparse
import math
import time
from collections.abc import Callable
from contextlib import nullcontext
from typing import Any

from animations import Layout

from ..._plan.chain import require_length
from ...driver import WS2812B
from ...variants import find
from ..display.meter import Meter
from ..display.placement import Points, in_rows
from ..display.tap import Tap
from ..display.viewer import Viewer
from ..playing import show
from ..playing.pace import Wires
from ..playing.stopping import until_stopped
from ..web.feed import Feed
from ..web.panels import DemoPanel
from . import options, page

_SIDE = 16
_SECONDS_UNWATCHED = 4
_SECONDS_OF_GIF = 8
_SIMULATED_MA_A_PIXEL = 8  # looks bright, and still makes the current limit act


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add(parser, "variant", "pixels", "pin", "layout", "max-current-ma", variant="XL_1615")
    options.add(parser, "dither", "fast", "seconds", "gif")
    parser.add_argument(
        "--effect", metavar="NAME", help="play only one of " + ", ".join(show.effect_names())
    )
    page.add_arguments(parser)
    parser.epilog = (
        f"The default is a {_SIDE} × {_SIDE} serpentine matrix; --pixels makes it a strip. "
        f"With --pin the budget is {options.USB_MA} mA unless you give another."
    )


def run(args: argparse.Namespace) -> int:
    options.refuse_gif_of_leds(args)
    demo = _Demo(args)
    with page.served(args, demo.feed) if page.is_wanted(args) else nullcontext():
        if args.pin:
            demo.on_leds()
        else:
            demo.on_simulator()
    return 0


class _Demo:
    def __init__(self, args: argparse.Namespace) -> None:
        self._args, self._part = args, find(args.variant)
        self._layout, self._places = _layout(args)
        self._panel = DemoPanel(args.effect)
        self.feed = Feed("Demo", self._panel)

    def on_simulator(self) -> None:
        args = self._args
        viewer, wires = Viewer(args.gif), Wires()
        chain = viewer.chain(self._places)
        pixels = self._strip(chain)
        viewer.follow(pixels)
        self.feed.snapshot = lambda: viewer.snapshot(pixels.max_current_ma)
        seconds = math.inf if viewer.in_terminal or args.web is not None else _SECONDS_UNWATCHED
        print(f"Simulating, within {pixels.max_current_ma:g} mA. Ctrl-C stops.")
        with viewer, until_stopped():
            seconds = args.seconds or (_SECONDS_OF_GIF if args.gif else seconds)
            self._play(pixels, seconds, lambda: wires.take(chain, pixels.timing.max_fps))

    def on_leds(self) -> None:
        args, meter = self._args, Meter()
        pin = options.pin(args.pin)
        tap = None if args.web is None else Tap(pin, self._places)
        with until_stopped(), self._strip(tap or pin) as pixels:
            if tap:
                self.feed.snapshot = lambda: tap.snapshot(pixels, pixels.max_current_ma)
            print(f"{pixels.timing}\nPlaying within {pixels.max_current_ma:g} mA. Ctrl-C stops.")
            self._play(pixels, args.seconds or math.inf, lambda: meter.count(pixels.current_ma))
        print(f"{len(self._layout)} × {self._part}: {meter.summary()}")

    def _strip(self, pin: Any) -> WS2812B:
        args, n = self._args, len(self._layout)
        return WS2812B(
            pin,
            n,
            auto_write=False,
            variant=self._part,
            max_current_ma=options.budget_ma(args, self._part, n) or _SIMULATED_MA_A_PIXEL * n,
            dither=args.dither,
            fast=args.fast,
        )

    def _play(self, pixels: WS2812B, seconds: float, shown: Callable[[], None]) -> None:
        player = show.build(pixels, self._layout, effect := self._panel.effect)
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            if self._panel.effect != effect:
                player = show.build(pixels, self._layout, effect := self._panel.effect)
            if player.animate():
                shown()
            player.wait()


def _layout(args: argparse.Namespace) -> tuple[Layout, Points]:
    """Return the layout, and the points at which its LEDs are drawn."""
    if points := options.points(args):
        return Layout(points), points
    if args.pixels is not None:
        return Layout.line(require_length(args.pixels)), in_rows(args.pixels)
    grid = Layout.grid(_SIDE, _SIDE, serpentine=True)
    return grid, grid.points
