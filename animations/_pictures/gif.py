"""Reads a GIF on a board. Where programs differ over a frame's disposal, this does as Pillow."""

from __future__ import annotations

from array import array
from struct import unpack

from .lzw import Firmware, blocks, decompress, skip_blocks
from .reader import Reader, as_light, take
from .rules import delay_ms

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_TO_BACKGROUND, _TO_PREVIOUS = 2, 3  # disposal methods
_OPAQUE = -1  # in place of a transparent index
_QUICK_IN_PYTHON, _MOST_IN_PYTHON = 16_000, 48_000  # dots in all frames: on a Pico, 2 s and 6 s
_ROOM_FOR_BOTH = 80_000  # free bytes needed for the firmware's decoder and the kept frames


class Gif(Reader):
    def __init__(self, file: Any, path: str) -> None:
        width, height, flags, background = unpack("<6xHHBBx", take(file, 13))
        self.file, self.size = file, (width, height)
        self.background = background if flags & 0x80 else 0
        self._global_colors = _colors(file, flags) or [as_light(n, n, n) for n in range(256)]
        self.delays_ms = []
        self.frames: list[tuple] = []  # start, end, transparent index, disposal, hides all
        self._find_frames()
        self._has_holes = self.frames[0][2] != _OPAQUE
        self.clears_dots = self._has_holes and any(
            each[2] != _OPAQUE and each[3] == _TO_BACKGROUND for each in self.frames
        )
        self.path = path
        self.firmware: Firmware | None = None
        dots = len(self.frames) * self.size[0] * self.size[1]
        if dots > _QUICK_IN_PYTHON:
            self.firmware = Firmware.open(path, 0 if dots > _MOST_IN_PYTHON else _ROOM_FOR_BOTH)
        self.number = -1  # of the frame that was read last
        self.previous: Any = None

    def use_firmware(self) -> bool:
        self.firmware = self.firmware or Firmware.open(self.path, 0)
        return bool(self.firmware)

    def paint(self, number: int, xs: Any, ys: Any, pixels: array, alpha: bytearray) -> None:
        """The buffers must be as the last call left them, since each frame covers the last."""
        first = self.number + 1 if number > self.number else 0
        first = max([first] + [at for at in range(first, number + 1) if self.frames[at][4]])
        for at in range(first, number + 1):
            if at and at == self.number + 1:
                self._dispose(xs, ys, pixels, alpha)
            self._read(at)
            self.cover(xs, ys, pixels, alpha)

    def cover(self, xs: Any, ys: Any, pixels: array, alpha: bytearray) -> None:
        _, _, transparent, disposal, hides_all = self.frames[self.number]
        if not (self.number or hides_all):
            ground = (0, 0) if self._has_holes else (self.colors[0], 255)
            for cell in range(len(pixels)):
                pixels[cell], alpha[cell] = ground
        if disposal == _TO_PREVIOUS:
            self.previous = self.previous or (pixels[:], alpha[:])
            self.previous[0][:], self.previous[1][:] = pixels, alpha
        indices, colors = self.indices, self.colors
        columns, rows = self.covered(xs, ys)
        for row, y in rows:
            start = self._row_starts[y]
            for column, x in columns:
                index = indices[start + x]
                if index != transparent:
                    pixels[row + column] = colors[index]
                    alpha[row + column] = 255

    def _dispose(self, xs: Any, ys: Any, pixels: array, alpha: bytearray) -> None:
        _, _, transparent, disposal, _ = self.frames[self.number]
        if disposal == _TO_PREVIOUS:
            pixels[:], alpha[:] = self.previous
        elif disposal == _TO_BACKGROUND:
            ground = self.colors[self.background if transparent == _OPAQUE else transparent], 255
            if self._has_holes and transparent != _OPAQUE:
                ground = 0, 0
            columns, rows = self.covered(xs, ys)
            for row, _ in rows:
                for column, _ in columns:
                    pixels[row + column], alpha[row + column] = ground

    def covered(self, xs: Any, ys: Any) -> tuple[list, list]:
        """The frame's columns and rows, each as its place in the buffers and in the frame."""
        left, top, width, height = self.area
        columns = [(at, x - left) for at, x in enumerate(xs) if 0 <= x - left < width]
        return columns, [
            (at * len(xs), y - top) for at, y in enumerate(ys) if 0 <= y - top < height
        ]

    def _read(self, number: int) -> None:
        if number == self.number:
            return
        start, end = self.frames[number][:2]
        self.number = -1  # in case this fails
        self.file.seek(start)
        left, top, width, height, flags = unpack("<4HB", take(self.file, 9))
        self.area = left, top, width, height
        self.colors = _colors(self.file, flags) or self._global_colors
        self.indices: Any = None  # frees the last frame's
        if self.firmware and self.firmware.decompress(end):
            self.indices, stride = self.firmware.indices, self.firmware.stride
            self._row_starts = [(top + y) * stride + left for y in range(height)]
        else:
            self.indices = decompress(self.file, width * height)
            self._row_starts = _row_starts(width, height, bool(flags & 0x40))
        self.number = number

    def _find_frames(self) -> None:
        file, transparent, disposal, delay = self.file, _OPAQUE, 0, 0
        while (kind := file.read(1)) not in (b";", b""):  # stray bytes are passed over
            if kind == b"!":
                is_control = take(file, 1) == b"\xf9"
                for block in blocks(file):
                    if is_control:
                        transparent = block[3] if block[0] & 1 else _OPAQUE
                        disposal = min(block[0] >> 2 & 7, _TO_PREVIOUS) or disposal
                        delay = block[1] | block[2] << 8
            elif kind == b",":
                start = file.tell()
                left, top, width, height, flags = unpack("<4HB", take(file, 9))
                if not self.frames:
                    self.size = max(self.size[0], left + width), max(self.size[1], top + height)
                if left + width > self.size[0] or top + height > self.size[1] or not width * height:
                    raise ValueError("a frame lies outside the picture")
                file.seek(1 + (6 << (flags & 7) if flags & 0x80 else 0), 1)
                skip_blocks(file)
                is_opaque = transparent == _OPAQUE
                # An opaque first frame has nothing to go back to.
                after = (
                    0 if disposal == _TO_PREVIOUS and is_opaque and not self.frames else disposal
                )
                hides_all = is_opaque and (width, height) == self.size and after != _TO_PREVIOUS
                self.frames.append((start, file.tell(), transparent, after, hides_all))
                self.delays_ms.append(delay_ms(10 * delay))
                transparent, delay = _OPAQUE, 0
        if not self.frames:
            raise ValueError("it has no frames")


def _row_starts(width: int, height: int, is_interlaced: bool) -> list[int]:
    passes = ((0, 8), (4, 8), (2, 4), (1, 2)) if is_interlaced else ((0, 1),)
    starts = [0] * height
    for at, y in enumerate(y for first, step in passes for y in range(first, height, step)):
        starts[y] = at * width
    return starts


def _colors(file: Any, flags: int) -> array | None:
    """The palette that follows a header, as light. Indices beyond its end are black."""
    if not flags & 0x80:
        return None
    table, colors = take(file, 6 << (flags & 7)), array("I", bytearray(4 * 256))
    for at in range(0, len(table), 3):
        colors[at // 3] = as_light(table[at], table[at + 1], table[at + 2])
    return colors
