"""Reads a picture with Pillow. All its frames are fitted at once, so playing costs nothing."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING

import numpy as np
from PIL import Image, ImageOps, ImageSequence

from . import damaged, delay_ms, fitted, light

if TYPE_CHECKING:
    from .._base.cells import Cells
    from .._kit import Array

_FORMATS = ("BMP", "PNG", "GIF", "JPEG", "WEBP")
_MOST_DOTS = 50_000_000  # in a frame
_MOST_BYTES = 200_000_000  # of all the fitted frames
_LIGHT = np.array([light(level / 255) for level in range(256)], np.float32)


class Film:
    def __init__(self) -> None:
        self.delays_ms: list[int] = []
        self.frames: list[tuple[Array, Array]] = []
        self.has_holes = False

    def frame(self, number: int) -> tuple[Array, Array]:
        rgb, opacity = self.frames[number]
        return rgb, opacity if self.has_holes else None


def read(path: str, start: bytes, cells: Cells) -> Film:
    film = Film()
    try:
        with warnings.catch_warnings(), Image.open(path, formats=_FORMATS) as image:
            warnings.simplefilter("ignore")
            for each in ImageSequence.Iterator(image):
                if each.width * each.height > _MOST_DOTS:
                    raise ValueError(f"it has over {_MOST_DOTS:,} dots")
                if len(film.frames) * 4 * len(cells.xs) > _MOST_BYTES:
                    raise ValueError("it has too many frames")
                dots = _as_rgba(ImageOps.exif_transpose(each))
                film.has_holes |= bool(dots[..., 3].min() < 255)
                film.frames.append(_for_pixels(dots, cells))
                film.delays_ms.append(delay_ms(each.info.get("duration", 0)))
    except Exception as error:  # Pillow's readers raise a dozen kinds for a damaged file
        is_unknown = isinstance(error, Image.UnidentifiedImageError)
        raise damaged(path, "it is not a picture" if is_unknown else error) from None
    return film


def _as_rgba(image: Image.Image) -> Array:
    if image.mode.startswith("I"):  # 16-bit grey, which Pillow would clip
        image = Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    return np.asarray(image.convert("RGBA"))


def _for_pixels(dots: Array, cells: Cells) -> tuple[Array, Array]:
    """Light is averaged, not a screen's levels, and a clear dot lends its neighbours no colour."""
    left, top, width, height = fitted(dots.shape[1], dots.shape[0], cells)
    opacity = dots[..., 3] / np.float32(255)
    canvas = np.zeros((cells.height, cells.width, 4), np.float32)
    for channel in range(4):
        plane = opacity * _LIGHT[dots[..., channel]] if channel < 3 else opacity
        small = Image.fromarray(plane).resize((width, height), Image.Resampling.BOX)
        canvas[top : top + height, left : left + width, channel] = small
    pixels = canvas[np.array(cells.ys), np.array(cells.xs)]
    pixels[:, :3] /= np.maximum(pixels[:, 3:], 1e-6)
    levels = (np.clip(pixels, 0, 1) * 255 + 0.5).astype(np.uint8)
    return levels[:, :3].flatten(), levels[:, 3].copy()
