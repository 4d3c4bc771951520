"""Say whether a part will work on this board, pin and supply.

With no options it lists the parts. It changes nothing, and exits with 1 on a fault.
"""

from __future__ import annotations

import argparse
import json
import shutil
from typing import Any

from ..._plan.chain import Chain, require_length
from ...variants import find
from ..diagnosis import named_boards, parts_table, this_board, verdict
from ..diagnosis.electrical import Needs
from ..diagnosis.findings import Finding
from . import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add(parser, "variant", "pixels", "layout", "pin", "max-current-ma", "dither", "fast")
    parser.add_argument(
        "--board",
        metavar="NAME",
        type=str.lower,
        help="judge one of these, not the board at hand: " + ", ".join(named_boards.NAMES),
    )
    parser.add_argument(
        "--supply-v",
        metavar="V",
        type=options.positive,
        default=5.0,
        help="the LEDs' supply voltage (default 5)",
    )
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def run(args: argparse.Namespace) -> int:
    asked = (args.variant, args.pixels, args.layout, args.pin, args.board, args.max_current_ma)
    if all(option is None for option in asked):
        print(json.dumps(parts_table.as_data(), indent=2) if args.json else parts_table.as_text())
        return 0
    layout = options.layout(args)
    chain = _chain(args, layout)
    pin = args.pin and args.pin.removeprefix("board.").upper()
    if args.board:
        diagnosis = named_boards.diagnose(args.board, chain, pin, args.max_current_ma is not None)
    else:
        diagnosis = this_board.diagnose(chain, pin)
    diagnosis.findings += [
        Finding("board", "fault", text) for text in (layout.faults if layout else ())
    ]
    needs = Needs(chain, args.supply_v, args.max_current_ma, args.dither)
    data = verdict.as_data(chain, diagnosis, needs)
    width = min(100, shutil.get_terminal_size().columns)
    print(json.dumps(data, indent=2) if args.json else verdict.as_text(data, width))
    return 0 if data["ok"] else 1


def _chain(args: argparse.Namespace, layout: Any) -> Chain:
    n = len(layout.leds) if layout else args.pixels
    part = args.variant or (layout and " & ".join(layout.variants))
    if not part or n is None:
        raise ValueError("Name the part and the length, as in --variant XL_1615 --pixels 64")
    return Chain(find(part), require_length(n), fast=args.fast)
