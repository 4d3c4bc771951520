"""Reads a picture with the firmware's GIF decoder, or else with `adafruit_imageload`."""

from __future__ import annotations

from array import array

from .._kit import blank, np
from . import damaged, fitted, light

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._base.cells import Cells
    from .._kit import Array

OPAQUE = 1 << 24  # with 0xRRGGBB
_MOST_COLORS = 300


def read(path: str, start: bytes, cells: Cells) -> Any:
    try:
        if start == b"GIF8":
            from .gif_on_board import Gif

            return Gif(path, cells)
        if start[:2] == b"BM" or start == b"\x89PNG":
            return _Still(path, cells)
    except ImportError as error:
        raise ImportError(f"cannot show {path} ({error}): run `ws2812b install`, or try a BMP")
    except MemoryError:
        raise MemoryError(
            f"Too little memory for {path}: make the Picture before other effects, use fewer "
            + f"pixels, or if it is over {cells.width} x {cells.height} save it smaller"
        )
    except Exception as error:  # Adafruit's readers raise many kinds for a damaged file
        raise damaged(path, str(error) or "it is damaged")
    raise damaged(path, "it is not a picture that a board can read")


class Sampler:
    """Gives each pixel the dot that is nearest to it. `color_of` takes a value of the bitmap."""

    def __init__(self, bitmap: Any, cells: Cells, color_of: Callable[[int], int]) -> None:
        left, top, width, height = fitted(bitmap.width, bitmap.height, cells)
        self._bitmap, self._color_of, row = bitmap, color_of, bitmap.width
        if bitmap.bits_per_value == 16:  # its buffer reads faster, and has whole words to a row
            self._bitmap, row = memoryview(bitmap), row + row % 2

        def dot(x: int, y: int) -> int:
            if not (0 <= x < width and 0 <= y < height):
                return -1
            down = (2 * y + 1) * bitmap.height // (2 * height)
            return down * row + (2 * x + 1) * bitmap.width // (2 * width)

        kind = "h" if row * bitmap.height < 2**15 else "i"
        self._dots = array(kind, (dot(x - left, y - top) for x, y in zip(cells.xs, cells.ys)))
        count = len(cells.xs)
        self._words = array("I", bytes(4 * count))
        self._rgb, self._opacity = blank(3 * count), blank(count)
        self._lights: dict[int, int] = {}
        self._levels = bytes(int(255 * light(level / 255) + 0.5) for level in range(256))

    def sample(self) -> tuple[Array, Array]:
        bitmap, words, lights, at = self._bitmap, self._words, self._lights, 0
        for dot in self._dots:
            if dot >= 0:
                try:
                    words[at] = lights[bitmap[dot]]
                except KeyError:
                    words[at] = self._light_of(bitmap[dot])
            at += 1  # noqa: SIM113 (enumerate would allocate)
        parts = np.frombuffer(words, dtype=np.uint8)
        self._rgb -= self._rgb
        for channel in range(3):
            target = self._rgb[channel::3]
            target += parts[2 - channel :: 4]
        self._opacity -= self._opacity
        self._opacity -= parts[3::4]  # 1 wraps round to 255
        return self._rgb, self._opacity

    def _light_of(self, value: int) -> int:
        color, levels = self._color_of(value), self._levels
        red, green, blue = levels[color >> 16 & 255], levels[color >> 8 & 255], levels[color & 255]
        found = color & OPAQUE | red << 16 | green << 8 | blue
        if len(self._lights) < _MOST_COLORS:
            self._lights[value] = found
        return found


def from_565(value: int) -> int:
    red, green, blue = value >> 11, value >> 5 & 63, value & 31
    return OPAQUE | red * 255 // 31 << 16 | green * 255 // 63 << 8 | blue * 255 // 31


class _Still:
    delays_ms = (0,)

    def __init__(self, path: str, cells: Cells) -> None:
        import adafruit_imageload

        palette: Any
        bitmap, palette = adafruit_imageload.load(path)
        has_palette = hasattr(palette, "is_transparent")

        def from_palette(index: int) -> int:
            return 0 if palette.is_transparent(index) else OPAQUE | palette[index]

        rgb, opacity = Sampler(bitmap, cells, from_palette if has_palette else from_565).sample()
        has_holes = has_palette and any(map(palette.is_transparent, range(len(palette))))
        self._frame = rgb, opacity if has_holes else None

    def frame(self, number: int) -> tuple[Array, Array]:
        return self._frame
