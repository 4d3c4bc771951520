"""Tells the input from the output of LEDs whose pads have no names."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

from .... import variants
from .. import names
from ..errors import LayoutError, brief, shell_word
from .footprints import Footprint
from .leds import Kind, Led
from .nets import GROUND, Nets, is_chip, may_drive, words_of

Neighbours = Callable[[Led, str], list[tuple[Led, str]]]  # the LEDs, and their pads, on a pad

_USUAL_PINS = ["VDD", "DO", "GND", "DI"]  # round the package, from whichever corner
_BY_A_CHIP, _BY_A_NAME, _BY_A_CONNECTOR = 4, 2, 1  # how strongly each marks an end as the input


def settle(leds: list[Led], nets: Nets, firsts: Sequence[str]) -> list[str]:
    """Decide each kind's input pad, and return notes on how. `firsts` is from --first."""
    on_net: dict[str, list[tuple[Led, str]]] = defaultdict(list)
    for led in leds:
        for number in (led.kind.inlet, led.kind.outlet):
            on_net[led.part.net(number)].append((led, number))

    def neighbours(led: Led, number: str) -> list[tuple[Led, str]]:
        for reach in nets.reach(led.part.net(number)):
            if found := [each for each in on_net[reach.net][:8] if each[0] is not led]:
                return found
        return []

    notes, parts = [], {led.part for led in leds}
    for family in _families(leds, neighbours):
        if any(led.kind.is_settled for led in family):
            continue
        pads = [pad for led in family for pad in ((led, 1, led.inlet), (led, -1, led.outlet))]
        ends = [
            (led, sign, net)
            for led, sign, net in pads
            if not neighbours(led, led.kind.inlet if sign > 0 else led.kind.outlet)
        ]
        votes = [sign * likeness_to_input(net, nets, parts) for _, sign, net in ends]
        if not any(votes):
            # A bypass jumper, or a second LED on the feed, makes the start look like a link.
            for led, sign, net in pads:
                if (likeness := likeness_to_input(net, nets, parts, past_jumpers=False)) > 0:
                    ends.append((led, sign, net))
                    votes.append(sign * likeness)
        asked = [sign for led, sign, _ in ends if led.part.reference.casefold() in firsts]
        wiring = sum(votes)
        sheet, usual = (_by_pin_out(family[0], known) for known in (True, False))
        if sum(asked):
            sign, how = sum(asked), "--first"
        elif wiring * sheet < 0 and all(led.is_reversible for led in family):
            sign, how = sheet, "the part's pin-out"  # `reversible` then turns each LED round
        elif wiring and wiring * sheet >= 0:
            sign, how = wiring, "the end that leads to another part"
        elif not wiring and (sheet or usual):
            sign, how = (
                sheet or usual,
                "the part's pin-out" if sheet else "the usual pin-out: check it",
            )
        elif len(ends) == 2 * len(family) or not ends:  # lone LEDs and loops have no direction
            continue
        else:
            raise _ask(family, [led for led, _, _ in ends], bool(wiring))
        for kind in {led.kind for led in family} if sign < 0 else ():
            kind.turn()
        notes.append(f"The pads have no names, so the direction is from {how}.")
    return list(dict.fromkeys(notes))


def _families(leds: list[Led], neighbours: Neighbours) -> list[list[Led]]:
    """Group the kinds that are wired to each other, and give each group one direction."""
    members: dict[Kind, list[Led]] = defaultdict(list)
    for led in leds:
        members[led.kind].append(led)
    families, seen = [], set()
    for start in sorted(members, key=lambda kind: not kind.is_settled):
        if start in seen:
            continue
        seen.add(start)
        kinds = [start]
        for kind in kinds:
            for led in members[kind]:
                for number in (kind.inlet, kind.outlet):
                    for far, far_number in neighbours(led, number)[:1]:
                        if far.kind not in seen:
                            is_alike = (number == kind.inlet) == (far_number == far.kind.inlet)
                            if is_alike and not far.kind.is_settled:
                                far.kind.turn()
                            seen.add(far.kind)
                            kinds.append(far.kind)
        families.append([led for kind in kinds for led in members[kind]])
    return families


def likeness_to_input(net: str, nets: Nets, leds: set[Footprint], past_jumpers: bool = True) -> int:
    by_name, by_part = 0, 0
    for reach in nets.reach(net):
        if reach.jumpers and not past_jumpers:
            continue
        by_name = by_name or _by_words(words_of(reach.net))
        for part, _ in nets.pads[reach.net][:16]:
            if part not in leds and may_drive(part):
                by_part = max(by_part, _BY_A_CHIP if is_chip(part) else _BY_A_CONNECTOR)
                if not is_chip(part):
                    by_name = by_name or _by_words(f"{part.reference} {part.value}".upper().split())
    # A chip's LED_OUT is the chain's input.
    return by_part if by_part == _BY_A_CHIP else by_part + by_name


def _by_words(words: list[str]) -> int:
    bare = {word.rstrip("0123456789") for word in words}
    if any(word.endswith("OUT") or word == "DO" for word in bare):
        return -_BY_A_NAME
    return _BY_A_NAME * bool({"DIN", "DI", "IN", "INPUT"} & bare)


def _by_pin_out(led: Led, from_sheet: bool) -> int:
    """1 if it is the right way, -1 if not, and 0 if the pin-out does not fit its power pads."""
    variant = names.variant_name(*led.part.kind)
    pins = ((variant and variants.find(variant).pins) or "").split()
    choices = [pins] if from_sheet else [_USUAL_PINS[at:] + _USUAL_PINS[:at] for at in range(4)]
    if not from_sheet and not names.is_addressable(led.part):
        return 0
    for choice in filter(None, choices):
        pad = {name: str(at + 1) for at, name in enumerate(choice)}
        is_ground = any(map(GROUND.fullmatch, words_of(led.part.net(pad["GND"]))))
        if is_ground and {pad["DI"], pad["DO"]} == {led.kind.inlet, led.kind.outlet}:
            return 1 if pad["DI"] == led.kind.inlet else -1
    return 0


def _ask(family: list[Led], ends: list[Led], is_contradicted: bool) -> LayoutError:
    uses = Counter(ends)
    references = [brief(led.part.reference) for led in sorted(uses, key=uses.__getitem__)[:6]]
    why = (
        "the end that leads to another part is an output by the part's datasheet"
        if is_contradicted
        else "neither end of the chain is plainly its start"
    )
    option = f"--first {shell_word(references[0])}"
    return LayoutError(
        f"the pads of {names.title(family[0].part)} have no names, and {why}. Name the LED that "
        f"data enters, one of {', '.join(references)}, as in {option}.",
        option=option,
    )
