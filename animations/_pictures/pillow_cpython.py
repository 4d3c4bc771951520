"""Reads a picture with Pillow. All its frames are fitted at once, so playing costs nothing."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from PIL import Image, ImageOps, ImageSequence

from . import USUAL_DELAY_MS, corners, damaged, delay_ms, fitted, light, opened

if TYPE_CHECKING:
    from array import array

    from . import Size

_FORMATS = ("BMP", "PNG", "GIF", "JPEG", "WEBP")
_MOST_DOTS = 50_000_000  # in a frame, and in all the fitted frames together
_LIGHT = np.array([light(level / 255) for level in range(256)], np.float32)


class Film:
    def __init__(self, size: Size) -> None:
        self.width, self.height = size
        self.delays_ms: list[int] = []
        self.has_alpha = False
        self._frames: list[tuple[np.ndarray, np.ndarray]] = []

    def add(self, image: Image.Image, delay: int) -> None:
        """Light is averaged, not a screen's levels, and a clear dot lends its neighbours none."""
        if len(self._frames) * self.width * self.height > _MOST_DOTS:
            raise ValueError("it has too many frames")
        left, top, width, height = fitted(image.size, (self.width, self.height))
        dots = np.asarray(image)
        opacity = dots[..., 3] / np.float32(255)
        canvas = np.zeros((self.height, self.width, 4), np.float32)
        for channel in range(4):
            plane = opacity * _LIGHT[dots[..., channel]] if channel < 3 else opacity
            small = Image.fromarray(plane).resize((width, height), Image.Resampling.BOX)
            canvas[top : top + height, left : left + width, channel] = np.asarray(small)
        canvas[..., :3] /= np.maximum(canvas[..., 3:], 1e-6)
        red, green, blue, alpha = (canvas.reshape(-1, 4).T.clip(0, 1) * 255 + 0.5).astype(np.uint32)
        self._frames.append((red << 16 | green << 8 | blue, alpha.astype(np.uint8)))
        self.delays_ms.append(delay)
        self.has_alpha |= bool(opacity.min() < 1)

    def draw(self, number: int, pixels: array, alpha: bytearray | None) -> None:
        np.frombuffer(pixels, np.uint32)[:] = self._frames[number][0]
        if alpha is not None:
            np.frombuffer(alpha, np.uint8)[:] = self._frames[number][1]


def read(path: Any, size: Size | None, frame_size: Size | None) -> Any:
    film = None
    for image, delay in _frames(path):
        film = film or Film(size or frame_size or image.size)
        if frame_size:
            for x, y in corners(path, image.size, frame_size):
                film.add(image.crop((x, y, x + frame_size[0], y + frame_size[1])), USUAL_DELAY_MS)
            break
        film.add(image, delay)
    assert film
    return film


def _frames(source: Any) -> Iterator[tuple[Image.Image, int]]:
    if isinstance(source, Image.Image):
        yield from map(_as_rgba, ImageSequence.Iterator(source))
        return
    with opened(str(source)) as file, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            yield from map(_as_rgba, ImageSequence.Iterator(Image.open(file, formats=_FORMATS)))
        except Exception as error:  # Pillow's readers raise a dozen kinds for a damaged file
            is_unknown = isinstance(error, Image.UnidentifiedImageError)
            raise damaged(source, "it is not a picture" if is_unknown else error) from None


def _as_rgba(image: Image.Image) -> tuple[Image.Image, int]:
    if image.width * image.height > _MOST_DOTS:
        raise ValueError(f"it has over {_MOST_DOTS:,} dots")
    upright = ImageOps.exif_transpose(image)
    if upright.mode.startswith("I"):  # 16-bit grey, which Pillow would clip
        upright = Image.fromarray((np.asarray(upright) >> 8).astype(np.uint8))
    return upright.convert("RGBA"), delay_ms(image.info.get("duration", 0))
