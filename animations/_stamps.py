"""The words and sprites that a canvas draws. It keeps the last few fonts and files."""

from __future__ import annotations

from array import array

from . import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

_MOST_KEPT = 8


class Stamps:
    def __init__(self, rows: int) -> None:
        self._rows = rows
        self._kept: dict[Any, Any] = {}

    def text(self, string: str, left: int, top: int, name: Any, size: int) -> Iterator[Any]:
        """The cells that its letters light."""
        if not isinstance(string, str):
            raise TypeError(f"text must be a string, not {checks.brief(string)}: use str()")
        size = checks.whole("size", size, 1)
        font = self._loaded(("font", name), _font, name, max(5, self._rows))
        height = font.height
        for number, line in enumerate(string.split("\n")):
            for column, dots in font.line(line)[0]:
                for at, dot in enumerate(dots):
                    x, y = column + at // height, number * (height + 1) + at % height
                    for part in range(size * size if dot else 0):
                        yield left + x * size + part % size, top + y * size + part // size

    def rows(self, picture: Any) -> Any:
        """A sprite as rows of colours, with None where it is clear."""
        if isinstance(picture, (list, tuple)):
            if all(isinstance(row, (list, tuple)) for row in picture):
                return picture
        elif hasattr(picture, "getpixel"):  # a Pillow image, which may have changed
            return _sprite(picture)
        elif isinstance(picture, str) or hasattr(picture, "__fspath__"):
            return self._loaded(("picture", picture), _sprite, picture)
        raise TypeError(
            "a sprite is a list of rows of colors, a file's path or a Pillow image, "
            + f"not {checks.brief(picture)}"
        )

    def _loaded(self, key: Any, load: Any, *arguments: Any) -> Any:
        if key not in self._kept:
            if len(self._kept) == _MOST_KEPT:
                self._kept.popitem()
            self._kept[key] = load(*arguments)
        return self._kept[key]


def _font(name: Any, rows: int) -> Any:
    from ._fonts import load

    return load(name, rows)


def _sprite(source: Any) -> list[list[int | None]]:
    from ._pictures import load

    film = load(source)
    width, count = film.width, film.width * film.height
    pixels, alpha = array("I", range(count)), bytearray(count) if film.has_alpha else None
    film.draw(0, pixels, alpha)
    return [
        [None if alpha and alpha[at] < 128 else pixels[at] for at in range(start, start + width)]
        for start in range(0, count, width)
    ]
