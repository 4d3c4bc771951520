"""The coordinates of a position file, in mm."""

from __future__ import annotations

import re

from .errors import LayoutError, brief
from .limits import MAX_COORDINATE
from .model import Coordinate, Part, Point

MM_PER_UNIT = {"mm": 1.0, "mil": 0.0254, "inch": 25.4}

_SPELLINGS = {
    **dict.fromkeys(("millimeter", "millimeters", "millimetre", "millimetres"), "mm"),
    **dict.fromkeys(("mils", "thou"), "mil"),
    **dict.fromkeys(("in", "inches"), "inch"),
}
_LENGTH = re.compile(r"([-+]?[0-9.,' ]*[0-9][.,]?(?:e[-+]?[0-9]+)?) ?([a-z]*)")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*(?!\1)[.,][0-9]+")
# 125,000 can only be a decimal: even in mil, so many thousands would be metres.
_DECIMAL_OR_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]?([.,])[0-9]{3}")


def unit_name(spelling: str) -> str:
    return _SPELLINGS.get(spelling.lower(), spelling.lower())


class LengthReader:
    """Reads lengths, inferring the unit and the decimal mark from all the file's numbers."""

    def __init__(self, parts: list[Part], unit: str | None) -> None:
        self._unit = unit
        self._decimal_marks: set[str] = set()
        self._suffixes: set[str] = set()
        self.assumed_mm = False
        for part in parts:
            for coordinate in (part.x, part.y):
                number, suffix = _number_and_suffix(coordinate.text)
                if suffix:
                    self._suffixes.add(suffix)
                if not _DECIMAL_OR_THOUSANDS.fullmatch(number):
                    self._decimal_marks.update(re.findall("[.,]", number)[-1:])

    def position(self, part: Part) -> Point:
        if not part.fits_header:
            raise bad_row(part, "has more or fewer cells than the header")
        return self._mm(part, "X", part.x), self._mm(part, "Y", part.y)

    def _mm(self, part: Part, axis: str, coordinate: Coordinate) -> float:
        number, suffix = _number_and_suffix(coordinate.text)
        quoted = f"has {axis} '{brief(coordinate.text)}'"
        if grouped := _GROUPED.fullmatch(number):
            number = number.replace(grouped[1], "")
        try:
            value = float(number.replace(",", "."))
        except ValueError:
            raise bad_row(part, f"{quoted}, which is not a number of mm, mil or inches") from None
        unit = suffix or self._unit or self._stated_unit(part, coordinate)
        if self._may_be_thousands(number, unit):
            raise bad_row(part, f"{quoted}, where the mark may set off decimals or thousands")
        if abs(value) > MAX_COORDINATE:
            raise bad_row(part, f"{quoted}, which is past the limit of {MAX_COORDINATE:,}")
        return value * MM_PER_UNIT[unit]

    def _may_be_thousands(self, number: str, unit: str) -> bool:
        match = _DECIMAL_OR_THOUSANDS.fullmatch(number)
        if not match or match[1] in self._decimal_marks:
            return False
        # With nothing else to go by, only mil runs into thousands on a circuit board.
        return bool(self._decimal_marks) or (match[1] == "," and unit == "mil")

    def _stated_unit(self, part: Part, coordinate: Coordinate) -> str:
        if not coordinate.units and not self._suffixes:
            self.assumed_mm = True
        units = sorted(coordinate.units or self._suffixes | {"mm"})
        if len(units) == 1 and units[0] in MM_PER_UNIT:
            return units[0]
        raise LayoutError(
            f"by this file, '{brief(coordinate.text)}' is in {brief(' or '.join(units))}. "
            "Settle it with --unit mm, --unit mil or --unit inch.",
            part.line,
            "--unit UNIT",
        )


def bad_row(part: Part, fault: str) -> LayoutError:
    option = f"--skip-lines {part.line}"
    return LayoutError(
        f"{brief(part.reference) or 'the row'} {fault}. Correct it, or leave it out with {option}.",
        part.line,
        option,
    )


def _number_and_suffix(text: str) -> tuple[str, str]:
    """Split 12.5mm in two. Both halves are empty if the text is no length."""
    match = _LENGTH.fullmatch(text.lower())
    if not match or (match[2] and unit_name(match[2]) not in MM_PER_UNIT):
        return "", ""
    return match[1], unit_name(match[2])
