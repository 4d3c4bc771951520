"""Follows the data from LED to LED, and notes what is wrong on the way."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field

from ..errors import brief, some
from ..selection import gather
from .footprints import Footprint, Pad
from .leds import Led
from .nets import Nets, Reach, is_chip, is_selector, may_drive

_MOST_GAPS_MATCHED = 200


@dataclass(eq=False)
class Run:
    """LEDs that each feed the next."""

    leds: list[Led]
    feed: str = ""  # in words; empty if nothing feeds it
    jumpers: list[Footprint] = field(default_factory=list)  # those between its LEDs
    sharers: dict[Led, list[Led]] = field(default_factory=dict)  # others at an LED's address


@dataclass
class Fault:
    text: str
    leds: list[Led]


class Wiring:
    def __init__(self, leds: list[Led], nets: Nets) -> None:
        self.runs: list[Run] = []
        self.faults: list[Fault] = []
        self.bypasses: list[Footprint] = []  # the jumpers that are taken to be open
        self._nets, self._parts = nets, {led.part for led in leds}
        self._outputs: dict[str, list[Led]] = defaultdict(list)
        for led in leds:
            self._outputs[led.outlet].append(led)
        self._source = {led: found for led in leds if (found := self._find_source(led))}
        self._loop_heads: set[Led] = set()
        for loop in self._loops():
            self._open(loop)
        self._followers: dict[Led, list[Led]] = defaultdict(list)
        for led, (source, _) in self._source.items():
            self._followers[source].append(led)
        self._follow_all(leds)
        self._check_outputs()
        self._check_feeds()

    def jumpers_between_runs(self) -> list[Footprint]:
        """The jumpers that could join one run to another."""
        touched: dict[Footprint, set[int]] = defaultdict(set)
        for number, run in enumerate(self.runs):
            for net in (run.leds[0].inlet, run.leds[-1].outlet):
                for part, _, _ in self._others_on(net):
                    if is_selector(part):
                        touched[part].add(number)
        shared = any(len(numbers) > 1 for numbers in touched.values())
        return sorted(touched, key=lambda part: part.natural_key) if shared else []

    def input_of(self, led: Led) -> Hashable:
        """Return a key that is the same for LEDs which get the same data, whatever the jumpers."""
        nets = frozenset(each.net for each in self._nets.reach(led.inlet) if not each.jumpers)
        return nets or led

    def _find_source(self, led: Led) -> tuple[Led, Reach] | None:
        """Find the nearest output behind the fewest jumpers. Any other jumper bypasses LEDs."""
        for reach in sorted(self._nets.reach(led.inlet), key=lambda each: len(each.jumpers)):
            for far in self._outputs.get(reach.net, [])[:2]:
                if far is not led or not reach.through:
                    return far, reach
            if not reach.through and any(self._chips_on(reach.net)):
                break
        return None

    def _loops(self) -> list[list[Led]]:
        loops, seen = [], set()
        for led in self._source:
            walk = []
            while led in self._source and led not in seen:
                seen.add(led)
                walk.append(led)
                led = self._source[led][0]
            if led in walk:
                loops.append(sorted(walk[walk.index(led) :], key=lambda led: led.part.natural_key))
        return loops

    def _open(self, loop: list[Led]) -> None:
        """Cut a loop at the jumper that bypasses its LEDs. With no such jumper, it is a fault."""
        feeds = {led: driver[2] for led in loop if (driver := self._driver(led))}
        if heads := [led for led in feeds if self._source[led][1].jumpers]:
            head = min(heads, key=lambda led: len(feeds[led].jumpers))
            jumpers = self._source.pop(head)[1].jumpers
            self.bypasses += [each for each in jumpers if each not in feeds[head].through][:1]
            return
        head = next(iter(feeds), loop[0])
        tail, _ = self._source.pop(head)
        self._loop_heads.add(head)
        text = f"A loop: the output of {_name(tail)} leads back to the input of {_name(head)}."
        self.faults.append(Fault(text, [head, tail]))

    def _follow_all(self, leds: list[Led]) -> None:
        # Where jumpers choose between an output's followers, each of them begins a run.
        forks = {
            source
            for source, reach in self._source.values()
            if reach.jumpers and len(self._followers[source]) > 1
        }
        heads = [led for led in leds if led not in self._source or self._source[led][0] in forks]
        for same_feed in gather(heads, self.input_of):
            # A lone LED shares the first address. Whole chains on one feed are left to choose from.
            chains = [[led] for led in same_feed if self._followers[led]] or [[]]
            chains[0] += [led for led in same_feed if not self._followers[led]]
            self.runs += [self._follow(firsts, forks) for firsts in chains]
        self.runs.sort(key=lambda run: min(led.part.natural_key for led in run.leds))

    def _follow(self, firsts: list[Led], forks: set[Led]) -> Run:
        """Follow the longest branch. LEDs equally far from the feed share an address."""
        addresses = [firsts]
        while following := [
            each for led in addresses[-1] if led not in forks for each in self._followers[led]
        ]:
            addresses.append(following)
        path = [addresses[-1][0]]
        while len(path) < len(addresses):
            path.append(self._source[path[-1]][0])
        run = Run(path[::-1], self._feed(path[-1]))
        run.jumpers = [part for led in run.leds[1:] for part in self._source[led][1].jumpers]
        for led, address in zip(run.leds, addresses):
            if len(address) > 1:
                run.sharers[led] = [each for each in address if each is not led]
        return run

    def _feed(self, led: Led) -> str:
        if led in self._loop_heads:
            return "its own last LED"
        if source := self._source.get(led):
            return f"{_name(source[0])}, which also feeds another LED"
        if not (driver := self._driver(led)):
            return ""
        part, pad, reach = driver
        pin = f"pad {brief(pad.number)}" + f" ({brief(pad.function)})" * bool(pad.function)
        through = f", through {some([each.reference for each in reach.through[::-1]])}"
        return (
            f"{brief(part.reference)} ({brief(part.value)}) {pin}, on net {brief(reach.net)}"
            + through * bool(reach.through)
        )

    def _driver(self, led: Led) -> tuple[Footprint, Pad, Reach] | None:
        found = self._others_on(led.inlet)
        return min(found, key=lambda each: not is_chip(each[0]), default=None)

    def _others_on(self, net: str) -> list[tuple[Footprint, Pad, Reach]]:
        return [
            (part, pad, reach)
            for reach in self._nets.reach(net)
            for part, pad in self._nets.pads[reach.net][:32]
            if part not in self._parts and may_drive(part)
        ]

    def _chips_on(self, net: str) -> list[Footprint]:
        return [
            part for part, _, reach in self._others_on(net) if is_chip(part) and not reach.through
        ]

    def _check_outputs(self) -> None:
        for net, leds in self._outputs.items():
            references = some([led.part.reference for led in leds])
            if net in self._nets.power:
                text = f"The output of {references} is on the power net {brief(net)}."
                self.faults.append(Fault(text, leds))
            elif net and len({led.inlet or led for led in leds}) > 1:  # sharers send the same data
                text = f"Two outputs on one net: {references} all drive {brief(net)}."
                self.faults.append(
                    Fault(text.replace(" all ", " both " if len(leds) == 2 else " all "), leds)
                )

    def _check_feeds(self) -> None:
        """A run that nothing feeds most likely belongs after the nearest output that is open."""
        tails = [run.leds[-1] for run in self.runs if not self._followers[run.leds[-1]]]
        open_tails = [led for led in tails if not self._others_on(led.outlet)]
        for run in (run for run in self.runs if not run.feed):
            head = run.leds[0]
            net = f"is on net {brief(head.inlet)}" if head.inlet else "has no net"
            fault = Fault(f"Nothing feeds {_name(head)}: its input {net}.", [head])
            others = [led for led in open_tails[:_MOST_GAPS_MATCHED] if led is not run.leds[-1]]
            if others:
                tail = min(others, key=lambda led: _gap(led, head))
                fault.text += f" The chain may break after {_name(tail)}, whose output is open."
                fault.leds.append(tail)
            self.faults.append(fault)


def _gap(tail: Led, head: Led) -> tuple[bool, float]:
    follows = (tail.part.prefix, (tail.part.number or 0) + 1) == (
        head.part.prefix,
        head.part.number,
    )
    return not follows, math.dist(tail.part.place, head.part.place)


def _name(led: Led) -> str:
    return brief(led.part.reference)
