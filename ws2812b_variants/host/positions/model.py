"""The readers' options and results."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property

from .errors import LayoutError

Point = tuple[float, float]

_FOR_EVERY_FILE = ("order", "reverse", "mirror", "flip", "view", "keep_z")


@dataclass(frozen=True)
class Options:
    """The options of `ws2812b layout`, under the same names."""

    ref: Sequence[str] = ()
    value: Sequence[str] = ()
    side: str | None = None
    skip_lines: str | None = None
    unit: str | None = None
    width: int | None = None
    gaps: str | None = None
    order: str | None = None
    reverse: bool = False
    mirror: bool = False
    chain: str | None = None
    first: Sequence[str] = ()
    view: str | None = None
    keep_z: bool | None = False  # None keeps it if there is one
    flip: bool = False

    def allow_only(self, form: str, *names: str) -> None:
        """Refuse an option that this form of file would otherwise ignore."""
        for option in fields(self):
            given = getattr(self, option.name) not in (None, (), [])
            if given and option.name not in names + _FOR_EVERY_FILE:
                flag = "--" + option.name.replace("_", "-")
                raise LayoutError(f"this is {form}, to which {flag} does not apply. Leave it out.")


@dataclass(frozen=True)
class Led:
    x: float
    y: float
    reference: str = ""
    z: float | None = None
    run: int = 0  # the number of its stretch of LEDs that are wired together
    is_faulty: bool = False


@dataclass
class Chain:
    """LEDs in chain order. The notes quote the file: pass them through `inert` to print them."""

    leds: list[Led]
    unit: str
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)  # warnings, which every command prints
    faults: list[str] = field(default_factory=list)  # wiring faults on a board
    variants: list[str] = field(default_factory=list)  # if all the LEDs are parts that we know
    is_layout_file: bool = False

    @property
    def points(self) -> list[Point]:
        return [(led.x, led.y) for led in self.leds]

    @property
    def coordinates(self) -> list[tuple[float, ...]]:
        """The points, with Z where that is kept."""
        return [(led.x, led.y) if led.z is None else (led.x, led.y, led.z) for led in self.leds]

    @property
    def size(self) -> Point:
        """The distance between the outermost LEDs' centres, across and down."""
        xs, ys = zip(*self.points)
        return max(xs) - min(xs), max(ys) - min(ys)


@dataclass(frozen=True)
class Coordinate:
    """A cell as written, and the units that its column and the banner state."""

    text: str
    units: frozenset[str]


@dataclass(frozen=True, eq=False)
class Component:
    """The fields of a part that position files and boards both have."""

    reference: str
    value: str
    footprint: str
    side: str

    @cached_property
    def prefix(self) -> str:
        return re.split(r"[0-9]", self.reference, maxsplit=1)[0]

    @cached_property
    def number(self) -> int | None:
        digits = re.search(r"[0-9]{1,9}", self.reference)
        return int(digits[0]) if digits else None

    @cached_property
    def natural_key(self) -> list[str | int]:
        """Sorts LED2 before LED10."""
        pieces = re.split(r"([0-9]{1,9})", self.reference.casefold())
        return [int(piece) if i % 2 else piece for i, piece in enumerate(pieces)]

    @cached_property
    def kind(self) -> tuple[str, str]:
        return self.value.casefold(), self.footprint.casefold()


@dataclass(frozen=True, eq=False)
class Part(Component):
    """A row of a position file. Its numbers are read only if it turns out to be an LED."""

    line: int
    x: Coordinate
    y: Coordinate
    fits_header: bool
