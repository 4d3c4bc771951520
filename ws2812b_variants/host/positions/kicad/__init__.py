"""A chain from a KiCad board file, in the order of its data nets.

sexpr, footprints   read the file
nets                what is joined to what
leds, direction     which footprints are LEDs, and which pads take and give data
reversible          the LEDs that may take their data at DO
runs                follows the data, and finds faults
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable

from .. import names, ranges, selection
from ..errors import LayoutError, counted, some
from ..model import Chain, Led, Options
from . import direction, footprints, leds, reversible
from .nets import Nets, is_connector, words_of
from .runs import Run, Wiring

_START = re.compile(rb"(\xef\xbb\xbf)?\s*\(\s*kicad_pcb[\s()]")
_MOST_LISTED = 20


def is_board(start: bytes) -> bool:
    return bool(_START.match(start))


def chain(data: bytes, options: Options, progress: Callable[[float], None]) -> Chain:
    options.allow_only("a KiCad board", "chain", "first")
    parts = footprints.read(data.removeprefix(b"\xef\xbb\xbf"), progress)
    nets = Nets(parts)
    found, twins = leds.without_twins(leds.find(parts, nets))
    nets.forget({led.part for led in twins})
    if not any(led.inlet or led.outlet for led in found):
        raise _no_leds(parts)
    if unplaced := [led.part.reference for led in found if math.isnan(led.part.place[0])]:
        raise LayoutError(
            f"the file gives no place for {some(unplaced)}. If it is from a newer KiCad, export a "
            "position file; otherwise open it in KiCad and save it again."
        )
    firsts = [each.strip().casefold() for given in options.first for each in given.split(",")]
    how = direction.settle(found, nets, firsts)
    turned = reversible.turn_round(found, nets, firsts)
    wiring = Wiring(found, nets)
    heads = {run.leds[0].part.reference.casefold() for run in wiring.runs}
    if wrong := [first for first in firsts if first not in heads]:
        raise LayoutError(f"--first names {some(wrong).upper()}, which begins no chain.")
    runs = _chosen(wiring, nets, options.chain)
    result = _as_chain(runs, wiring, nets)
    inlet = runs[0].leds[0].inlet
    if (
        len(wiring.runs) == 1
        and not runs[0].feed
        and inlet not in nets.power
        and any(words_of(inlet))
    ):
        result.doubts.append(result.faults.pop())  # a named net is deliberate, so only warn
    result.notes += [f"Fed by {run.feed}." for run in runs if run.feed]
    result.notes += _series_notes(runs) + [note for note in how if "check it" not in note]
    result.doubts += [note for note in how if "check it" in note]
    result.doubts += _lost_leds(parts, found + twins) + _sharing_notes(runs)
    if wiring.bypasses:
        references = some([part.reference for part in wiring.bypasses])
        result.notes.append(f"Taken to be open, since closed they bypass LEDs: {references}")
    if turned:
        references = some([led.part.reference for led in turned])
        result.notes.append(f"Data enters at DO, which the V6's datasheet allows: {references}")
    if twins:
        references = some([led.part.reference for led in twins])
        result.notes.append(f"Not counted, as each is behind an LED on the same nets: {references}")
    if len(runs) < len(wiring.runs):
        left = sum(len(run.leds) for run in wiring.runs) - len(result.leds)
        result.notes.append(f"Left out: {counted(left, 'LED')} in other chains.")
    sides = {led.part.side for run in runs for led in run.leds}
    if "bottom" in sides and not options.mirror:
        result.notes.append(
            "LEDs on the bottom are seen through the board; --mirror turns it over."
        )
    return result


def _chosen(wiring: Wiring, nets: Nets, choice: str | None) -> list[Run]:
    runs = wiring.runs
    if choice is not None:
        return ranges.pick(runs, choice, "--chain")
    # A lone chain with no feed may get its data from a wire that is soldered on.
    if len(runs) == 1 and len(wiring.faults) == (not runs[0].feed):
        return runs
    details = [f"  {fault.text}" for fault in wiring.faults[:_MOST_LISTED]]
    details += [
        f"  --chain {at + 1}  {_describe(run)}" for at, run in enumerate(runs[:_MOST_LISTED])
    ]
    if len(runs) > _MOST_LISTED:
        details.append(f"  and {counted(len(runs) - _MOST_LISTED, 'more chain')}")
    if jumpers := wiring.jumpers_between_runs():
        references = some([each.reference for each in jumpers])
        details.append(f"Jumpers can join them ({references}), so the order depends on the solder.")
    feeds = selection.gather(runs, lambda run: wiring.input_of(run.leds[0]))
    for same in [each for each in feeds if len(each) > 1][:_MOST_LISTED]:
        numbers = some([str(runs.index(run) + 1) for run in same])
        details.append(f"Chains {numbers} get the same data, so they share addresses: take one.")
    if len(feeds) == len(runs) > 1:
        details.append(
            f"To join them in an order of your choice, add such as --chain 1-{len(runs)}."
        )
    total = counted(sum(len(run.leds) for run in runs), "LED")
    problem = f"{total} are in {len(runs)} chains. Choose:"
    if wiring.faults:
        problem = (
            f"the wiring has {counted(len(wiring.faults), 'fault')}. Mend the board, or choose:"
        )
    error = LayoutError(problem, None, "--chain 1", details)
    error.partial = _as_chain(runs, wiring, nets)
    raise error


def _as_chain(runs: list[Run], wiring: Wiring, nets: Nets) -> Chain:
    chosen = [led for run in runs for led in run.leds]
    run_of = {led: number for number, run in enumerate(runs) for led in run.leds}
    faults = [fault for fault in wiring.faults if fault.leds[0] in run_of]
    marked = {led for fault in faults for led in fault.leds}
    places = [led.centre(nets) for led in chosen]
    left, top = map(min, zip(*places))
    found = Chain(
        [
            Led(
                round(x - left, 3),
                round(y - top, 3),
                led.part.reference,
                is_faulty=led in marked,
                run=run_of[led],
            )
            for led, (x, y) in zip(chosen, places)
        ],
        "mm",
    )
    selection.note_parts(found, [led.part for led in chosen])
    found.notes.append(f"In the order of the wiring: {_order(chosen)}")
    found.faults = [fault.text for fault in faults[:_MOST_LISTED]]
    return found


def _describe(run: Run) -> str:
    feed = f"fed by {run.feed}" if run.feed else "with no feed"
    return f"{counted(len(run.leds), 'LED')}, {_order(run.leds)}, {feed}"


def _order(chosen: list[leds.Led]) -> str:
    """Return the references as ranges, such as D1-D8, D16-D9."""
    spans: list[list[footprints.Footprint]] = []
    for part in (led.part for led in chosen):
        span = spans[-1] if spans else []
        step = (part.number or 0) - (span[-1].number or 0) if span else 0
        goes_on = len(span) < 2 or (span[-1].number or 0) - (span[-2].number or 0) == step
        if abs(step) == 1 and goes_on and part.prefix == span[-1].prefix:
            span.append(part)
        else:
            spans.append([part])
    return some(["-".join(dict.fromkeys((s[0].reference, s[-1].reference))) for s in spans], 12)


def _series_notes(runs: list[Run]) -> list[str]:
    jumpers = some([part.reference for run in runs for part in run.jumpers])
    return [f"The chain passes through jumpers, which must be closed: {jumpers}"] * bool(jumpers)


def _sharing_notes(runs: list[Run]) -> list[str]:
    shared = [
        f"{led.part.reference} (with {some([each.part.reference for each in others])})"
        for run in runs
        for led, others in run.sharers.items()
    ]
    note = f"LEDs on one data net share an address, which is placed at the first: {some(shared)}"
    return [note] * bool(shared)


def _lost_leds(parts: list[footprints.Footprint], found: list[leds.Led]) -> list[str]:
    taken = {led.part for led in found}
    lost = [p.reference for p in parts if p not in taken and _looks_like_an_led(p)]
    unfitted = [led.part.reference for led in found if not led.part.is_fitted]
    notes = [f"Left out, since their data pads cannot be told: {some(lost)}"] * bool(lost)
    return notes + [f"Counted, though marked as not fitted: {some(unfitted)}"] * bool(unfitted)


def _looks_like_an_led(part: footprints.Footprint) -> bool:
    return len(part.pads) >= 4 and names.is_addressable(part) and not is_connector(part)


def _no_leds(parts: list[footprints.Footprint]) -> LayoutError:
    if named := [part.reference for part in parts if _looks_like_an_led(part)]:
        why = f"{some(named)} have no data nets. In KiCad, update the board from its schematic"
    else:
        why = f"none of {counted(len(parts), 'footprint')} is named or wired as one"
    return LayoutError(
        f"the board has no chain of one-wire LEDs: {why}. "
        "For other LEDs, export a position file, and choose them with --ref or --value."
    )
