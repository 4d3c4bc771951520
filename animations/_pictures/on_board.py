"""Makes a film on a board, where each cell of the grid gets the dot that is nearest to it.

Calls here are kept shallow and their frames small, since CircuitPython 9 has little stack.
"""

from __future__ import annotations

from array import array

from .._memory import collect
from .film import Film
from .rules import USUAL_DELAY_MS, corners, damaged, fitted, opened

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import Size

_FAULTS = ValueError, LookupError, OverflowError
_MOST_KEPT = 40_000  # bytes of frames. Past this, playing from the drive takes less memory.


def read(path: Any, size: Size | None, frame_size: Size | None) -> Any:
    source, palette = _Source(path, _reader_of(path), size, frame_size), _Palette()
    frames: list[tuple] = []
    try:
        while len(frames) < len(source.shots) and not source.is_too_long():
            frames.append(source.kept(source[len(frames)], palette))
    except MemoryError:
        frames.clear()
        if not source.can_stream():
            raise
    if len(frames) == len(source.shots):
        return source.film(frames, any(min(alphas) < 255 for _, _, alphas in frames))
    frames.clear()
    return source.film(source, min(source[0][2]) < 255 or source.reader.clears_dots)


class _Source:
    """A film's frames, each read from the file as it is asked for."""

    def __init__(self, path: str, reader: Any, size: Size | None, frame_size: Size | None) -> None:
        self.path, self.reader, self.delays_ms = path, reader, reader.delays_ms
        self.shots = [(number, 0, 0) for number in range(len(reader.delays_ms))]  # and left, top
        if frame_size is not None:
            self.shots = [(0, x, y) for x, y in corners(path, reader.size, frame_size)]
            self.delays_ms = [USUAL_DELAY_MS] * len(self.shots)
        self._is_sheet = frame_size is not None
        frame = frame_size or reader.size
        self.size = size or frame
        self.area = fitted(frame, self.size)
        self.xs = _nearest(frame[0], self.area[2])
        self.ys = _nearest(frame[1], min(frame[1], self.area[3]))  # the film repeats rows
        self.alpha = bytearray(len(self.xs) * len(self.ys))
        self.pixels = array("I", bytearray(4 * len(self.alpha)))
        self._bytes = len(self.shots) * len(self.alpha)

    def __getitem__(self, at: int) -> tuple:
        number, left, top = self.shots[at]
        xs, ys = [left + x for x in self.xs], [top + y for y in self.ys]
        try:
            self.reader.paint(number, xs, ys, self.pixels, self.alpha)
        except _FAULTS as error:
            raise damaged(self.path, _cause(error))
        return None, self.pixels, self.alpha

    def can_stream(self) -> bool:
        return not self._is_sheet and self.reader.use_firmware()

    def is_too_long(self) -> bool:
        return self._bytes > _MOST_KEPT and self.can_stream()

    def kept(self, frame: tuple, palette: _Palette) -> tuple:
        _, pixels, alpha = frame
        collect()
        if indices := palette.indices(pixels, alpha):
            return indices, palette.colors, palette.alphas
        self._bytes += 4 * len(alpha)
        return None, pixels[:], alpha[:]

    def film(self, frames: Any, has_alpha: bool) -> Film:
        if frames is not self:
            self.reader.file.close()
        collect()
        return Film(self.size, self.area, len(self.ys), frames, self.delays_ms[:], has_alpha)


class _Palette:
    def __init__(self) -> None:
        self.colors, self.alphas = array("I"), bytearray()
        self.known: dict[Any, int] = {}

    def indices(self, pixels: array, alpha: bytearray) -> bytearray | None:
        """Each dot's place in the palette, which grows. None if 256 colours are too few."""
        indices, known = bytearray(len(pixels)), self.known
        for at in range(len(pixels)):
            key = pixels[at] if alpha[at] == 255 else (pixels[at], alpha[at]) if alpha[at] else None
            if key not in known:
                if len(known) == 256:
                    return None
                known[key] = len(known)
                self.colors.append(pixels[at])
                self.alphas.append(alpha[at])
            indices[at] = known[key]
        return indices


def _nearest(dots: int, cells: int) -> list[int]:
    return [(2 * cell + 1) * dots // (2 * cells) for cell in range(cells)]


def _reader_of(path: str) -> Any:
    file = opened(path)
    start = file.read(4)
    file.seek(0)
    try:
        if start == b"GIF8":
            from .gif import Gif

            return Gif(file, str(path))
        if start == b"\x89PNG":
            from .png import Png

            return Png(file)
        if start[:2] == b"BM":
            from .bmp import Bmp

            return Bmp(file)
        raise ValueError("it is not a picture that a board can read")
    except _FAULTS as error:
        raise damaged(path, _cause(error))


def _cause(error: Exception) -> object:
    return error if isinstance(error, ValueError) else "it is damaged"
