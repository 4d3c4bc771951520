"""A canvas's shapes, against those of `adafruit_framebuf`."""

import random

import adafruit_framebuf
import numpy as np

from ..support import BLACK, LAYOUTS, RED
from ..test_grids import WIRINGS
from .programs import by_cell, by_pixel

DRAW = """
for wiring in WIRINGS:
    scene = scene_on(Layout.grid(*SIZE, **wiring), ORDER)
    layer = scene.layer(area=AREA)
    for name, arguments in CALLS:
        getattr(layer, name)(*arguments)
        report(frame(scene))
"""


def calls(count, width, height, seed=1):
    """Shapes in and around a canvas, each in a colour of its own."""
    pick = random.Random(seed).randint
    for at in range(count):
        x, y, color = pick(-3, width + 2), pick(-3, height + 2), pick(1, 255) << 16 | at % 255 + 1
        yield [
            ("line", (x, y, pick(-9, width + 9), pick(-5, height + 5), color)),
            ("rect", (x, y, pick(-1, width), pick(-1, height + 2), color)),
            ("circle", (x, y, pick(-1, width), color)),
            ("fill_rect", (x, y, pick(-1, width), pick(-1, height), color)),
            ("pixel", (x, y, color)),
            ("scroll", (pick(1 - width, width - 1), pick(1 - height, height - 1))),
        ][at % 6]


def adafruits(some_calls, width, height):
    buffer = bytearray(3 * width * height)
    canvas = adafruit_framebuf.FrameBuffer(buffer, width, height, adafruit_framebuf.RGB888)
    for name, arguments in some_calls:
        getattr(canvas, name)(*arguments)
        yield np.array(buffer).reshape(height, width, 3)


def check(run, count, size, wirings, order="RGB", area=None):
    left, top, width, height = area or (0, 0, *size)
    drawn = list(calls(count, width, height))
    frames = iter(run(DRAW, WIRINGS=wirings, SIZE=size, ORDER=order, AREA=area, CALLS=drawn))
    for wiring in wirings:
        for call, expected in zip(drawn, adafruits(drawn, width, height)):
            whole = np.zeros((size[1], size[0], len(order)), int)
            whole[top : top + height, left : left + width, :3] = expected
            assert (by_cell(next(frames), *size, **wiring) == whole).all(), (wiring, call)


def test_shapes_are_adafruits_on_every_wiring(run):
    check(run, 36, (8, 4), WIRINGS)


def test_shapes_are_adafruits_on_rgbw(run):
    check(run, 36, (8, 4), WIRINGS[1:3], "RGBW")


def test_shapes_are_adafruits_in_an_area(run):
    check(run, 36, (8, 4), WIRINGS[1:3], area=(2, 1, 5, 3))


def test_many_shapes_on_a_larger_grid_a_row_and_a_column(run):
    check(run, 600, (17, 16), WIRINGS[1:2])
    check(run, 60, (9, 1), WIRINGS[:1])
    check(run, 60, (1, 9), WIRINGS[:1])


def test_a_cell_reads_back_and_places_are_rounded(run):
    assert run("""
        layer = scene_on(Layout.grid(4, 3, serpentine=True)).layer()
        layer.pixel(0.9, 1.2, (1, 2, 3))
        layer.line(-1e6, 2.1, 1e6, 1.9, 7)
        report([layer.width, layer.height, layer.cell(6)])
        report([layer.pixel(x, y) for x, y in ((1, 1), (0, 0), (3, 2), (4, 0), (0, -1))])
        """) == [[4, 3, [1, 1]], [0x010203, 0, 7, None, None]]


def test_a_strip_and_a_ring_are_one_row(run):
    for size, sent in run("""
        for layout in Layout.line(6), Layout.ring(6):
            scene = scene_on(layout)
            layer = scene.layer()
            layer.line(0, 0, 1, 0, 0xFF0000)
            layer.scroll(2, 0)
            layer.pixel(0, 0, 0)
            report([[layer.width, layer.height], frame(scene)])
        """):
        assert size == [6, 1] and by_pixel(sent) == [BLACK, RED, RED, RED, BLACK, BLACK]


def test_on_an_irregular_board_each_led_shows_the_cell_that_it_lies_in(run):
    points, drawn = LAYOUTS["badge"].points, [e for e in calls(36, 9, 9) if e[0] != "scroll"]
    (width, height, cells), *frames = run(
        """
        scene = scene_on(Layout(POINTS))
        layer = scene.layer()
        report([layer.width, layer.height, [layer.cell(at) for at in range(len(layer))]])
        for name, arguments in CALLS:
            getattr(layer, name)(*arguments)
            report(frame(scene))
        """,
        POINTS=points,
        CALLS=drawn,
    )
    xs, ys = np.array(cells).T
    assert len(set(zip(xs, ys))) < len(points) < 2 * width * height
    for axis, places in enumerate((xs, ys)):
        assert np.corrcoef(places, np.array(points)[:, axis])[0, 1] > 0.98
    for sent, expected in zip(frames, adafruits(drawn, width, height), strict=True):
        assert sent == expected[ys, xs].flatten().tolist()


def test_blit_goes_by_the_chain_on_a_whole_layer_and_by_rows_on_an_area(run):
    whole, area = run("""
        for area in None, (0, 0, 3, 2):
            scene = scene_on(Layout.grid(3, 2, serpentine=True))
            scene.layer(area=area).blit(bytes(range(18)))
            report(frame(scene))
        """)
    assert whole == by_cell(area, 3, 2, serpentine=True).flatten().tolist() == list(range(18))


def test_a_program_may_use_the_new_names_for_things_of_its_own(run):
    first, names = run("""
        playlist = scene_on(Layout.grid(2, 2), kind=Playlist)
        playlist.index = "mine"
        scene = scene_on(Layout.grid(2, 2))
        layer, area = scene.layer(), scene.layer("add", area=(0, 0, 1, 1))
        layer.width, layer.height, layer.position, layer.text, layer.pixel = 16, 0, "x", "hi", 3
        area.position = "x"
        area.fill(0x000100)
        layer.line(0, 0, 9, 0, 0xFF0000)
        layer.dot((1, 1), 0x0000FF)
        report(frame(scene))
        report([layer.width, layer.position, layer.text, layer.pixel, playlist.index])
        """)
    assert by_pixel(first) == [(255, 1, 0), RED, BLACK, (0, 0, 255)]
    assert names == [16, "x", "hi", 3, "mine"]


def test_bad_input_is_named(run):
    said = run("""
        layer = scene_on(Layout.grid(4, 4)).layer()
        report(refusal(layer.pixel, "1", 0, 0))
        report(refusal(layer.line, 0, 0, float("nan"), 0, 0))
        report(refusal(layer.circle, 0, 0, 2, "red"))
        report(refusal(layer.dot, (1, 2, 3), 0))
        report(refusal(layer.dot, 1, 0, size=0))
        report(refusal(layer.dim, 90))
        report(refusal(layer.blur, -1))
        report(refusal(layer.colorize, bytes(15), [0, 255]))
        report(refusal(layer.colorize, bytes(16), None))
        report(refusal(layer.colorize, 7, [0, 255]))
        report(refusal(layer.text, 12, 0, 0, 255))
        report(refusal(layer.image, [255, 255]))
        report(refusal(layer.image, None))
        """)
    words = [
        "x must be a number",
        "finite number",
        "not a color",
        "must be a number, not (1, 2, 3)",
    ]
    words += ["size must be at least 1", "from 0 to 1", "from 0 to 1", "needs 4 x 4"]
    words += ["a palette needs", "needs 4 x 4", "use str()", "list of rows", "list of rows"]
    for message, expected in zip(said, words, strict=True):
        assert expected in message
