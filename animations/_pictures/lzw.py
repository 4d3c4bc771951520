"""Decompresses a GIF's frames into palette indices: in Python, or faster with the firmware."""

from __future__ import annotations

import gc
from array import array

from .reader import take

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

_WIDEST_CODE = 12  # bits


def blocks(file: Any) -> Iterator[bytes]:
    while size := take(file, 1)[0]:
        yield take(file, size)


def skip_blocks(file: Any) -> None:
    size = bytearray(1)  # reused, since garbage would fragment the heap that gifio needs
    while file.readinto(size):
        if not size[0]:
            return
        file.seek(size[0], 1)
    raise ValueError("it is cut off")


def decompress(file: Any, count: int) -> bytearray:
    """A table entry is an earlier code's dots and one more, so only their starts are kept."""
    depth = take(file, 1)[0]
    if not 2 <= depth < _WIDEST_CODE:
        raise ValueError("a frame is damaged")
    dots, clear, entries = bytearray(count), 1 << depth, min(count, 1 << _WIDEST_CODE)
    starts = array("H", bytearray(2 * entries)) if count < 65536 else array("I", [0] * entries)
    at = seen = bits = held = 0
    width = depth + 1
    for block in blocks(file):
        for byte in block:
            bits |= byte << held
            held += 8
            while held >= width:
                code = bits & (1 << width) - 1
                bits >>= width
                held -= width
                if code == clear:
                    seen, width = 0, depth + 1
                    continue
                if seen < entries:
                    starts[seen] = at
                if code < clear:
                    dots[at] = code & 255
                    at += 1
                elif 0 <= (entry := code - clear - 2) < seen:
                    start = starts[entry]
                    for source in range(start, min(starts[entry + 1] + 1, start + count - at)):
                        dots[at] = dots[source]
                        at += 1
                else:
                    raise ValueError("a frame is damaged")
                if at == count:
                    return dots
                seen += 1
                if clear + 1 + seen == 1 << width and width < _WIDEST_CODE:
                    width += 1
    raise ValueError("a frame is cut off")


class Firmware:
    """`gifio`, which takes 25 KB in one piece. It goes forwards only, and reports no errors."""

    def __init__(self, gifio: Any, path: str) -> None:
        self.file = open(path, "rb")  # noqa: SIM115 (the decoder reads it for as long as it lives)
        self.gif = gifio.OnDiskGif(self.file, use_palette=True)
        self.indices, self.stride = memoryview(self.gif.bitmap), (self.gif.width + 3) // 4 * 4
        self._has_begun = False

    @staticmethod
    def open(path: str, room: int) -> Firmware | None:
        """None if the board lacks it or that many free bytes, or the GIF is too wide for it."""
        try:
            import gifio

            return Firmware(gifio, path) if gc.mem_free() >= room else None  # type: ignore[attr-defined]
        except (ImportError, MemoryError, ValueError):
            return None

    def decompress(self, end: int) -> bool:
        """Go on to the frame that ends at this offset in the file, and say whether that worked."""
        file = self.file
        if not self._has_begun or file.tell() > end:
            # gifio rewinds only at the end of the file, which it never reaches if that is padded.
            file.seek(0, 2)
            self.gif.next_frame()
            if file.tell() > end:
                self.gif.next_frame()
            self._has_begun = True
        last = -1
        while last < file.tell() < end:
            last = file.tell()
            self.gif.next_frame()
        return bool(file.tell() == end)
