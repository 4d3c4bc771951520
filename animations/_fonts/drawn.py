"""The built-in fonts, whose glyphs are drawn as text.

A line has a character and then its rows from the top, with # for a lit dot. `A+` is the shorter
A that goes under an accent, and `+^` is an accent.
"""

from __future__ import annotations

from . import Font, box

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# Each accented letter is followed by its plain one and its accent.
_ACCENTED = (
    "ÀA`ÁA'ÂA^ÃA~ÄA:ÅAoÈE`ÉE'ÊE^ËE:ÌI`ÍI'ÎI^ÏI:ÑN~ÒO`ÓO'ÔO^ÕO~ÖO:ÙU`ÚU'ÛU^ÜU:ÝY'ŸY:"
    + "àa`áa'âa^ãa~äa:åaoèe`ée'êe^ëe:ìi`íi'îi^ïi:ñn~òo`óo'ôo^õo~öo:ùu`úu'ûu^üu:ýy'ÿy:"
)
# And each of these by what is shown for it, if the font has none of its own.
_ALIKE = 'æÆœŒøØçÇðÐþÞ’\'‘\'“"”"„"–-—-−-º°×x\u03bcµ'  # noqa: RUF001


class Drawn(Font):
    def __init__(self, rows: int) -> None:
        """The largest font for so many rows."""
        art: Any
        if rows < 7:
            from . import five as art
        else:
            from . import eight as art
        self._art, self.height = art, max(5, min(rows, art.HEIGHT))
        self._glyphs: dict[str, bytes] = {}

    def load(self, text: str) -> None:
        known = self._glyphs
        self._glyphs = {each: known.get(each) or self._made(each) for each in set(text)}

    def glyph(self, character: str) -> bytes:
        return self._glyphs[character]

    def _made(self, character: str) -> bytes:
        art, height = self._art, self.height
        if character in " \xa0\t\n":
            return bytes(height * art.SPACE)
        rows = self._rows(character) or self._accented(character)
        if not rows and character > "~" and _ALIKE.find(character) % 2 == 0:
            rows = self._rows(_ALIKE[_ALIKE.find(character) + 1])
        if not rows:
            return box(art.CAPITALS, 0, art.CAPITALS - 1, height)
        if len(rows) > height:  # on seven rows a tail is kept, and the letter rises
            rows.pop(0 if rows[0] == "." else 3)
        rows += [""] * (height - len(rows))
        columns = range(max(map(len, rows)) + 1)
        return bytes(255 * (row[at : at + 1] == "#") for at in columns for row in rows)

    def _rows(self, name: str) -> list[str]:
        glyphs = self._art.GLYPHS
        for key in (name, name.upper()):
            start = glyphs.find(f"\n{key} ")
            if start >= 0:
                return glyphs[start : glyphs.find("\n", start + 1)].split()[1:]
        return []

    def _accented(self, character: str) -> list[str]:
        at = _ACCENTED.find(character)
        if at % 3:
            return []
        plain = _ACCENTED[at + 1]
        has_small = f"\n{plain} " in self._art.GLYPHS and plain.islower() and plain != "i"
        letter = self._rows(plain)[2:] if has_small else self._rows(plain + "+")
        width = max(map(len, letter))
        return [_widened(row, width) for row in self._rows("+" + _ACCENTED[at + 2])] + letter


def _widened(row: str, width: int) -> str:
    """A row of an accent, over the middle of a letter."""
    if row == "." or len(row) >= width:
        return row
    if width == 4 and row == row[0] + row[1] + row[0]:
        return row[:2] + row[1:]
    return "." * ((width - len(row) + (row[0] == ".")) // 2) + row
