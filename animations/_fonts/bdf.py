"""A user's font in the BDF format. Only the glyphs in use are kept, so a board can take any."""

from __future__ import annotations

from . import Font, box

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_LARGEST = 128  # dots, across or down
_LONGEST_LINE = 1024


class Bdf(Font):
    def __init__(self, path: str, rows: int) -> None:
        self._path = path
        self._shapes: dict[str, tuple[int, list[int], list[int]] | None] = {}
        self._glyphs: dict[str, bytes] = {}
        self._bounds: list[int] = []
        self._read(set("H0123456789 "))  # a clock then never waits for the file
        _, self.height, _, bottom = self._bounds
        self._top = self.height + bottom  # above the baseline
        capital = self._shapes["H"] or self._shapes["0"]
        self._capitals = capital[1][1] if capital else max(3, self._top)
        if self.height > rows:  # keep the capitals, and then what fits of the tails
            spare = rows - self._capitals
            self._top = self._capitals + (max(0, spare + bottom) if spare > 0 else spare // 2)
            self.height = rows

    def load(self, text: str) -> None:
        missing = {each for each in text if each not in self._shapes}
        if missing:
            self._read(missing)
        known = self._glyphs
        self._glyphs = {each: known.get(each) or self._made(each) for each in set(text)}

    def glyph(self, character: str) -> bytes:
        return self._glyphs[character]

    def _made(self, character: str) -> bytes:
        shape, height = self._shapes[character], self.height
        if not shape:
            width = max(3, self._capitals * 2 // 3)
            if character in " \t\n":
                return bytes(width * height)
            return box(
                width, max(0, self._top - self._capitals), min(self._top, height) - 1, height
            )
        advance, (width, tall, left, bottom), rows = shape
        left = max(0, left)
        dots = bytearray(max(advance, left + width, 1) * height)
        for down, bits in enumerate(rows):
            row = self._top - bottom - tall + down
            for across in range(width if 0 <= row < height else 0):
                dots[(left + across) * height + row] = 255 * (bits >> (width - 1 - across) & 1)
        return bytes(dots)

    def _read(self, wanted: set[str]) -> None:
        found: dict[str, tuple[int, list[int], list[int]]] = {}
        rows: list[int] | None = None
        try:
            character, advance, place = "", 0, [0] * 4
            for name, words in self._lines():
                if name == b"FONTBOUNDINGBOX":
                    self._bounds = _box(words)
                elif name == b"ENCODING":
                    code = int(words[0].decode())
                    character = chr(code) if 0 <= code < 0x110000 else ""
                    advance, place, rows = 0, self._bounds, None
                elif character not in wanted:
                    continue
                elif name == b"ENDCHAR":
                    found[character], character = (advance, place, rows or []), ""
                elif rows is not None:
                    rows.append(int(name.decode(), 16) >> (4 * len(name) - place[0]))
                elif name == b"DWIDTH":
                    advance = min(_LARGEST, int(words[0].decode()))
                elif name == b"BBX":
                    place = _box(words)
                elif name == b"BITMAP":
                    rows = []
            if not (self._bounds and self._bounds[1]):
                raise ValueError("it has no FONTBOUNDINGBOX")
        except OSError:
            raise OSError(
                f"cannot read the font {self._path}: check its name, and that it is there"
            )
        except (ValueError, IndexError, UnicodeError) as error:
            raise ValueError(f"{self._path} is not a whole BDF font ({error}): give a .bdf file")
        for each in wanted:
            self._shapes[each] = found.get(each)

    def _lines(self) -> Iterator[tuple[bytes, list[bytes]]]:
        with open(self._path, "rb") as file:
            if b"STARTFONT" not in file.readline(_LONGEST_LINE):
                raise ValueError("it does not begin with STARTFONT")
            while line := file.readline(_LONGEST_LINE):
                words = line.split()
                if words and words[0] == b"ENDFONT":
                    return
                if words:
                    yield words[0], words[1:]
        raise ValueError("it ends before ENDFONT")


def _box(words: list[bytes]) -> list[int]:
    """A width, a height, and where its lower left corner is from the pen."""
    numbers = [int(word.decode()) for word in words]
    if len(numbers) != 4 or min(numbers[:2]) < 0 or max(map(abs, numbers)) > _LARGEST:
        raise ValueError(f"a box must be four numbers up to {_LARGEST}")
    return numbers
