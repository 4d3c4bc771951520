"""A font, pictures and sounds for the tests."""

import io

import numpy as np
from PIL import Image

BDF = """\
STARTFONT 2.1
FONTBOUNDINGBOX 3 4 0 -1
CHARS 2
STARTCHAR H
ENCODING 72
DWIDTH 4 0
BBX 3 3 0 0
BITMAP
A0
E0
A0
ENDCHAR
STARTCHAR ya
ENCODING 1103
DWIDTH 3 0
BBX 1 2 1 -1
BITMAP
80
80
ENDCHAR
ENDFONT
"""
COLORS = [(0, 0, 0), (255, 0, 0), (0, 255, 0), (0, 0, 255), (128, 128, 128)]


def picture(form, *frames, mode="P", **options):
    """A file's bytes. Each frame is rows of indices into COLORS."""
    images = [Image.fromarray(np.array(each, np.uint8)).convert("P") for each in frames]
    for image in images:
        image.putpalette(bytes(np.array(COLORS, np.uint8)))
    if len(images) > 1:
        options |= {"save_all": True, "append_images": images[1:], "optimize": False}
    file = io.BytesIO()
    images[0].convert(mode).save(file, form, **options)
    return file.getvalue()


def tone(hz, size=0.5, seconds=0.5, rate=16_000):
    return size * np.sin(2 * np.pi * hz * np.arange(int(seconds * rate)) / rate)


def noise(size, seconds=2, rate=16_000):
    return np.random.default_rng(1).normal(0, size, int(seconds * rate))
