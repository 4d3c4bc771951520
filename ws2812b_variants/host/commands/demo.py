"""Play a show: in the terminal, or on LEDs with --pin."""

from __future__ import annotations

import argparse
import math
import time
from collections.abc import Callable
from typing import Any

from animations import Layout

from ..._plan.arguments import require_length
from ..._values.variant import Variant
from ...driver import WS2812B
from ...variants import find
from ..display.meter import Meter
from ..display.viewer import Viewer
from ..playing import show
from ..playing.pace import Wires
from ..playing.stopping import until_stopped
from . import options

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
    parser.epilog = (
        f"The default is a {_SIDE} × {_SIDE} serpentine matrix; --pixels makes it a strip. "
        f"With --pin the budget is {options.USB_MA} mA unless you give another."
    )


def run(args: argparse.Namespace) -> int:
    options.refuse_gif_of_leds(args)
    part, layout = find(args.variant), _layout(args)
    if args.pin:
        _on_leds(args, part, layout)
    else:
        _on_simulator(args, part, layout)
    return 0


def _layout(args: argparse.Namespace) -> Layout:
    if points := options.points(args):
        return Layout(points)
    if args.pixels is not None:
        return Layout.line(require_length(args.pixels))
    return Layout.grid(_SIDE, _SIDE, serpentine=True)


def _on_simulator(args: argparse.Namespace, part: Variant, layout: Layout) -> None:
    viewer, wires = Viewer(args.gif), Wires()
    is_strip = args.pixels is not None and not args.layout
    chain = viewer.chain(None if is_strip else layout.points)
    pixels = _strip(args, chain, part, layout)
    player = show.build(pixels, layout, args.effect)
    seconds = math.inf if viewer.in_terminal else _SECONDS_UNWATCHED
    print(f"Simulating, within {pixels.max_current_ma:g} mA. Ctrl-C stops.")
    with viewer, until_stopped():
        seconds = args.seconds or (_SECONDS_OF_GIF if args.gif else seconds)
        _play(player, seconds, lambda: wires.take(chain, pixels.timing.max_fps))


def _on_leds(args: argparse.Namespace, part: Variant, layout: Layout) -> None:
    meter = Meter()
    with until_stopped(), _strip(args, options.pin(args.pin), part, layout) as pixels:
        player = show.build(pixels, layout, args.effect)
        print(f"{pixels.timing}\nPlaying within {pixels.max_current_ma:g} mA. Ctrl-C stops.")
        _play(player, args.seconds or math.inf, lambda: meter.count(pixels.current_ma))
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


def _play(player: Any, seconds: float, shown: Callable[[], None]) -> None:
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        if player.animate():
            shown()
        player.wait()
