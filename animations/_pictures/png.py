"""Reads a PNG on a board. `adafruit_imageload` would lose its alpha, and some of its colour."""

from __future__ import annotations

from struct import unpack

from .reader import Reader, take

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CHANNELS = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}  # by colour type: grey, RGB, palette, and with alpha
_INDEXED = 3
# Each pass of an interlaced picture: its left, its top, and its steps across and down.
_ADAM7 = (0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2)
_ORIENTATION_TAGS = b"\x01\x12\0\x03\0\0\0\x01\0", b"\x12\x01\x03\0\x01\0\0\0"  # in either order


class Png(Reader):
    def __init__(self, file: Any) -> None:
        self.file, chunks = file, _chunks(file)
        if len(chunks[b"IHDR"]) != 13:
            raise ValueError("it is damaged")
        width, height, self._depth, self._kind, is_interlaced = unpack(">IIBBxxB", chunks[b"IHDR"])
        if not width * height or self._depth not in (1, 2, 4, 8, 16):
            raise ValueError("it is damaged")
        exif = chunks.get(b"eXIf", b"")
        if any(tag in exif and tag + b"\1" not in exif for tag in _ORIENTATION_TAGS):
            raise ValueError("it is stored on its side or mirrored")
        self.size, self._channels = (width, height), _CHANNELS[self._kind]
        self._palette, self._clear = chunks.get(b"PLTE", b""), chunks.get(b"tRNS", b"")
        key = unpack(f">{len(self._clear) // 2}H", self._clear[: len(self._clear) & ~1])
        self._key = tuple(each & (1 << self._depth) - 1 for each in key[:3])
        self._data = _inflated(chunks.pop(b"IDAT"))
        self._passes = []
        start, bits = 0, self._depth * self._channels
        for left, top, across, down in (
            _ADAM7 + ((0, 1, 1, 2),) if is_interlaced else [(0, 0, 1, 1)]
        ):
            if left < width:
                stride = 1 + (len(range(left, width, across)) * bits + 7) // 8
                self._passes.append((left, top, across, down, start + 1, stride))
                for row in range(len(range(top, height, down))):
                    _unfilter(self._data, start, stride, max(1, bits // 8), row == 0)
                    start += stride

    def rgba(self, x: int, y: int) -> tuple:
        for left, top, across, down, start, stride in self._passes:
            if x % across == left and y % down == top:
                bit = x // across * self._depth * self._channels
                at = start + y // down * stride + bit // 8
                break
        most = (1 << self._depth) - 1
        if self._depth < 8:
            values: tuple = (self._data[at] >> 8 - self._depth - bit % 8 & most,)
        else:
            form = ">" + ("B" if self._depth == 8 else "H") * self._channels
            values = unpack(form, self._data[at : at + self._channels * self._depth // 8])
        if self._kind == _INDEXED:
            index = values[0]
            color = tuple(self._palette[3 * index : 3 * index + 3]) or (0, 0, 0)
            return color + (self._clear[index] if index < len(self._clear) else 255,)
        levels = [each >> 8 if self._depth == 16 else each * 255 // most for each in values]
        if self._channels % 2:  # it has no alpha, but one colour may be clear
            levels.append(0 if self._key == values else 255)
        return tuple(levels if len(levels) == 4 else levels[:1] * 3 + levels[1:])


def _chunks(file: Any) -> dict[bytes, bytes]:
    chunks: dict[bytes, bytes] = {}
    end = file.seek(0, 2)
    file.seek(8)
    while file.tell() < end:
        size, name = unpack(">I4s", take(file, 8))
        if name == b"IEND":
            break
        if size > end - file.tell():
            raise ValueError("it is cut off")
        if name == b"fdAT":
            raise ValueError("it is an animated PNG, and a board animates only GIFs")
        if name in (b"IHDR", b"PLTE", b"tRNS", b"IDAT", b"eXIf"):
            chunks[name] = chunks.get(name, b"") + take(file, size)
        else:
            file.seek(size, 1)
        file.seek(4, 1)
    return chunks


def _inflated(data: bytes) -> bytearray:
    try:
        import zlib
    except ImportError:
        raise ValueError("this board has no zlib, so it reads no PNG")
    try:
        whole: Any = zlib.decompress(data)
    except (ValueError, getattr(zlib, "error", ValueError)):  # a board's error is only a number
        raise ValueError("it is damaged")
    return whole if isinstance(whole, bytearray) else bytearray(whole)


def _unfilter(data: bytearray, start: int, stride: int, step: int, is_first: bool) -> None:
    """A row holds how far each byte is from a guess, which is made from the left and above."""
    kind = data[start]
    if kind > 4 or start + stride > len(data):
        raise ValueError("it is damaged")
    for at in range(start + 1, start + stride if kind else 0):
        has_left = at - step > start
        left = data[at - step] if has_left else 0
        above = 0 if is_first else data[at - stride]
        if kind < 4:
            guess = left if kind == 1 else above if kind == 2 else (left + above) // 2
        else:  # Paeth's: the neighbour that is nearest to left + above - corner
            corner = data[at - stride - step] if has_left and not is_first else 0
            to_left, to_above = abs(above - corner), abs(left - corner)
            to_corner = abs(left + above - 2 * corner)
            if to_left <= to_above and to_left <= to_corner:
                guess = left
            else:
                guess = above if to_above <= to_corner else corner
        data[at] = data[at] + guess & 255
