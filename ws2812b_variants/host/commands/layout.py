"""Turn a KiCad board, a position file or an LED map into a layout file.

A board gives the chain's true order, and is checked for faults. Position files may be from KiCad,
JLCPCB, EasyEDA, Altium, Eagle or Fusion, and maps from WLED, xLights, FastLED, Pixelblaze or
marimapper. The layout goes to standard output, and what was found to standard error.
"""

from __future__ import annotations

import argparse
import sys
from dataclasses import fields
from pathlib import Path

from .. import positions
from ..display.console import Progress
from ..positions.errors import counted, inert
from ..positions.lengths import MM_PER_UNIT, unit_name
from ..positions.view import VIEWS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the board, position file or map")
    parser.add_argument("--picture", metavar="PNG", help="draw the numbered chain, to check it")

    chain = parser.add_argument_group("correcting the chain (applied in this order)")
    chain.add_argument(
        "--order",
        metavar="LIST",
        help="the picture's numbers in the order of the wiring, such as 0-7,15-8; "
        "or snake:N to turn every second row of N LEDs around",
    )
    chain.add_argument("--reverse", action="store_true", help="start at the other end")
    chain.add_argument("--mirror", action="store_true", help="swap left and right")
    chain.add_argument("--flip", action="store_true", help="swap top and bottom")

    kicad = parser.add_argument_group("KiCad boards")
    kicad.add_argument(
        "--chain", metavar="LIST", help="of several chains, take one, or join some, such as 2,1"
    )
    kicad.add_argument(
        "--first",
        action="append",
        default=[],
        metavar="REF",
        help="the LED that data enters, where the board does not tell",
    )

    solid = parser.add_argument_group("3D maps")
    solid.add_argument(
        "--view", choices=VIEWS, help="look along Z (the default), or with Z up along Y or X"
    )
    solid.add_argument("--keep-z", action="store_true", help="write three numbers for each LED")

    board = parser.add_argument_group("position files")
    board.add_argument(
        "--ref",
        action="append",
        default=[],
        metavar="LIST",
        help="the LEDs in the order of the wiring, as prefixes, ranges or references, "
        "such as LED or D1-D8,D16-D9,U3",
    )
    board.add_argument(
        "--value",
        action="append",
        default=[],
        metavar="TEXT",
        help="take the parts with this in their value or footprint; can be repeated",
    )
    board.add_argument(
        "--side", type=str.lower, choices=("top", "bottom"), help="take only this side's parts"
    )
    board.add_argument("--skip-lines", metavar="LIST", help="ignore these lines, such as 14,20-31")
    board.add_argument(
        "--unit", type=unit_name, choices=MM_PER_UNIT, help="the unit of numbers with no suffix"
    )

    grid = parser.add_argument_group("WLED maps, xLights models and scans")
    grid.add_argument("--width", type=int, metavar="N", help="the number of cells in a row")
    grid.add_argument(
        "--gaps",
        choices=("keep", "close"),
        help="keep the indices that the map lacks as hidden LEDs, or close up the numbering",
    )


def run(args: argparse.Namespace) -> int:
    chosen = {option.name: getattr(args, option.name) for option in fields(positions.Options)}
    try:
        chain = positions.read(
            args.file, positions.Options(**chosen), Progress(f"Reading {args.file}")
        )
    except positions.LayoutError as error:
        if error.partial and args.picture is not None:
            error.advice = _save_picture(error.partial, Path(args.picture), Path(args.file))
        raise
    width, height = chain.size
    leds = counted(len(chain.leds), "LED")
    report = [f"{args.file}: {leds}, centres spanning {width:g} x {height:g} {chain.unit}"]
    report += [f"  {note}" for note in chain.notes + chain.doubts]
    report += [f"  Fault: {fault}" for fault in chain.faults]
    if args.picture is not None:
        report.append(f"  {_save_picture(chain, Path(args.picture), Path(args.file))}")
    sys.stdout.write(positions.dumps(chain.coordinates))
    sys.stdout.flush()
    print(*map(inert, report), sep="\n", file=sys.stderr)
    return 0


def _save_picture(chain: positions.Chain, path: Path, source: Path) -> str:
    from ..positions import picture

    if path.suffix.lower() != ".png" or (path.exists() and path.samefile(source)):
        raise ValueError(
            f"--picture cannot write '{inert(str(path))}'. "
            "Give a name that ends in .png and is not the input's."
        )
    image, crowded = picture.draw(chain)
    image.save(path)
    remark = f" ({crowded} too crowded to number, shown as dots)" if crowded else ""
    return f"Picture: {path}{remark}"
