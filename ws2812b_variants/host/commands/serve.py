"""Show DDP and sACN from the network: in the terminal, or on LEDs with --pin.

With --web the LEDs are a lamp, which a phone can set, while no stream is coming.
"""

from __future__ import annotations

import argparse
import math
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ..._plan.chain import require_length
from ...driver import WS2812B
from ...transports import ddp
from ...variants import find
from ..display.placement import Points
from ..display.viewer import Viewer
from ..lamp.grid import Grid, grid_of, winding
from ..network import sacn_packet
from ..network.listener import Listener
from ..network.receiver import Receiver
from ..playing.stopping import until_stopped
from . import options, page

_SIDE = 16
_PIXELS = _SIDE**2


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add(parser, "variant", "pixels", "pin", "layout", "max-current-ma", variant="GENERIC")
    options.add(parser, "dither", "fast", "seconds", "gif")
    parser.epilog = (
        f"There are {_PIXELS} pixels unless you say otherwise. "
        f"With --pin the budget is {options.USB_MA} mA unless you give another."
    )
    add = page.add_arguments(parser)
    add("--wled", action="store_true", help="with --web, answer WLED's JSON API too")
    add(
        "--effects",
        metavar="FILE",
        type=Path,
        help="with --web, offer the effects and scenes of this Python file too",
    )
    for name, port in (("DDP", ddp.PORT), ("sACN", sacn_packet.PORT)):
        add(
            f"--{name.lower()}-port",
            metavar="PORT",
            type=_port,
            default=port,
            help=f"the UDP port for {name}, or off (default {port})",
        )
    add("--universe", metavar="N", type=int, default=1, help="the first sACN universe (default 1)")
    add(
        "--universe-size",
        metavar="N",
        type=int,
        help="the channels that the sender puts in an sACN universe (default 510; 512 with --rgbw)",
    )
    add(
        "--start-channel",
        metavar="N",
        type=int,
        default=1,
        help="the first pixel's channel in the first sACN universe (default 1)",
    )
    add("--rgbw", action="store_true", help="take packets that do not say as four channels a pixel")
    add("--row-order", action="store_true", help="take a grid's pixels row by row, however wired")
    add("--multicast", action="store_true", help="join the sACN universes' multicast groups")
    add(
        "--blank-after",
        metavar="S",
        type=_silence,
        default=2.5,
        help="turn the LEDs off after this long a silence, or never (default %(default)s)",
    )


def run(args: argparse.Namespace) -> int:
    _refuse_conflicts(args)
    part, points = find(args.variant), options.points(args)
    if args.web is not None and not (points or args.pin) and args.pixels is None:
        points = [(at % _SIDE, at // _SIDE) for at in range(_PIXELS)]
    grid = _grid(args, points)
    n = len(points) if points else require_length(_PIXELS if args.pixels is None else args.pixels)
    budget_ma = options.budget_ma(args, part, n)
    receiver = Receiver(
        n,
        blank_after=args.blank_after,
        universe=args.universe,
        universe_size=args.universe_size,
        start_channel=args.start_channel,
        channels=4 if args.rgbw else 3,
        allow=args.allow,
        arrange=grid.in_chain_order if grid and args.row_order else bytes,
        say=_say,
    )
    with until_stopped(), ExitStack() as stack:
        # Bind the ports first, so that a second `serve` fails before it touches the LEDs.
        listener = stack.enter_context(Listener(receiver))
        ports = _listen(args, listener, receiver)
        lamp = None
        if args.web is not None:
            from .serve_lamp import ServedLamp

            lamp = ServedLamp(args, stack, n, points, grid, _say)
            points = points or winding(n)  # it plays a line, so it must not look like a grid
        viewer = None if args.pin else Viewer(args.gif)
        pin: Any = viewer.chain(points) if viewer else options.pin(args.pin)
        pin = lamp.watching(pin, points) if lamp and points else pin
        dither = args.dither or bool(lamp)
        pixels = WS2812B(
            pin, n, variant=part, max_current_ma=budget_ma, dither=dither, fast=args.fast
        )
        stack.callback(lambda: _say(receiver.summary()))
        if viewer:
            viewer.follow(pixels)
            stack.enter_context(viewer)
        stack.enter_context(pixels)
        pixels.fill(0)  # clear what a crashed program may have left on the LEDs
        limit = f"within {budget_ma:g} mA" if budget_ma else "with no current limit"
        _say(f"{'Simulating' if viewer else 'Driving'} {n} × {part}, {limit}.")
        if not viewer:
            _say(str(pixels.timing))
        if ports:
            _say(f"{_reach(args)}\nListening for {ports}.")
        if lamp:
            lamp.player(pixels).run(listener, args.seconds or math.inf)
        else:
            listener.run(pixels.blit, args.seconds or math.inf)
    return 0


def _refuse_conflicts(args: argparse.Namespace) -> None:
    options.refuse_gif_of_leds(args)
    if args.wled and args.web is None:
        raise ValueError("--wled answers on the page's port: give --web 80 too")
    if args.effects and args.web is None:
        raise ValueError("--effects adds to the lamp's effects: give --web too")
    if args.ddp_port is None and args.sacn_port is None and args.web is None:
        raise ValueError("Both ports are off, so nothing could be received: leave one on")
    if args.multicast and args.sacn_port is None:
        raise ValueError("--multicast is for sACN: leave out either it or --sacn-port off")
    if args.multicast and not args.bind.is_unspecified:
        raise ValueError(f"No multicast reaches {args.bind}: with --multicast, give --bind 0.0.0.0")


def _grid(args: argparse.Namespace, points: Points | None) -> Grid | None:
    grid = grid_of(points) if points else None
    if args.row_order and not grid:
        raise ValueError("--row-order needs a whole grid: give one, as --layout 16x16,serpentine")
    if args.wled and grid and not (grid.is_wired_in_rows or args.row_order):
        _say("Streams are taken in chain order. For LedFx, which sends rows, give --row-order.")
    return grid


def _listen(args: argparse.Namespace, listener: Listener, receiver: Receiver) -> str:
    """Open the ports, and describe them."""
    address, opened = str(args.bind), []
    if args.ddp_port is not None:
        opened.append(f"DDP on {address}:{listener.listen(receiver.ddp, address, args.ddp_port)}")
    if args.sacn_port is not None:
        port = listener.listen(receiver.sacn, address, args.sacn_port, args.multicast)
        groups = ", with multicast" if args.multicast else ""
        universes = f"{receiver.sacn.describe()}, {receiver.sacn.packing.describe()}"
        opened.append(f"sACN on {address}:{port} ({universes}{groups})")
    return " and ".join(opened)


def _reach(args: argparse.Namespace) -> str:
    if args.bind.is_loopback:
        who = "only this computer can send (loopback).\n--bind 0.0.0.0 opens it to others"
    elif args.allow:
        who = f"--allow takes packets only from {', '.join(map(str, args.allow))}"
    else:
        who = "anyone on the network can set these LEDs. --allow limits the senders"
    return f"DDP and sACN have no authentication: {who}."


def _say(message: str) -> None:
    print(message, flush=True)  # under systemd, the output is a pipe


def _port(text: str) -> int | None:
    if text == "off":
        return None
    if not options.is_port(text):
        raise argparse.ArgumentTypeError(f"give a port up to 65535, or off, not {text!r}")
    return int(text)


def _silence(text: str) -> float:
    try:
        return math.inf if text == "never" else options.positive(text)
    except argparse.ArgumentTypeError:
        raise argparse.ArgumentTypeError(f"give seconds above 0, or never, not {text!r}") from None
