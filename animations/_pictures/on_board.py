"""Reads a picture with the firmware's GIF decoder, or else with `adafruit_imageload`."""

from __future__ import annotations

from array import array

from . import corners, damaged, fitted, light, opened

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from . import Size

OPAQUE = 1 << 24  # with 0xRRGGBB
_MOST_COLORS = 300


def read(path: Any, size: Size | None, frame_size: Size | None) -> Any:
    with opened(path) as file:
        start = file.read(4)
    try:
        if start == b"GIF8":
            from .gif_on_board import Gif

            return Gif(path, size)
        if start[:2] == b"BM" or start == b"\x89PNG":
            return _Still(path, size, frame_size)
    except ImportError as error:
        raise ImportError(f"cannot show {path} ({error}): run `ws2812b install`, or try a BMP")
    except MemoryError:
        raise MemoryError(
            f"Too little memory for {path}: make the Picture before other effects, use fewer "
            + "pixels, or save it smaller"
        )
    except Exception as error:  # Adafruit's readers raise many kinds for a damaged file
        raise damaged(path, str(error) or "it is damaged")
    raise damaged(path, "it is not a picture that a board can read")


class Sampler:
    """Gives each pixel the dot that is nearest to it. `color_of` takes a value of the bitmap."""

    def __init__(
        self, bitmap: Any, frame: Size, size: Size | None, color_of: Callable[[int], int]
    ) -> None:
        self.width, self.height = size or frame
        left, top, width, height = fitted(frame, size or frame)
        self._bitmap, self._color_of = bitmap, color_of

        def dot(x: int, y: int) -> int:
            if not (0 <= x < width and 0 <= y < height):
                return -1
            down = (2 * y + 1) * frame[1] // (2 * height)
            return down * bitmap.width + (2 * x + 1) * frame[0] // (2 * width)

        cells = range(self.width * self.height)
        self._dots = array(
            "i", (dot(at % self.width - left, at // self.width - top) for at in cells)
        )
        self._lights: dict[int, int] = {}
        self._levels = bytes(int(255 * light(level / 255) + 0.5) for level in range(256))

    def sample(self, start: int, pixels: array, alpha: bytearray | None) -> None:
        for at, dot in enumerate(self._dots):
            color = 0
            if dot >= 0:
                value = self._bitmap[start + dot]
                color = self._lights.get(value) or self._light_of(value)
            pixels[at] = color & 0xFFFFFF
            if alpha:
                alpha[at] = 255 * (color >> 24)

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


class _Still(Sampler):
    def __init__(self, path: str, size: Size | None, frame_size: Size | None) -> None:
        import adafruit_imageload

        palette: Any
        bitmap, palette = adafruit_imageload.load(path)
        has_palette = hasattr(palette, "is_transparent")

        def from_palette(index: int) -> int:
            return 0 if palette.is_transparent(index) else OPAQUE | palette[index]

        whole = bitmap.width, bitmap.height
        frame = frame_size or whole
        super().__init__(bitmap, frame, size, from_palette if has_palette else from_565)
        self._starts = [y * whole[0] + x for x, y in corners(path, whole, frame)]
        self.delays_ms = [100] * len(self._starts)
        self.has_alpha = has_palette and any(map(palette.is_transparent, range(len(palette))))

    def draw(self, number: int, pixels: array, alpha: bytearray | None) -> None:
        self.sample(self._starts[number], pixels, alpha)
