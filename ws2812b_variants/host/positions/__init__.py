"""Where the LEDs are, from a KiCad board, a position file, an LED map or a layout file.

    from ws2812b_variants.host import positions
    points = positions.load("badge.kicad_pcb")
    x, y = points[0]

docs/layouts.md describes the files.
"""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Sequence
from pathlib import Path

from . import forms, kicad, order, text, view
from .errors import LayoutError, shell_word
from .model import Chain, Options, Point

__all__ = ["Chain", "LayoutError", "Options", "dumps", "load", "read", "read_as_it_is"]

Progress = Callable[[float], None]  # is called with the share of a large file that is read


def load(path: str | os.PathLike[str]) -> list[Point]:
    """Return (x, y) for each LED in chain order, Y down. Raise ValueError if that is unclear."""
    return read_as_it_is(path).points


def read_as_it_is(path: str | os.PathLike[str], progress: Progress = lambda done: None) -> Chain:
    """Read a file for a command that lacks `layout`'s options. An error says how to use them."""
    try:
        return read(path, Options(keep_z=None), progress, opens_any_layout=True)
    except LayoutError as error:
        if error.option:
            # If the two names were the same, the shell would empty the input before we read it.
            output = "chain.json" if Path(path).name.lower() == "layout.json" else "layout.json"
            command = f"ws2812b layout {shell_word(os.fspath(path))} {error.option} > {output}"
            error.advice = f"Run `{command}` first, then use {output}."
        raise


def read(
    path: str | os.PathLike[str],
    options: Options,
    progress: Progress = lambda done: None,
    opens_any_layout: bool = False,
) -> Chain:
    """Return the chain that the file and the options describe, with notes on what was found.

    With `opens_any_layout`, a layout file whose points are all equal gets a warning, not an error.
    """
    try:
        data = text.read_bytes(path, kicad.is_board)
        if kicad.is_board(data):
            chain = kicad.chain(data, options, progress)
        else:
            chain = forms.read(text.decoded(data), options)
        unplaced = _at_one_point(
            chain, "so the file does not say where they are. Place them, and save it."
        )
        if unplaced and chain.is_layout_file and opens_any_layout:
            chain.doubts = [unplaced]  # earlier releases wrote such files, which must still open
            return chain
        chain = view.turned(chain, options)
        edge_on = _at_one_point(chain, "seen from this side. Give another --view, or --keep-z.")
        if unplaced or edge_on:
            raise LayoutError(unplaced or edge_on)
        return order.arrange(chain, options)
    except LayoutError as error:
        error.path = os.fspath(path)
        raise


def _at_one_point(chain: Chain, cause_and_cure: str) -> str:
    """The message for LEDs that all lie at one point, or else an empty one."""
    is_one_point = len(chain.leds) > 1 and len(set(chain.coordinates)) == 1
    return f"all {len(chain.leds)} LEDs are at one point, {cause_and_cure}" if is_one_point else ""


def dumps(points: Sequence[Sequence[float]]) -> str:
    """Return the text of a layout file, one LED a line."""
    rows = (json.dumps([int(n) if n == int(n) else n for n in point]) for point in points)
    return "[\n  " + ",\n  ".join(rows) + "\n]\n"
