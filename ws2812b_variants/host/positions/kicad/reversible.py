"""Finds the LEDs that take their data at DO, where the datasheet allows that."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from .direction import likeness_to_input
from .footprints import Footprint
from .leds import Kind, Led
from .nets import Nets, is_chip

Pad = tuple[Led, str]  # an LED, and the number of one of its data pads


def turn_round(leds: list[Led], nets: Nets, firsts: Sequence[str]) -> list[Led]:
    """Swap the input and output of each reversible LED that points up its chain. Return those."""
    if not any(led.is_reversible for led in leds):
        return []
    parts = {led.part for led in leds}
    links = _links(leds, nets, parts)
    turned: list[Led] = []
    for path in _paths(leds, links):
        ends = (path[0], _other_pad(path[-1]))
        start, end = (likeness_to_input(led.part.net(pad), nets, parts) for led, pad in ends)
        if all(_has_chip(led.part.net(pad), nets, parts) for led, pad in ends):
            continue  # two chains whose outputs are joined, which is a fault
        fixed = _net_direction([pad for pad in path if not pad[0].is_reversible])
        first, last = (led.part.reference.casefold() in firsts for led, _ in ends)
        only_feed = (start > 0) - (end > 0)
        # The strongest evidence first. Each is positive if data flows along the path.
        sign = fixed or first - last or only_feed or _net_direction(path) or start - end or 1
        turned += [
            led for led, pad in path if led.is_reversible and (pad == led.kind.inlet) != (sign > 0)
        ]
    for led in turned:
        led.kind = Kind([led.part], led.kind.outlet, led.kind.inlet, is_settled=True)
    return sorted(turned, key=lambda led: led.part.natural_key)


def _links(leds: list[Led], nets: Nets, parts: set[Footprint]) -> dict[Pad, Pad]:
    """The pairs of data pads that lead only to each other."""
    on_net: dict[str, list[Pad]] = defaultdict(list)
    for led in leds:
        for number in (led.kind.inlet, led.kind.outlet):
            on_net[led.part.net(number)].append((led, number))
    nearest = {}
    for net, pads in on_net.items():
        if len(pads) > 2 or _has_chip(net, nets, parts):
            continue
        for pad in pads:
            beyond = (on_net.get(reach.net, [])[:3] for reach in nets.reach(net))
            others = ([far for far in each if far[0] is not pad[0]] for each in beyond)
            if len(found := next(filter(None, others), [])) == 1:
                nearest[pad] = found[0]
    return {pad: far for pad, far in nearest.items() if nearest.get(far) == pad}


def _paths(leds: list[Led], links: dict[Pad, Pad]) -> list[list[Pad]]:
    """Each chain from one end to the other, as the pad by which each LED is entered."""
    paths = []
    seen: set[Led] = set()
    for led in leds:
        for number in (led.kind.inlet, led.kind.outlet):
            if led not in seen and (led, number) not in links:
                path = [(led, number)]
                while far := links.get(_other_pad(path[-1])):
                    path.append(far)
                seen.update(each for each, _ in path)
                paths.append(path)
    return paths


def _other_pad(pad: Pad) -> Pad:
    led, number = pad
    return led, led.kind.outlet if number == led.kind.inlet else led.kind.inlet


def _net_direction(path: list[Pad]) -> int:
    """How many more of these LEDs point along the path than against it."""
    return sum(1 if number == led.kind.inlet else -1 for led, number in path)


def _has_chip(net: str, nets: Nets, leds: set[Footprint]) -> bool:
    pads = (pad for reach in nets.reach(net) for pad in nets.pads[reach.net][:16])
    return any(part not in leds and is_chip(part) for part, _ in pads)
