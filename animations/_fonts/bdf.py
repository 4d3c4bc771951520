"""Reads a font in the BDF format, with a small index so that a glyph is soon found."""

from __future__ import annotations

from array import array

from .bitmap import checked

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

_RUN = 16  # glyphs to an entry of the index
_MEASURED = 256  # the first glyphs, whose boxes are read as a font opens. All would slow a board.
_BLOCK, _LONGEST_RECORD = 512, 32_000  # bytes
_END = b"ENDCHAR"


class Bdf:
    def __init__(self, file: Any) -> None:
        file.seek(0)
        if b"STARTFONT" not in file.read(_BLOCK):
            raise ValueError("it does not begin with STARTFONT")
        self._index = index = array("i")  # each run's offset, and its lowest and highest code
        for count, (offset, code, record) in enumerate(_records(file, 0)):
            if not count:
                self._read_header(_fields(record[: record.rfind(b"STARTCHAR")]))
            if count < _MEASURED and code > 32:
                self._make_room(record)
            if not count % _RUN:
                index.extend(array("i", (offset, code, code)))
            elif code > index[-1]:
                index[-1] = code
            elif 0 <= code < index[-2]:
                index[-2] = code
        if not index:
            raise ValueError("it has no glyphs")

    def glyph(self, file: Any, code: int) -> tuple | None:
        record = self._record(file, code)
        return self._parsed(record) if record else None

    def _record(self, file: Any, code: int) -> bytes | None:
        index = self._index
        for at in range(0, len(index), 3):
            if index[at + 1] <= code <= index[at + 2]:
                for _, (_, found, record) in zip(range(_RUN), _records(file, index[at])):
                    if found == code:
                        return record[record.rfind(b"STARTCHAR") + 1 :]
        return None

    def _read_header(self, fields: dict) -> None:
        if b"FONTBOUNDINGBOX" not in fields:
            raise ValueError("it has no FONTBOUNDINGBOX")
        if fields.get(b"SIZE", [])[3:] not in ([], [b"1"]):
            raise ValueError("it has shades of grey")
        self._box = checked(_numbers(fields[b"FONTBOUNDINGBOX"]))
        self.ascent, self.descent = self._box[1] + self._box[3], -self._box[3]
        self._advance = _numbers(fields.get(b"DWIDTH", []))

    def _make_room(self, record: bytes) -> None:
        """Many fonts state a box that is too small for their accents, or for every glyph."""
        at = record.rfind(b"BBX")
        words = record[at : at + 24].split()
        try:
            height, bottom = int(words[2]), int(words[4])
        except (ValueError, IndexError):
            return  # it has the font's box, or a fault that is named if the glyph is used
        if height and (height + bottom > self.ascent or -bottom > self.descent):
            self.ascent = max(self.ascent, height + bottom)
            self.descent = max(self.descent, -bottom)

    def _parsed(self, record: bytes) -> tuple:
        head, _, bitmap = record.rpartition(b"BITMAP")
        fields = _fields(head)
        box = checked(_numbers(fields[b"BBX"])) if b"BBX" in fields else self._box
        advance = _numbers(fields.get(b"DWIDTH", [])) or self._advance or [box[0] + box[2]]
        rows = [bytes.fromhex((row + b"0" * (len(row) % 2)).decode()) for row in bitmap.split()]
        # A glyph with no dots, such as the space, may leave its rows out or have one too many.
        return advance[0], box if any(map(any, rows)) else (0, len(rows), 0, 0), rows, 7


def _records(file: Any, offset: int) -> Iterator[tuple[int, int, bytes]]:
    """Each glyph's offset, code and text. Whole blocks are split, since lines read slowly."""
    file.seek(offset)
    rest = b""
    while (block := file.read(_BLOCK)) and len(rest) < _LONGEST_RECORD:
        records = (rest + block).split(_END)
        rest = records.pop()
        for record in records:
            at = record.rfind(b"ENCODING")
            if at < 0:
                raise ValueError("a glyph has no ENCODING")
            yield offset, int(record[at + 8 : at + 32].split()[0]), record
            offset += len(record) + len(_END)
    if rest.strip() and b"ENDFONT" not in rest:  # many of u8g2's fonts just stop after a glyph
        raise ValueError("it ends before ENDFONT")


def _fields(text: bytes) -> dict[bytes, list[bytes]]:
    """The first of each name wins, since a font's properties may repeat one in quotes."""
    lines = (line.split() for line in reversed(text.splitlines()))
    return {words[0]: words[1:] for words in lines if words}


def _numbers(words: list[bytes]) -> list[int]:
    return [int(word) for word in words]
