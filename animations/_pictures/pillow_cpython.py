"""Reads a picture with Pillow. All its frames are fitted at once, so playing costs nothing."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

import numpy as np
from PIL import ExifTags, Image, ImageOps, ImageSequence

from .bmp import Bmp
from .png import Png
from .rules import USUAL_DELAY_MS, corners, damaged, delay_ms, fitted, light, opened

if TYPE_CHECKING:
    from array import array

    from . import Size

_FORMATS = ("BMP", "PNG", "GIF", "JPEG", "WEBP")
_MOST_DOTS = 50_000_000  # in a frame, and in all the fitted frames together
_MOST_IN_PYTHON = 1_000_000
_BIT_FIELDS = b"\3\0\0\0"  # a BMP's packing, if it names its own bits for each colour
_BAND = 64  # rows that are turned into floats at a time
_LEAST_DRAFT = 8  # dots across each LED. A JPEG's decoder averages levels, and not light.
_LIGHT = np.array([light(level / 255) for level in range(256)], np.float32)


class Film:
    """As `film.Film`."""

    def __init__(self, size: Size) -> None:
        self.width, self.height = size
        self.delays_ms: list[int] = []
        self.has_alpha = False
        self._frames: list[tuple[np.ndarray, np.ndarray]] = []

    def add(self, image: Image.Image, delay: int) -> None:
        left, top, width, height = fitted(image.size, (self.width, self.height))
        bands = []
        for y in range(0, image.height, _BAND):
            planes = _planes(image.crop((0, y, image.width, min(y + _BAND, image.height))))
            self.has_alpha |= bool(planes[3].min() < 1)
            bands.append([_resized(each, width, len(each)) for each in planes])
        canvas = np.zeros((self.height, self.width, 4), np.float32)
        for channel, plane in enumerate(np.concatenate(bands, axis=1)):
            canvas[top : top + height, left : left + width, channel] = _resized(
                plane, width, height
            )
        canvas[..., :3] /= np.maximum(canvas[..., 3:], 1e-6)
        red, green, blue, alpha = (canvas.reshape(-1, 4).T.clip(0, 1) * 255 + 0.5).astype(np.uint32)
        self._frames.append((red << 16 | green << 8 | blue, alpha.astype(np.uint8)))
        self.delays_ms.append(delay)

    def draw(self, number: int, pixels: array, alpha: bytearray | None) -> None:
        np.frombuffer(pixels, np.uint32)[:] = self._frames[number][0]
        if alpha is not None:
            np.frombuffer(alpha, np.uint8)[:] = self._frames[number][1]


def read(path: Any, size: Size | None, frame_size: Size | None) -> Any:
    film = None
    for image, delay in _frames(path, None if frame_size else size):
        if frame_size is not None:
            places, (width, height) = corners(path, image.size, frame_size), frame_size
            film = Film(size or frame_size)
            for x, y in places:
                film.add(image.crop((x, y, x + width, y + height)), USUAL_DELAY_MS)
            break
        film = film or Film(size or image.size)
        if len(film.delays_ms) * film.width * film.height > _MOST_DOTS:
            raise damaged(path, "it has too many frames")
        film.add(image, delay)
    return film


def _frames(source: Any, size: Size | None) -> Iterator[tuple[Image.Image, int]]:
    """Each frame, upright, and its delay. A large JPEG shrinks towards `size` as it is read."""
    with ExitStack() as stack, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        is_given = isinstance(source, Image.Image)
        file = None if is_given else stack.enter_context(opened(source))
        try:
            image = source if file is None else _image_of(file)
            dots = image.width * image.height
            if is_given:
                stack.callback(image.seek, image.tell())
            elif size:
                image.draft(None, (_LEAST_DRAFT * max(size),) * 2)
            # A phone's JPEG may hold a second picture, such as a preview or a map of depth.
            for each in [image] if image.format == "MPO" else ImageSequence.Iterator(image):
                if each.width * each.height > _MOST_DOTS:
                    raise ValueError(f"it has over {_MOST_DOTS:,} dots")
                _decode(each, dots)
                is_stand_in = each.info.get("default_image") and not each.tell()
                if is_stand_in and getattr(each, "is_animated", False):
                    continue  # a PNG's picture for programs that do not animate
                is_turned = each.getexif().get(ExifTags.Base.Orientation, 1) != 1
                if each.format == "PNG" and "exif" not in each.info:
                    is_turned = False  # Pillow would heed a note in XMP, which a board does not
                upright = ImageOps.exif_transpose(each) if is_turned else each
                yield upright, delay_ms(each.info.get("duration", 0))
        except MemoryError:
            raise
        except Exception as error:  # Pillow's readers raise a dozen kinds for a damaged file
            is_unknown = isinstance(error, Image.UnidentifiedImageError)
            raise damaged(source, "it is not a picture" if is_unknown else error) from None


def _decode(image: Image.Image, dots: int) -> None:
    try:
        image.load()
    except OSError:
        # A progressive JPEG's decoder holds every dot, and calls a lack of memory broken data.
        if image.info.get("progressive"):
            np.empty((dots, len(image.getbands())), np.int16)  # raises MemoryError if that was so
        raise


def _image_of(file: Any) -> Image.Image:
    """Pillow refuses a few forms, or misreads them in silence, so a board's readers take those."""
    head = file.read(34)
    try:
        image = Image.open(file, formats=_FORMATS)
    except OSError:
        if head[8:12] == b"WEBP":  # its decoder does not say which
            raise ValueError("it is damaged, or too large for the memory") from None
        if head[:2] != b"BM" or head[30:] != _BIT_FIELDS:
            raise
        return _as_on_a_board(Bmp, file)
    is_keyed = image.format == "PNG" and "transparency" in image.info
    is_grey = image.format == "BMP" and image.mode in ("1", "L") and head[14] > 12
    loses_key = is_keyed and (image.mode, head[24]) in (("L", 2), ("L", 4), ("RGB", 16))
    loses_depth = is_grey and (image.mode, head[28]) not in (("1", 1), ("L", 8))
    if not (loses_key or loses_depth) or image.width * image.height > _MOST_IN_PYTHON:
        return image
    return _as_on_a_board(Png if loses_key else Bmp, file)


def _as_on_a_board(kind: type[Png | Bmp], file: Any) -> Image.Image:
    file.seek(0)
    reader = kind(file)
    width, height = reader.size
    if width * height > _MOST_IN_PYTHON:
        raise ValueError(f"a file of this rare kind may have at most {_MOST_IN_PYTHON:,} dots")
    dots = [[reader.rgba(x, y) for x in range(width)] for y in range(height)]
    return Image.fromarray(np.array(dots, np.uint8))


def _planes(image: Image.Image) -> list[np.ndarray]:
    """Red, green and blue as light, times opacity so that a clear dot lends no colour; opacity."""
    if image.mode.startswith("I"):  # 16-bit grey, which Pillow would clip
        grey = np.asarray(image)
        dots = np.dstack([grey >> 8 & 255] * 3 + [255 * (grey != image.info.get("transparency"))])
    else:
        dots = np.asarray(image.convert("RGBA"))
    opacity = dots[..., 3].astype(np.float32) / 255
    return [opacity * _LIGHT[dots[..., channel]] for channel in range(3)] + [opacity]


def _resized(plane: np.ndarray, width: int, height: int) -> np.ndarray:
    return np.asarray(Image.fromarray(plane).resize((width, height), Image.Resampling.BOX))
