"""Finds a board's one-wire LEDs and their two data pads, by names or else by the wiring."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cache
from statistics import fmean

from .. import names
from ..model import Point
from ..selection import gather
from .footprints import Footprint
from .nets import Nets, is_connector, is_jumper

_IN = re.compile(r"(LED|RGB)?(DIN?1?|DATAIN?|SDI)")
_OUT = re.compile(r"(LED|RGB)?(DO(UT)?1?|DATAO(UT)?|SDO)")
_CLOCKED = re.compile(r".*CL?K.*|N?CS|C[IO]|CIN|SCL|LOAD|LATCH")
_MOST_PADS = 10  # a key switch with an LED in it has six, and may have a few more
_MOST_ON_A_LINK = 8
_WIDEST_MM = 6


@dataclass(eq=False)
class Kind:
    """LEDs with one footprint and value. Until `is_settled`, the two pads may be the wrong way."""

    members: list[Footprint]
    inlet: str
    outlet: str
    is_settled: bool = False

    def turn(self) -> None:
        self.inlet, self.outlet = self.outlet, self.inlet


@dataclass(eq=False)
class Led:
    part: Footprint
    kind: Kind

    @property
    def inlet(self) -> str:
        return self.part.net(self.kind.inlet)

    @property
    def outlet(self) -> str:
        return self.part.net(self.kind.outlet)

    @property
    def is_reversible(self) -> bool:
        """Whether its datasheet lets data enter at either pad."""
        return _is_reversible(*self.part.kind)

    def centre(self, nets: Nets) -> Point:
        """The footprint's origin; or the LED's pads' centre, if it is part of a key switch."""
        data = [pad for pad in self.part.pads if pad.number in (self.kind.inlet, self.kind.outlet)]
        middle = _mean([pad.place for pad in data])
        power = [pad for pad in self.part.pads if pad.net in nets.power]
        near = [pad.place for pad in data + power if math.dist(pad.place, middle) < _WIDEST_MM]
        centre = _mean(near or [middle])
        return centre if math.dist(centre, self.part.place) > 1.5 else self.part.place


def find(footprints: list[Footprint], nets: Nets) -> list[Led]:
    possible = [each for each in footprints if _may_be_led(each)]
    groups = gather(possible, lambda f: (f.kind, frozenset((p.number, p.function) for p in f.pads)))
    for members in groups:
        _note_shared_power(members, nets)
    kinds = [kind for members in groups if (kind := _by_name(members) or _by_wiring(members, nets))]
    leds = [Led(part, kind) for kind in kinds for part in kind.members]
    return sorted(leds, key=lambda led: led.part.natural_key)


def without_twins(leds: list[Led]) -> tuple[list[Led], list[Led]]:
    """Return the LEDs, and the second footprints that a reversible board has behind them."""
    by_nets: dict[frozenset[str], Led] = {}
    kept: list[Led] = []
    twins: list[Led] = []
    for led in leds:
        first = by_nets.setdefault(frozenset((led.inlet, led.outlet)), led)
        is_behind = math.dist(first.part.place, led.part.place) < _WIDEST_MM
        is_twin = (led.inlet or led.outlet) and is_behind and first.part.side != led.part.side
        (twins if is_twin else kept).append(led)
    return kept, twins


@cache
def _is_reversible(value: str, footprint: str) -> bool:
    return names.variant_name(value, footprint) == "WS2812B_2020_V6"


def _may_be_led(part: Footprint) -> bool:
    if not 4 <= len({pad.number for pad in part.pads}) <= _MOST_PADS:
        return False
    if any(_CLOCKED.fullmatch(pad.function) for pad in part.pads):
        return False
    return not (is_connector(part) or is_jumper(part))


def _note_shared_power(members: list[Footprint], nets: Nets) -> None:
    """A supply may have any name, but it is on the same pad of most of the LEDs."""
    if len(members) >= 3:
        uses = Counter(pair for part in members for pair in {(p.number, p.net) for p in part.pads})
        inlets = {pad.number for pad in members[0].pads if _IN.fullmatch(pad.function)}
        for (number, net), count in uses.items():
            if net and count > max(2, len(members) / 2) and number not in inlets:
                nets.power.add(net)


def _by_name(members: list[Footprint]) -> Kind | None:
    inlets, outlets = (
        [pad.number for pad in members[0].pads if pattern.fullmatch(pad.function)]
        for pattern in (_IN, _OUT)
    )
    return Kind(members, inlets[0], outlets[0], True) if inlets and outlets else None


def _by_wiring(members: list[Footprint], nets: Nets) -> Kind | None:
    """An LED has two pads on power, and one data pad that leads to the next LED's other one."""
    numbers = sorted({pad.number for pad in members[0].pads})
    powered = Counter(n for part in members for n in numbers if part.net(n) in nets.power)
    others = [number for number in numbers if powered[number] <= len(members) / 2]
    links = _links(members, others, nets)
    is_named = names.is_addressable(members[0])
    if is_named and len(numbers) == 4 and len(others) > 2 and not links:
        # With too few LEDs to tell, take the nets with the most pads for power.
        others.sort(key=lambda n: sum(len(nets.pads.get(part.net(n), ())) for part in members))
        others = others[:2]
    if links:
        # A back-up data line is tied to ground at the chain's start, so prefer the other line.
        pair = max(links, key=lambda pair: (links[pair], -powered[pair[0]] - powered[pair[1]]))
        supplies = {members[0].net(number) for number in numbers} & nets.power
        has_power = len(supplies) >= 2 or (len(members) == 2 and len(numbers) == 4)
        is_chained = links[pair] >= max(len(members) / 3, 1 if len(numbers) == 4 else 2)
        if is_named or (has_power and is_chained and _are_distinct(members, pair)):
            return Kind(members, *pair)
    if is_named and len(others) > 2:
        others = [number for number in others if any(part.net(number) for part in members)]
    is_likely = len(numbers) == 4 and names.may_be_led(members[0])
    if len(others) == 2 and (is_named or (is_likely and _meets_an_led(members, others, nets))):
        return Kind(members, others[0], others[1])
    return None


def _links(members: list[Footprint], numbers: list[str], nets: Nets) -> Counter[tuple[str, str]]:
    """For each pair of pad numbers, count how often they join one footprint to another."""
    on_net = defaultdict(list)
    for part in members:
        for number in numbers:
            on_net[part.net(number)].append((part, number))
    return Counter(
        (number, far_number)
        for part in members
        for number in numbers
        for reach in nets.reach(part.net(number))
        if len(on_net[reach.net]) <= _MOST_ON_A_LINK
        for far, far_number in on_net[reach.net]
        if far is not part and number < far_number
    )


def _are_distinct(members: list[Footprint], pair: tuple[str, str]) -> bool:
    """Encoders or switches may be wired across each other, but then they share nets pad for pad."""
    inputs = {part.net(pair[0]) for part in members}
    return len(inputs) > len(members) * 2 / 3 or len(members) == 2


def _meets_an_led(members: list[Footprint], numbers: list[str], nets: Nets) -> bool:
    return any(
        names.is_addressable(far)
        for part in members
        for number in numbers
        for reach in nets.reach(part.net(number))
        for far, _ in nets.pads[reach.net][:_MOST_ON_A_LINK]
    )


def _mean(places: list[Point]) -> Point:
    xs, ys = zip(*places)
    return fmean(xs), fmean(ys)
