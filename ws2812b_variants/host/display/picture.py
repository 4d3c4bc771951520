"""LEDs as an image, and images as a GIF."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from typing import BinaryIO

import numpy as np
from PIL import Image, ImageDraw

from .placement import Points, in_pitches

BOARD = np.array([8, 8, 8], np.uint8)
_UNLIT = 32  # so that a dark LED still shows where it is
_LARGEST_PITCH = 40
_GIF_COLORS = 255  # the 256th colour marks unchanged pixels
_LINEAR = np.arange(256) / 255


def as_seen(rgb: bytes, gain: float = 1) -> np.ndarray:
    """A row of screen colours for each LED. PWM is linear light, and a screen's levels are not."""
    light = np.minimum(1, gain * _LINEAR)
    srgb = np.where(light <= 0.0031308, 12.92 * light, 1.055 * light ** (1 / 2.4) - 0.055)
    on_screen = np.round(srgb * 255).astype(np.uint8)
    colors = on_screen[np.frombuffer(rgb, np.uint8)].reshape(-1, 3)
    # The grey of the package fades as the light grows, so that brighter never looks darker.
    return colors + (_UNLIT - np.minimum(_UNLIT, colors.max(axis=1, keepdims=True) // 2))


class Picture:
    """Draws frames of one layout, at most `size` pixels on the longer side."""

    def __init__(self, points: Points, size: int = 320) -> None:
        xy = in_pitches(points)
        pitch = min(_LARGEST_PITCH, size / (xy.max() + 1))
        pitch = int(pitch) if pitch >= 3 else pitch  # a whole pitch keeps a grid even
        side = max(1, round(pitch * 0.8))
        width, height = np.ceil((xy.max(axis=0) + 1) * pitch).astype(int)
        owners = Image.new("I", (width, height), len(xy))
        pen = ImageDraw.Draw(owners)
        for at, (x, y) in enumerate((xy * pitch + (pitch - side) / 2).astype(int).tolist()):
            if side == 1:  # Pillow would draw nothing for so small a rectangle
                pen.point((x, y), at)
            else:
                pen.rounded_rectangle((x, y, x + side - 1, y + side - 1), side // 4, fill=at)
        self._owners = np.asarray(owners)

    def draw(self, rgb: bytes) -> Image.Image:
        return Image.fromarray(np.vstack([as_seen(rgb), BOARD])[self._owners])

    def draw_indexed(self, rgb: bytes, gain: float = 1) -> Image.Image:
        """Draw with a GIF palette. Picking it from the LEDs' colours alone is far quicker."""
        leds = _indexed(Image.fromarray(as_seen(rgb, gain)[None]), _GIF_COLORS - 1)
        indices = np.append(np.asarray(leds), _GIF_COLORS - 1).astype(np.uint8)
        palette = bytes(leds.getpalette() or ()).ljust(3 * _GIF_COLORS, b"\0")
        image = Image.fromarray(indices[self._owners])
        image.putpalette(palette[: 3 * (_GIF_COLORS - 1)] + BOARD.tobytes())
        return image


def save_gif(
    path: str | PathLike[str] | BinaryIO, images: Iterable[Image.Image], seconds_per_frame: float
) -> None:
    rest = (image if image.mode == "P" else _indexed(image) for image in images)
    first = next(rest)
    duration = round(seconds_per_frame * 1000)
    first.save(path, "GIF", save_all=True, append_images=rest, duration=duration, loop=0)


def _indexed(image: Image.Image, colors: int = _GIF_COLORS) -> Image.Image:
    return image.quantize(colors, dither=Image.Dither.NONE)
