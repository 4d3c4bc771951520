"""Reads a font in the PCF format. Adafruit's reader needs displayio, and reads only one form."""

from __future__ import annotations

from struct import calcsize, unpack

from .bitmap import checked

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_ACCELERATORS, _METRICS, _BITMAPS, _ENCODINGS, _BDF_ACCELERATORS = 2, 4, 8, 32, 256  # tables
_HIGH_BYTE_FIRST, _HIGH_BIT_FIRST, _COMPRESSED = 4, 8, 256  # bits of a table's format
_NO_GLYPH = 0xFFFF


class Pcf:
    def __init__(self, file: Any) -> None:
        self._tables = {}
        for _ in range(_take(file, "<I")[0]):
            kind, form, offset = _take(file, "<II4xI")
            if kind in (_ACCELERATORS, _METRICS, _BITMAPS, _ENCODINGS, _BDF_ACCELERATORS):
                self._tables[kind] = form, offset + 4  # each begins with its format again
        bounds = _BDF_ACCELERATORS if _BDF_ACCELERATORS in self._tables else _ACCELERATORS
        self.ascent, self.descent = self._at(file, bounds, 38, "hh")  # the most of any glyph
        checked((0, self.ascent + self.descent, 0, self.descent))

    def glyph(self, file: Any, code: int) -> tuple | None:
        first, last, first_page, last_page = self._at(file, _ENCODINGS, 0, "4H")
        if not (first <= code & 255 <= last and first_page <= code >> 8 <= last_page):
            return None
        place = ((code >> 8) - first_page) * (last - first + 1) + (code & 255) - first
        (number,) = self._at(file, _ENCODINGS, 10 + 2 * place, "H")
        if number == _NO_GLYPH:
            return None
        if self._tables[_METRICS][0] & _COMPRESSED:
            metrics: Any = [each - 128 for each in self._at(file, _METRICS, 2 + 5 * number, "5B")]
        else:
            metrics = self._at(file, _METRICS, 4 + 12 * number, "5h")
        left, right, advance, ascent, descent = metrics
        box = checked((right - left, ascent + descent, left, -descent))
        (count,), form = self._at(file, _BITMAPS, 0, "I"), self._tables[_BITMAPS][0]
        start = 20 + 4 * count + self._at(file, _BITMAPS, 4 + 4 * number, "I")[0]
        padding, unit = 1 << (form & 3), 1 << (form >> 4 & 3)  # bytes
        stride = -(-box[0] // (8 * padding)) * padding
        rows = [self._at(file, _BITMAPS, start + y * stride, f"{stride}B") for y in range(box[1])]
        flip = 7 if form & _HIGH_BIT_FIRST else 0
        if bool(form & _HIGH_BYTE_FIRST) != bool(form & _HIGH_BIT_FIRST):
            flip |= 8 * (unit - 1)
        return advance, box, rows, flip

    def _at(self, file: Any, table: int, offset: int, layout: str) -> tuple:
        form, start = self._tables[table]
        file.seek(start + offset)
        return _take(file, (">" if form & _HIGH_BYTE_FIRST else "<") + layout)


def _take(file: Any, layout: str) -> tuple:
    data = file.read(calcsize(layout))
    if len(data) < calcsize(layout):
        raise ValueError("it is cut off")
    return unpack(layout, data)
