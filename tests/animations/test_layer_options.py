"""A layer's `pixels`, `along`, `mirror`, `tile`, `position` and `trails`.

Each expected picture is worked out here from the pixels' given points, with numpy's own flips.
"""

import itertools
import math

import numpy as np
import pytest
from adafruit_led_animation.animation.comet import Comet
from PIL import Image

from animations import Layout, Scene
from animations.effects import Picture, Solid

from .support import BLACK, BLUE, GREEN, LAYOUTS, RED, WHITE, Strip, gap, seen

WIDTH, HEIGHT = 12, 6
WIRINGS = {
    "rows": {},
    "serpentine": {"serpentine": True},
    "columns": {"serpentine": True, "vertical": True},
    "flipped": {"flip_x": True, "flip_y": True},
    "panels": {"panel": (6, 3), "panel_serpentine": True, "panel_rotate": [0, 0, 180, 180]},
}
GRIDS = {name: Layout.grid(WIDTH, HEIGHT, **wiring) for name, wiring in WIRINGS.items()}
GRIDS["turned"] = Layout.grid(HEIGHT, WIDTH, serpentine=True, rotate=90)
GRIDS["shuffled"] = Layout(np.random.default_rng(1).permutation(GRIDS["rows"].points).tolist())
CUBE = [(x, y, z) for z in range(3) for y in range(4) for x in range(5)]
every_grid = pytest.mark.parametrize("layout", GRIDS.values(), ids=GRIDS)


def scene_on(layout, order="RGB"):
    return Scene(Strip(len(layout), order), layout, fps=None)


def drawn(layer):
    """Give each cell a colour of its own, and return those by row and column."""
    picture = np.random.default_rng(2).integers(1, 256, (layer.height, layer.width, 3))
    for y, x in np.ndindex(picture.shape[:2]):
        layer[x, y] = tuple(picture[y, x].tolist())
    return picture


def numbers(layout, **options):
    """Which of a layer's own pixels each pixel of the strip shows, or -1."""
    scene = scene_on(layout)
    layer = scene.layer(**options)
    layer[:] = [(at + 1, 0, 0) for at in range(len(layer))]
    scene.animate()
    shown = scene.pixel_object.shown[:, 0] - 1
    assert set(shown) - {-1} == set(range(len(layer))), "each of its pixels is seen"
    return shown


def unfolded(part, width, height, mirror="", tile=(1, 1)):
    wide, tall = math.ceil(width / tile[0]), math.ceil(height / tile[1])
    if "x" in mirror:
        part = np.hstack([part, part[:, ::-1][:, wide % 2 :]])
    if "y" in mirror:
        part = np.vstack([part, part[::-1][tall % 2 :]])
    assert part.shape[:2] == (tall, wide)
    return np.tile(part, (tile[1], tile[0], 1))[:height, :width]


FOLDS = [
    {name: value for name, value in (("mirror", mirror), ("tile", tile)) if value}
    for mirror, tile in itertools.product(["", "x", "y", "xy"], [None, (2, 2), (4, 1), (5, 3)])
]


@every_grid
@pytest.mark.parametrize("fold", FOLDS[1:], ids=str)
def test_mirrors_and_tiles_on_every_wiring(layout, fold):
    scene = scene_on(layout)
    part = drawn(scene.layer(**fold))
    assert gap(seen(scene), unfolded(part, WIDTH, HEIGHT, **fold)) == 0


@every_grid
@pytest.mark.parametrize("fold", [{}, {"mirror": "xy"}, {"tile": (2, 1), "mirror": "y"}], ids=str)
def test_an_area_moves_and_hangs_over_each_edge(layout, fold):
    scene = scene_on(layout)
    scene.layer().fill(BLUE)
    layer = scene.layer(area=(2, 1, 5, 4), **fold)
    sprite = unfolded(drawn(layer), 5, 4, **fold)
    assert tuple(layer.position) == (2, 1)
    for x, y in [(2, 1), (0, 0), (-2, -1), (9, 4), (-5, 0), (3, 6), (4.4, 0.7)]:
        layer.position = x, y
        expected = np.tile(BLUE, (HEIGHT + 20, WIDTH + 20, 1))
        expected[10 + round(y) :, 10 + round(x) :][:4, :5] = sprite
        assert gap(seen(scene), expected[10:-10, 10:-10]) == 0, (x, y)


def test_pixels_are_lit_in_the_order_given():
    assert list(numbers(Layout.line(6), pixels=[4, 0, -1])) == [1, -1, -1, -1, 0, 2]
    assert list(numbers(Layout.line(6), pixels=range(4, 1, -1))) == [-1, -1, 2, 1, 0, -1]
    assert list(numbers(Layout.line(4), pixels=[3, 0, 1], reverse=True)) == [1, 0, -1, 2]
    assert list(numbers(Layout.line(4), pixels=[3, 0, 1], mirror=True)) == [1, 0, -1, 0]


def test_a_strip_and_a_ring_are_one_row_to_mirrors_and_tiles():
    for layout in Layout.line(12), Layout.ring(12):
        assert list(numbers(layout, tile=(3, 1))) == [0, 1, 2, 3] * 3
        assert list(numbers(layout, tile=(2, 1), mirror="x")) == [0, 1, 2, 2, 1, 0] * 2
    assert list(numbers(Layout.line(6), start=1, count=4, tile=(2, 1))) == [-1, 0, 1, 0, 1, -1]


@every_grid
def test_along_gives_columns_and_rows(layout):
    x, y = np.array(layout.points).T
    assert gap(numbers(layout, along="x"), x) == gap(numbers(layout, along="y"), y) == 0
    assert gap(numbers(layout, along="y", reverse=True), HEIGHT - 1 - y) == 0
    for mirror in True, "x":
        assert gap(numbers(layout, along="x", mirror=mirror), np.minimum(x, WIDTH - 1 - x)) == 0
    assert gap(numbers(layout, along="x", tile=(3, 1)), x % 4) == 0
    inside = (x >= 2) & (x < 7) & (y >= 1) & (y < 5)
    rising = numbers(layout, along="y", area=(2, 1, 5, 4), reverse=True)
    assert gap(rising, np.where(inside, 4 - y, -1)) == 0


@pytest.mark.parametrize("axis", range(3))
def test_along_gives_the_planes_of_a_cube(axis):
    assert gap(numbers(Layout(CUBE), along="xyz"[axis]), np.array(CUBE)[:, axis]) == 0


def test_along_keeps_the_columns_of_a_board_whose_leds_are_a_little_out_of_line():
    cells = np.array(Layout.grid(8, 8, serpentine=True).points)
    points = cells * 2.5 + np.random.default_rng(1).uniform(-0.05, 0.05, cells.shape)
    assert gap(numbers(Layout(points.tolist()), along="x"), cells[:, 0]) == 0


def test_along_keeps_columns_whose_pitch_is_not_that_of_the_rows():
    cells = np.array(Layout.grid(9, 4, vertical=True).points)
    for pitches in (1, 3), (3, 1):
        layout = Layout((cells * pitches).tolist())
        assert gap(numbers(layout, along="x"), cells[:, 0]) == 0
        assert gap(numbers(layout, along="y"), cells[:, 1]) == 0


@pytest.mark.parametrize("shape", ["matrix", "badge"])
@pytest.mark.parametrize("axis", ["x", "y", "radius", "angle"])
def test_the_slices_are_in_order_and_about_a_pixel_thick(shape, axis):
    points = np.array(LAYOUTS[shape].points)
    x, y = (points - (points.max(0) + points.min(0)) / 2).T
    slices = numbers(LAYOUTS[shape], along=axis)
    count = slices.max() + 1
    places = {"x": x, "y": y, "radius": np.hypot(x, y), "angle": np.arctan2(x, -y) % math.tau}[axis]
    if axis == "angle":  # the first slice reaches back over the top
        places = np.where((slices == 0) & (places > math.pi), places - math.tau, places)
    assert (np.diff(slices[np.lexsort((slices, places.round(4)))]) >= 0).all()
    assert max(np.ptp(places[slices == at]) for at in range(count)) < 1.5 * np.ptp(places) / count
    assert 6 <= count <= (60 if axis == "angle" else 20)


@pytest.mark.parametrize("count", [7, 12, 24, 60, 241])
def test_along_the_angle_a_ring_starts_at_its_top(count):
    ring = Layout.ring(count, offset=3, clockwise=False)
    assert gap(numbers(ring, along="angle"), (3 - np.arange(count)) % count) == 0
    rows = numbers(Layout.ring(count), along="y")
    assert rows[0] == 0 and list(rows[1:]) == list(rows[:0:-1])


def test_adafruits_comet_becomes_a_bar(clock):
    scene, strip = scene_on(GRIDS["columns"]), Strip(WIDTH)
    comet = Comet(strip, 0.1, RED, tail_length=4)
    scene.add(Comet(scene.layer(along="x"), 0.1, RED, tail_length=4))
    for _ in range(20):
        clock.advance(0.1)
        comet.animate()
        assert gap(seen(scene), np.tile(strip.shown, (HEIGHT, 1, 1))) == 0
    assert np.max(strip.frames) > 100


@every_grid
def test_a_folded_area_is_blended_through_a_folded_mask(layout):
    scene = scene_on(layout)
    under = drawn(scene.layer())
    mask = scene.layer(along="x", tile=(4, 1))
    mask[:] = [BLACK, (0, 128, 0), WHITE]
    layer = scene.layer("add", 0.5, area=(1, 1, 7, 4), mirror="xy", mask=mask)
    over = np.zeros_like(under)
    over[1:5, 3:10] = unfolded(drawn(layer), 7, 4, "xy")
    layer.position, layer.brightness = (3, 1), 0.5
    share = 0.5 * np.tile([0, 128 / 255, 1], 4)[:, None]
    assert gap(seen(scene), under + (np.minimum(under + over / 2, 255) - under) * share) <= 2


def test_the_white_channel_is_folded_and_leaves_trails(clock):
    scene = scene_on(Layout.grid(4, 2, serpentine=True), "RGBW")
    layer = scene.layer(along="x", mirror="x", trails=1)
    layer[0] = (10, 0, 0, 200)
    scene.animate()
    assert scene.pixel_object.colors == [(10, 0, 0, 200), *[(0,) * 4] * 2, (10, 0, 0, 200)] * 2
    layer.fill(0)
    clock.play(scene, 0.1, step=0.1)
    assert list(scene.pixel_object.shown[:, 3] // 100) == [1, 0, 0, 1] * 2


@pytest.mark.parametrize("step", [0.005, 0.02, 0.1])
@pytest.mark.parametrize("seconds", [0.5, 4])
def test_trails_fade_over_their_seconds_at_any_frame_rate(clock, step, seconds):
    scene = scene_on(Layout.line(2))
    layer = scene.layer(trails=seconds)
    layer[:] = [RED, GREEN]
    scene.animate()
    layer[0] = 0
    clock.play(scene, 1.2 * seconds, step)
    red, green = np.array(scene.pixel_object.frames[1:])[:, (0, 1), (0, 1)].T
    assert (np.diff(red) <= 0).all() and set(green) == {255} and layer[0] == BLACK
    assert 70 < red[round(0.2 * seconds / step)] < 95 and red[round(0.6 * seconds / step)] > 0
    assert red[-1] == 0


def test_trails_stand_still_in_a_frozen_scene(clock):
    scene = scene_on(Layout.line(1))
    layer = scene.layer(trails=1)
    layer.fill(RED)
    scene.animate()
    layer.fill(0)
    scene.freeze()
    clock.advance(5)
    scene.resume()
    scene.animate()
    assert scene.pixel_object.colors == [RED]


def test_a_layer_with_trails_is_clear_again_after_it_has_played(clock):
    scene = scene_on(Layout.line(1))
    scene.layer().fill(BLUE)
    flash = Solid(scene.layer(trails=0.5), color=RED, period=0.2)
    clock.play(scene, 0.1)
    assert scene.pixel_object.colors == [BLUE]
    scene.play(flash)
    clock.play(scene, 0.3)
    assert 20 < scene.pixel_object.shown[0, 0] < 200
    clock.play(scene, 0.5)
    assert scene.pixel_object.colors == [BLUE]


def test_a_picture_leaves_trails_where_it_has_become_clear(clock, tmp_path):
    frames = [Image.new("RGBA", (2, 1)) for _ in range(2)]
    for x, frame in enumerate(frames):
        frame.putpixel((x, 0), (*RED, 255))
    path = tmp_path / "dot.gif"
    frames[0].save(path, save_all=True, append_images=frames[1:], duration=1000, disposal=2)
    scene = scene_on(Layout.grid(2, 1))
    scene.layer().fill(BLUE)
    scene.add(Picture(scene.layer(trails=0.5), path=path))
    clock.play(scene, 1.05)
    red, _, blue = scene.pixel_object.colors[0]
    assert red > 50 and blue > 50
    clock.play(scene, 0.6)
    assert scene.pixel_object.colors == [BLUE, RED]


@pytest.mark.parametrize(
    ("shape", "options", "message"),
    [
        ("matrix", {"pixels": [1], "area": (0, 0, 2, 2)}, "not both"),
        ("matrix", {"pixels": [1], "start": 1}, "not both"),
        ("matrix", {"area": (0, 0, 2, 2), "mirror": True}, 'mirror="x" suits an area'),
        ("matrix", {"pixels": []}, "at least one pixel"),
        ("matrix", {"pixels": [1, 1]}, "none twice"),
        ("matrix", {"pixels": [256]}, "each of pixels"),
        ("matrix", {"pixels": 3}, "list of indices"),
        ("matrix", {"pixels": 2.5}, "list of indices"),
        ("matrix", {"mirror": "z"}, "mirror.*xy"),
        ("matrix", {"tile": 2}, r"\(across, down\)"),
        ("matrix", {"tile": (17, 1)}, "tiles across"),
        ("matrix", {"tile": (1, 0)}, "tiles down"),
        ("matrix", {"along": "up"}, "along.*radius"),
        ("matrix", {"along": "z"}, "the same z"),
        ("matrix", {"trails": -1}, "trails"),
        ("line", {"along": "y"}, "the same y"),
        ("line", {"mirror": "y"}, "one row"),
        ("ring", {"along": "radius"}, "the same radius"),
        ("badge", {"tile": (2, 2)}, "need a flat grid"),
        ("cube", {"mirror": "x"}, "need a flat grid"),
    ],
)
def test_what_cannot_be_done_is_refused_in_plain_words(shape, options, message):
    scene = scene_on(Layout(CUBE) if shape == "cube" else LAYOUTS[shape])
    with pytest.raises((TypeError, ValueError), match=message):
        scene.layer(**options)
