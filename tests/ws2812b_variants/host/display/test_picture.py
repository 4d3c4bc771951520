import random

import numpy as np
import pytest
from PIL import Image

from ws2812b_variants.host.display import picture

CORNER = [(0, 0), (10, 0), (10, 10)]
RED_BLUE_DARK = bytes([255, 0, 0, 0, 0, 255, 0, 0, 0])
LETTERS = {(255, 0, 0): "R", (0, 0, 255): "B", (32, 32, 32): "o", (8, 8, 8): "."}


def letters(colors):
    return ["".join(LETTERS[tuple(color)] for color in row) for row in np.array(colors).tolist()]


def test_leds_are_drawn_where_the_layout_has_them():
    assert letters(picture.Picture(CORNER, size=8).draw(RED_BLUE_DARK)) == [
        "RRR.BBB.",
        "RRR.BBB.",
        "RRR.BBB.",
        "........",
        "....ooo.",
        "....ooo.",
        "....ooo.",
        "........",
    ]


def test_linear_light_becomes_srgb():
    assert picture.as_seen(bytes([255, 128, 25])).tolist() == [[255, 188, 88]]


def test_each_level_looks_brighter_than_the_last_and_has_its_hue():
    red, green, _ = picture.as_seen(bytes(x for level in range(256) for x in (level, 0, 0))).T
    assert (np.diff(red.astype(int)) >= 0).all()
    assert (red[1:] > green[1:]).all()


@pytest.mark.parametrize("points", [[(0, 0)], [(0, 0), (1, 0), (2, 0), (9e6, 9e6)]])
def test_any_layout_fits_the_size(points):
    image = picture.Picture(points, size=100).draw(b"\xff" * 3 * len(points))
    assert max(image.size) <= 101
    assert np.array(image).max() == 255


@pytest.mark.parametrize(("side", "error"), [(15, 0), (32, 12)])
def test_a_gifs_colours_stay_close(side, error):
    drawing = picture.Picture([(at % side, at // side) for at in range(side * side)])
    rgb = random.Random(1).randbytes(3 * side * side)
    indexed = np.array(drawing.draw_indexed(rgb).convert("RGB"), int)
    assert np.abs(indexed - np.array(drawing.draw(rgb))).mean() <= error


def test_a_gif_keeps_its_frames_and_their_time(tmp_path):
    frames = [RED_BLUE_DARK, RED_BLUE_DARK, bytes(9)]
    images = [picture.Picture(CORNER, size=8).draw(rgb) for rgb in frames]
    picture.save_gif(tmp_path / "a.gif", images, 0.1)
    with Image.open(tmp_path / "a.gif") as gif:
        assert (gif.info["duration"], gif.info["loop"]) == (200, 0)
        gif.seek(1)
        assert letters(gif.convert("RGB")) == letters(images[2])
