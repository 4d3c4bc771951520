"""A chain from the rows of a position file."""

from __future__ import annotations

import math
from itertools import pairwise
from statistics import median

from . import names, selection
from .errors import LayoutError, brief, some
from .lengths import LengthReader, bad_row
from .model import Chain, Led, Options, Part

_DECIMALS = 3
# Past these, numbers with no unit are more likely inches or mil than mm.
_CLOSEST_PITCH_MM = 1.0
_LARGEST_BOARD_MM = 1500.0
_GROUPS_NOTED = 12
_ORDER_IS_A_GUESS = (
    "The order is a guess from the references, since a position file does not record the wiring. "
    "For the true one, give the board's .kicad_pcb file, or check --picture against the board."
)


def chain(parts: list[Part], options: Options) -> Chain:
    _refuse_damaged_rows(parts, list(filter(names.is_addressable, parts)))
    chosen = selection.choose(parts, options)
    _refuse_damaged_rows(parts, chosen)
    for part in chosen:
        if not part.reference:
            raise bad_row(part, "has no reference to give it a place in the chain")

    reader = LengthReader(parts, options.unit)
    xs, ys = zip(*map(reader.position, chosen))
    left, top = min(xs), max(ys)
    leds = [
        Led(round(x - left, _DECIMALS), round(top - y, _DECIMALS), part.reference)
        for x, y, part in zip(xs, ys, chosen)
    ]
    found = Chain(leds, "mm")
    selection.note_parts(found, chosen)
    found.notes += _notes(parts, chosen)
    if len(leds) > 1 and options.order is None:
        found.doubts.append(_ORDER_IS_A_GUESS)
    if reader.assumed_mm:
        _refuse_unlikely_mm(found, chosen[0].line)
        found.notes.append("The file states no unit, so it was read as mm; --unit changes that.")
    sides = {part.side for part in chosen}
    if {"top", "bottom"} <= sides:
        found.notes.append("The LEDs are on both sides: export with the bottom's X not negated.")
    elif "bottom" in sides and not options.mirror:
        found.notes.append("The bottom side may come out mirrored; --mirror turns it over.")
    return found


def _refuse_damaged_rows(parts: list[Part], leds: list[Part]) -> None:
    """A damaged row can hide an LED or split its group, so match rows by their prefix alone."""
    prefixes = {part.prefix.casefold() for part in leds}
    for part in parts:
        if not part.fits_header and part.number is not None and part.prefix.casefold() in prefixes:
            raise bad_row(part, "has more or fewer cells than the header")


def _refuse_unlikely_mm(found: Chain, line: int) -> None:
    steps = [math.dist(a, b) for a, b in pairwise(found.points) if a != b]
    if steps and median(steps) < _CLOSEST_PITCH_MM:
        oddity, unit = f"the LEDs would be {median(steps):.2g} mm apart", "inch"
    elif max(found.size) > _LARGEST_BOARD_MM:
        oddity, unit = f"the board would be {max(found.size):,.0f} mm long", "mil"
    else:
        return
    raise LayoutError(
        f"the file states no unit, and in mm {oddity}. Settle it with --unit {unit} or --unit mm.",
        line,
        f"--unit {unit}",
    )


def _notes(parts: list[Part], chosen: list[Part]) -> list[str]:
    prefixes = {part.prefix.casefold() for part in chosen}
    in_chain = set(chosen)
    others = (part for part in parts if part not in in_chain)
    left_out = [p for p in others if p.prefix.casefold() in prefixes or names.is_addressable(p)]

    notes = []
    if unknown := [part for part in chosen if not names.is_addressable(part)]:
        spans = [
            span for group in selection.groups(unknown) for span in selection.references(group)
        ]
        notes.append(f"Not known as addressable LEDs, but taken as asked: {some(spans)}")
    for group in selection.groups(left_out)[:_GROUPS_NOTED]:
        notes.append(f"Left out: {selection.describe(group)}")
    return notes + _skipped_numbers(chosen + left_out)


def _skipped_numbers(parts: list[Part]) -> list[str]:
    """A part that the export lacks is still in the chain, and shifts every LED after it."""
    jumps = []
    for same_prefix in selection.gather(parts, lambda part: part.prefix.casefold()):
        prefix = brief(same_prefix[0].prefix)
        numbers = sorted({part.number for part in same_prefix if part.number is not None})
        jumps += [f"{prefix}{a} to {prefix}{b}" for a, b in pairwise(numbers) if b > a + 1]
    return [f"The references jump from {some(jumps)}: is an LED missing?"] if jumps else []
