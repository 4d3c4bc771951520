"""Play a show: in the terminal, or on LEDs with --pin."""

from __future__ import annotations

import argparse
import math
import time
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from animations import Layout

from ..._plan.arguments import require_length
from ..._values.variant import Variant
from ...driver import WS2812B
from ...variants import find
from ..display.meter import Meter
from ..display.placement import Points, in_rows
from ..display.sight import Tap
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
_SIMULATED_MA_A_PIXEL = 8  # enough to look bright, and little enough for the limit to act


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
    part, (layout, places) = find(args.variant), _layout(args)
    panel = DemoPanel(args.effect)
    feed = Feed("Demo", panel)
    with ExitStack() as stack:
        if page.is_wanted(args):
            stack.enter_context(page.served(args, feed))
        (_on_leds if args.pin else _on_simulator)(args, part, layout, places, panel, feed)
    return 0


def _layout(args: argparse.Namespace) -> tuple[Layout, Points]:
    """With the places at which its LEDs are drawn."""
    if points := options.points(args):
        return Layout(points), points
    if args.pixels is not None:
        return Layout.line(require_length(args.pixels)), in_rows(args.pixels)
    grid = Layout.grid(_SIDE, _SIDE, serpentine=True)
    return grid, grid.points


def _on_simulator(
    args: argparse.Namespace,
    part: Variant,
    layout: Layout,
    places: Points,
    panel: DemoPanel,
    feed: Feed,
) -> None:
    viewer, wires = Viewer(args.gif), Wires()
    chain = viewer.chain(places)
    pixels = _strip(args, chain, part, layout)
    feed.look = lambda: viewer.sight(pixels.max_current_ma)
    seconds = math.inf if viewer.in_terminal or args.web is not None else _SECONDS_UNWATCHED
    print(f"Simulating, within {pixels.max_current_ma:g} mA. Ctrl-C stops.")
    with viewer, until_stopped():
        seconds = args.seconds or (_SECONDS_OF_GIF if args.gif else seconds)
        _play(pixels, layout, panel, seconds, lambda: wires.take(chain, pixels.timing.max_fps))


def _on_leds(
    args: argparse.Namespace,
    part: Variant,
    layout: Layout,
    places: Points,
    panel: DemoPanel,
    feed: Feed,
) -> None:
    meter, tap = Meter(), Tap(options.pin(args.pin), places)
    with until_stopped(), _strip(args, tap, part, layout) as pixels:
        feed.look = lambda: tap.sight(pixels, pixels.max_current_ma)
        print(f"{pixels.timing}\nPlaying within {pixels.max_current_ma:g} mA. Ctrl-C stops.")
        seconds = args.seconds or math.inf
        _play(pixels, layout, panel, seconds, lambda: meter.count(pixels.current_ma))
    print(f"{len(layout)} × {part}: {meter.summary()}")


def _strip(args: argparse.Namespace, pin: Any, part: Variant, layout: Layout) -> WS2812B:
    return WS2812B(
        pin,
        len(layout),
        auto_write=False,
        variant=part,
        max_current_ma=options.budget_ma(args, part, len(layout))
        or _SIMULATED_MA_A_PIXEL * len(layout),
        dither=args.dither,
        fast=args.fast,
    )


def _play(
    pixels: WS2812B, layout: Layout, panel: DemoPanel, seconds: float, shown: Callable[[], None]
) -> None:
    player = show.build(pixels, layout, effect := panel.effect)
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        if panel.effect != effect:
            player = show.build(pixels, layout, effect := panel.effect)
        if player.animate():
            shown()
        player.wait()
