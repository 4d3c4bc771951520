"""What is joined to what on a board, and which nets carry power."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from .. import names
from .footprints import Footprint, Pad

GROUND = re.compile(r"[AD]?(GND|VSS)[AD]?\d?|GROUND|0V|V-")
SUPPLY = re.compile(
    r"V(DD|CC|IN|BUS|BAT+|SYS|LED|USB)[AD]?\d?|RAW|V\+|[+-]?\d+(\.\d+)?V\d*[AD]?|\+?BATT?"
)
_SIGNAL = re.compile(r"DATA?|DIN|DOUT|DI|DO|SIG(NAL)?|IN|OUT|EN|(GP)?IO\d+|NEO.*|WS28.*")
_IN_SERIES = ("R", "L", "FB", "NT", "W")
_JUMPER = re.compile(r"jumper|jpc|solder_?bridge")
_OPTIONAL = re.compile(r"\b(DN[PFI]|NC)\b", re.IGNORECASE)
_BYSTANDERS = ("C", "D", "TVS", "H", "MH")
_CONNECTORS = ("J", "P", "CN", "CON", "X")
_MOST_STEPS = 64  # nets, in one search


class Reach(NamedTuple):
    net: str
    through: tuple[Footprint, ...]

    @property
    def jumpers(self) -> list[Footprint]:
        """The series parts that may be open: a resistor whose value is DNP serves as one too."""
        return [part for part in self.through if is_jumper(part) or _OPTIONAL.search(part.value)]


class Nets:
    def __init__(self, footprints: list[Footprint]) -> None:
        self.pads: dict[str, list[tuple[Footprint, Pad]]] = defaultdict(list)
        for footprint in footprints:
            for pad in footprint.pads:
                if pad.net:
                    self.pads[pad.net].append((footprint, pad))
        self.power = {net for net, pads in self.pads.items() if _is_power(net, pads)}
        self._bridges: dict[str, list[tuple[Footprint, str]]] = defaultdict(list)
        for footprint in filter(is_bridge, footprints):
            first, second = nets_of(footprint)
            self._bridges[first].append((footprint, second))
            self._bridges[second].append((footprint, first))

    def forget(self, footprints: set[Footprint]) -> None:
        for net in {net for footprint in footprints for net in nets_of(footprint)}:
            self.pads[net] = [each for each in self.pads[net] if each[0] not in footprints]

    def reach(self, net: str) -> Iterator[Reach]:
        """Yield the net, then the nets beyond series parts, nearest first. Skip power nets."""
        queue, seen = [Reach(net, ())] if net and net not in self.power else [], {net}
        for here in queue:
            yield here
            for bridge, beyond in self._bridges.get(here.net, [])[:_MOST_STEPS]:
                if beyond not in seen and beyond not in self.power and len(seen) < _MOST_STEPS:
                    seen.add(beyond)
                    queue.append(Reach(beyond, (*here.through, bridge)))


def nets_of(footprint: Footprint) -> list[str]:
    return list(dict.fromkeys(pad.net for pad in footprint.pads if pad.net))


def words_of(net: str) -> list[str]:
    """The words in a net's name. A name that KiCad made up, such as Net-(D1-VDD), has none."""
    return [] if net.startswith("Net-(") else re.split(r"[_ ]", net.rpartition("/")[2].upper())


def is_jumper(footprint: Footprint) -> bool:
    # A module's footprint may be named after the jumpers that make it reversible.
    is_named = _JUMPER.search(" ".join(footprint.kind)) and len(nets_of(footprint)) < 8
    return bool(is_named) or footprint.prefix.upper() in ("JP", "SJ", "JMP")


def is_bridge(footprint: Footprint) -> bool:
    """Whether data passes straight through it. A jumper with three pads has to be chosen."""
    is_in_series = footprint.prefix.upper() in _IN_SERIES or footprint.footprint.startswith("R_")
    passes = (is_in_series and footprint.is_fitted) or is_jumper(footprint)
    return passes and len(footprint.pads) <= 8 and len(nets_of(footprint)) == 2


def is_connector(footprint: Footprint) -> bool:
    return footprint.prefix.upper() in _CONNECTORS or names.is_connector(footprint.footprint)


def is_chip(footprint: Footprint) -> bool:
    is_large = len({pad.number for pad in footprint.pads}) > 3
    return is_large and not (is_connector(footprint) or is_jumper(footprint))


def is_selector(footprint: Footprint) -> bool:
    """A jumper, or a header of three pins that serves as one."""
    return is_jumper(footprint) or (is_connector(footprint) and len(nets_of(footprint)) == 3)


def may_drive(footprint: Footprint) -> bool:
    """A capacitor or a protecting diode on the data line does not feed it; a solder pad may."""
    is_small = len({pad.number for pad in footprint.pads}) <= 2
    is_bystander = footprint.prefix.upper() in (*_BYSTANDERS, *_IN_SERIES)
    return not (is_bridge(footprint) or (is_small and is_bystander))


def _is_power(net: str, pads: list[tuple[Footprint, Pad]]) -> bool:
    if any(GROUND.fullmatch(pad.function) or SUPPLY.fullmatch(pad.function) for _, pad in pads):
        return True
    if any(pad.function in ("DIN", "DOUT") for _, pad in pads) and len(pads) < 4:
        return bool(GROUND.fullmatch(net.upper()))  # LED_5V may be data, after a level shifter
    words = words_of(net)
    is_named = any(GROUND.fullmatch(word) or SUPPLY.fullmatch(word) for word in words)
    return is_named and (
        len(words) == 1 or (len(pads) > 4 and not any(map(_SIGNAL.fullmatch, words)))
    )
