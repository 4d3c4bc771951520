"""Follows the data from LED to LED, and notes what is wrong on the way."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, field

from ..errors import brief, some
from .footprints import Footprint, Pad
from .leds import Led
from .nets import Nets, Reach, is_chip, is_selector, may_drive

_MOST_GAPS_MATCHED = 200


@dataclass
class Run:
    """LEDs that each feed the next."""

    leds: list[Led]
    feed: str = ""  # in words; empty if nothing feeds it
    through: list[Footprint] = field(default_factory=list)  # the series parts inside it


@dataclass
class Fault:
    text: str
    leds: list[Led]


class Wiring:
    def __init__(self, leds: list[Led], nets: Nets) -> None:
        self.runs: list[Run] = []
        self.faults: list[Fault] = []
        self._nets, self._parts = nets, {led.part for led in leds}
        self._outputs: dict[str, list[Led]] = defaultdict(list)
        for led in leds:
            self._outputs[led.outlet].append(led)
        self._source = {led: self._find_source(led) for led in leds}
        self._followers: dict[Led, list[Led]] = defaultdict(list)
        for led, source in self._source.items():
            if source:
                self._followers[source[0]].append(led)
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

    def _find_source(self, led: Led) -> tuple[Led, Reach] | None:
        """Find the nearest output. Any farther one is behind a jumper that bypasses LEDs."""
        for reach in self._nets.reach(led.inlet):
            for far in self._outputs.get(reach.net, [])[:2]:
                if far is not led or not reach.through:
                    return far, reach
            if not reach.through and any(self._chips_on(reach.net)):
                break
        return None

    def _follow_all(self, leds: list[Led]) -> None:
        left = dict.fromkeys(leds)
        for led in leds:
            source = self._source[led]
            if not source or len(self._followers[source[0]]) > 1:
                self._follow(led, left)
        for led in leds:
            if led in left:
                self._follow(led, left).feed = "its own last LED"
        for run in self.runs:
            source = self._source[run.leds[0]]
            if source and source[0] is run.leds[-1]:
                first, last = _name(run.leds[0]), _name(run.leds[-1])
                text = f"A loop: the output of {last} leads back to the input of {first}."
                self.faults.append(Fault(text, [run.leds[0], run.leds[-1]]))
        self.runs.sort(key=lambda run: min(led.part.natural_key for led in run.leds))

    def _follow(self, led: Led, left: dict[Led, None]) -> Run:
        run = Run([led], self._feed(led))
        del left[led]
        while len(following := self._followers[run.leds[-1]]) == 1 and following[0] in left:
            del left[following[0]]
            run.leds.append(following[0])
            run.through += (self._source[following[0]] or (led, Reach("", ())))[1].through
        self.runs.append(run)
        return run

    def _feed(self, led: Led) -> str:
        if source := self._source[led]:
            return f"{_name(source[0])}, which also feeds another LED"
        found = self._others_on(led.inlet)
        if not found:
            return ""
        part, pad, reach = min(found, key=lambda each: not is_chip(each[0]))
        pin = f"pad {brief(pad.number)}" + f" ({brief(pad.function)})" * bool(pad.function)
        through = f", through {some([each.reference for each in reach.through[::-1]])}"
        return (
            f"{brief(part.reference)} ({brief(part.value)}) {pin}, on net {brief(reach.net)}"
            + through * bool(reach.through)
        )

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
            elif net and len(leds) > 1:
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
