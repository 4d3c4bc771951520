"""A user's font file, fitted to the rows that there are. It is read again for each new letter.

A reader has the font's `ascent` and `descent`, and `glyph(file, code)`, which gives None or the
arguments of `bitmap.lit_dots`.
"""

from __future__ import annotations

from . import Font
from .bitmap import lit_dots

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Glyph

_FAULTS = OSError, ValueError, LookupError, OverflowError


class FromFile(Font):
    def __init__(self, path: str, rows: int) -> None:
        self._path, self._kind = path, "BDF"
        try:
            with open(path, "rb") as file:
                if file.read(4) == b"\1fcp":
                    from .pcf import Pcf as Reader

                    self._kind = "PCF"
                else:
                    from .bdf import Bdf as Reader  # type: ignore[assignment]
                self._reader = Reader(file)
        except _FAULTS as error:
            raise self._explained(error)
        # A font's cells often have blank rows, so measure its ink.
        self._capitals = max(self._heights("H") or self._heights("0") or [self._reader.ascent])
        tall, tails = max([self._capitals] + self._heights("d")), 1 - min([1] + self._heights("g"))
        self._top = max(self._reader.ascent, tall)  # rows above the baseline
        height = self._top + max(self._reader.descent, tails, 1 - self._top)
        if self._capitals > rows:
            self._top = (self._capitals + rows) // 2
        elif height > rows:  # keep the tall letters, then descenders, then accents
            self._top = min(self._top, max(rows - tails, min(rows, tall)))
        super().__init__(min(height, rows))

    def _read(self, character: str) -> Glyph:
        found, height = self._find(character), self.height
        if not found:
            width = max(3, self._capitals * 2 // 3)
            if character in "\xa0\t\n":
                return self._read(" ")
            if character == " ":
                return 0, width, b""
            return self._box(width, max(0, self._top - self._capitals), min(self._top, height) - 1)
        advance, lit = found
        xs = [x for x, _ in lit]
        left, right = (min(xs), max(xs) + 1) if lit else (0, 0)
        dots = bytearray((right - left) * height)
        for x, y in lit:
            if 0 <= self._top - y < height:
                dots[(x - left) * height + self._top - y] = 255
        return left, advance, bytes(dots)

    def _heights(self, character: str) -> list[int]:
        found = self._find(character)
        return [y for _, y in found[1]] if found else []

    def _find(self, character: str) -> tuple[int, list] | None:
        try:
            with open(self._path, "rb") as file:
                found = self._reader.glyph(file, ord(character))
            return lit_dots(*found) if found else None
        except _FAULTS as error:
            raise self._explained(error)

    def _explained(self, error: Exception) -> Exception:
        if isinstance(error, OSError):
            return OSError(
                f"cannot read the font {self._path}: check its name, and that it is there"
            )
        cause = error if type(error) is ValueError else "it is damaged"
        return ValueError(
            f"{self._path} is not a whole {self._kind} font ({cause}): "
            + "give a .bdf or .pcf file that is not compressed"
        )
