"""The built-in fonts. Their glyphs stay in text files beside this one, and so take no heap.

A line there has a name, and then the glyph in each font of `BUILT_IN`, with " | " between. A glyph
is its rows from the top, with # for a lit dot. `A+` is the shorter A that goes under an accent,
and `+^` is an accent. For a character with no glyph, `Â=A^` gives a letter and its accent, and
`ç=Ç` another character to show.
"""

from __future__ import annotations

from . import BUILT_IN, Font

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Glyph

_FOLDER = __file__[: __file__.rindex("built_in")]
_BLOCK, _LONGEST_NAME, _LONGEST_LINE = 512, 8, 128  # bytes


class BuiltIn(Font):
    def __init__(self, name: str, rows: int) -> None:
        self._name = name
        super().__init__(5 if name == "small" else max(5, min(rows, 8)))

    def _read(self, character: str) -> Glyph:
        height = self.height
        if character in " \xa0\t\n":
            return 0, 3 if self._name == "large" else 2, b""
        rows = self._rows(character)
        if not rows:
            return self._box(min(height, 7), 0, min(height, 7) - 1)
        if len(rows) > max(height, 7):  # on seven rows a tail is kept, and the letter rises
            repeated = [at for at in (3, 2, 4, 1, 5) if rows[at] in (rows[at - 1], rows[at + 1])]
            rows.pop(0 if rows[0] == "." else (repeated + [3])[0])
        width = max(map(len, rows))
        dots = bytearray(width * height)
        cut = 1 if height == 5 and self._name != "small" else 0  # only its middle fits
        for y, row in enumerate(rows[cut : cut + height]):
            for x in range(len(row)):
                if row[x] == "#":
                    dots[x * height + y] = 255
        return 0, width + 1, bytes(dots)

    def _rows(self, name: str) -> list[str]:
        glyphs = _after(name, f"\n{name} ").split(" | ")
        column = BUILT_IN.index(self._name)
        if self._name == "narrow" and len(glyphs) <= column:  # only its digits are its own
            column = 0
        if glyphs[0] and column < len(glyphs):
            return glyphs[column].split()
        if name < "\x80":
            return self._rows(name.upper()) if name.islower() else []
        recipe = (_after(name, f" {name}=").split() or [""])[0]
        if len(recipe) < 2:
            return self._rows(recipe) if recipe else []
        plain, accent = recipe[0], recipe[1]
        is_short = self._name != "small" and plain.islower() and plain != "i"
        letter = self._rows(plain)[2:] if is_short else self._rows(plain + "+")
        room = 5 - len(letter) if self._name == "small" else 2  # a small S needs four rows
        return _over(self._rows("+" + accent)[:room], max(map(len, letter)), accent) + letter


def _over(rows: list[str], width: int, accent: str) -> list[str]:
    """An accent's rows, moved over the middle of a letter of this width."""
    if width == 4 and accent in "^~:ou":  # these are widened to stay in the middle
        return [row if row == "." else row[:2] + row[1:] for row in rows]
    indent = "." * ((width - len(rows[0]) + (rows[0][0] == ".")) // 2)
    return [row if row == "." else indent + row for row in rows]


def _after(name: str, key: str) -> str:
    """The rest of the line after `key`, in the file that this name belongs to, or ""."""
    script = "cyrillic" if "\u0400" <= name < "\u0500" else "latin"
    path = _FOLDER + ("ascii" if len(name) == 1 and name < "\x80" else script) + ".txt"
    wanted, start = key.encode(), 0
    with open(path, "rb") as file:
        while block := file.read(_BLOCK + _LONGEST_NAME):
            if (at := block.find(wanted)) >= 0:
                file.seek(start + at + len(wanted))
                return file.read(_LONGEST_LINE).split(b"\n")[0].decode()
            start += _BLOCK
            file.seek(start)
    return ""
