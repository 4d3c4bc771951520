"""The options that mean the same in every command."""

from __future__ import annotations

import argparse
import math
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..._values import Variant
from ...variants import PARTS
from ..display.console import Progress

if TYPE_CHECKING:
    from ..positions import Chain

USB_MA = 500


def is_port(text: str) -> bool:
    return text.isdecimal() and int(text) <= 65535


def positive(text: str) -> float:
    try:
        if 0 < float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"give a number above 0, not {text!r}")


_OPTIONS: dict[str, dict[str, Any]] = {
    "variant": {"metavar": "PART", "help": "the LED: " + ", ".join(map(str, PARTS))},
    "pixels": {"metavar": "N", "type": int, "help": "the number of LEDs"},
    "pin": {"metavar": "NAME", "help": "the data pin, as `board` names it, such as MOSI"},
    "layout": {
        "metavar": "FILE",
        "type": Path,
        "help": "a layout, KiCad board, position file or LED map, or a grid: 16x8,serpentine",
    },
    "max-current-ma": {"metavar": "MA", "type": positive, "help": "the current budget"},
    "dither": {"action": "store_true", "help": "let neighbours share out dim levels"},
    "fast": {"action": "store_true", "help": "send at 800 kbit/s, not with the widest margin"},
    "seconds": {"metavar": "S", "type": positive, "help": "stop after this long"},
    "gif": {"metavar": "FILE", "type": Path, "help": "write what the simulator shows as a GIF"},
}


def add(parser: argparse.ArgumentParser, *names: str, **defaults: Any) -> None:
    """Add these options, with a default for those that have one here."""
    for name in names:
        option = dict(_OPTIONS[name])
        default = defaults.get(name.replace("-", "_"))
        if default is not None:
            option.update(default=default, help=f"{option['help']} (default {default})")
        parser.add_argument(f"--{name}", **option)


def layout(args: argparse.Namespace) -> Chain | None:
    """Read `--layout`, check it against `--pixels`, and print the reader's warnings."""
    if args.layout is None:
        return None
    from ..positions import grid, read_as_it_is

    if grid.is_grid(str(args.layout)) and not os.path.isfile(args.layout):
        found = grid.chain(str(args.layout))
    else:
        found = read_as_it_is(args.layout, Progress(f"Reading {args.layout}"))
    if getattr(args, "pixels", None) not in (None, len(found.leds)):
        raise ValueError(
            f"{args.layout} has {len(found.leds)} LEDs, but --pixels is {args.pixels}: leave it out"
        )
    for doubt in found.doubts + found.faults:
        print(f"ws2812b: {args.layout}: {doubt}", file=sys.stderr)
    return found


def points(args: argparse.Namespace) -> list[tuple[float, ...]] | None:
    found = layout(args)
    return found.coordinates if found else None


def budget_ma(args: argparse.Namespace, part: Variant, n: int) -> float | None:
    """Return `--max-current-ma`. Without it, real LEDs get the budget of a USB port."""
    budget: float | None = args.max_current_ma or (USB_MA if args.pin else None)
    idle_ma = round(n * part.idle_ma, 6)
    if budget and budget < idle_ma:
        raise ValueError(
            f"{n} × {part} draw {idle_ma:g} mA when dark, over the budget of {budget:g} mA: "
            "give --max-current-ma what the supply can deliver"
        )
    return budget


def refuse_gif_of_leds(args: argparse.Namespace) -> None:
    if args.gif and args.pin:
        raise ValueError("--gif records the simulator: leave out either it or --pin")


def board(cure: str = "Leave out --pin to use the simulator.") -> Any:
    """Blinka's `board`, or a short error where there is none."""
    os.environ["BLINKA_SKIP_DEPENDENCY_CHECK"] = "1"  # or Blinka asks whether to run pip
    try:
        import board
    except NotImplementedError:
        board = None
    except ImportError as error:
        raise RuntimeError(
            f"Blinka cannot load this board ({error}). On a Pi, run "
            '`pip install ".[pi]"` in your clone of this project'
        ) from None
    if not (board and _pins(board)):  # some desktops count as a board without pins
        raise RuntimeError(f"Blinka finds no board here. {cure}")
    return board


def pin(name: str) -> Any:
    """The board's pin with this name."""
    pins = _pins(board())
    wanted = name.removeprefix("board.").upper()
    if wanted not in pins:
        raise ValueError(f"This board has no pin {name}. It has {', '.join(sorted(pins))}.")
    return pins[wanted]


def _pins(board: Any) -> dict[str, Any]:
    return {name: each for name, each in vars(board).items() if hasattr(each, "id")}
