"""Dots, dimming, blur, colorize, words and sprites on a canvas."""

import numpy as np
import pytest

from ..effects.samples import BDF, picture
from ..support import BLACK, BLUE, GREEN, LAYOUTS, RED, gap
from ..test_grids import WIRINGS
from .programs import art, by_cell, by_pixel


def test_a_dot_is_shared_between_neighbours_and_adds(run):
    shared, wide, ends, full = run("""
        scene = scene_on(Layout.line(5))
        layer = scene.layer()
        for places, size in ([1.25], 1), ([2.25], 3), ([-0.5, 4.75, -7, 1e9], 1), ([2, 2], 1):
            layer.fill(0x000001)
            for place in places:
                layer.dot(place, (200, 40, 0), size=size)
            report(frame(scene))
        """)
    assert by_pixel(shared) == [(0, 0, 1), (150, 30, 1), (50, 10, 1), (0, 0, 1), (0, 0, 1)]
    assert wide[::3] == [0, 150, 200, 200, 50] and ends[::3] == [100, 0, 0, 0, 50]
    assert by_pixel(full)[2] == (255, 80, 1)


def test_a_dot_on_a_grid_is_shared_between_four_cells(run):
    frames = run(
        """
        for wiring in WIRINGS:
            scene = scene_on(Layout.grid(8, 4, **wiring), "RGBW")
            scene.layer().dot((3.25, 1.5), (160, 0, 0, 240))
            report(frame(scene))
        """,
        WIRINGS=WIRINGS,
    )
    expected = np.zeros((4, 8, 4))
    expected[1:3, 3], expected[1:3, 4] = (60, 0, 0, 90), (20, 0, 0, 30)
    for wiring, sent in zip(WIRINGS, frames, strict=True):
        assert gap(by_cell(sent, 8, 4, **wiring), expected) == 0


def test_a_dot_goes_round_a_ring_by_its_pixels(run):
    (sent,) = run("""
        scene = scene_on(Layout.ring(6, 2))
        scene.layer().dot(3.5, 200)
        report(frame(scene))
        """)
    assert sent[2::3] == [0, 0, 0, 100, 100, 0]


def test_dimming_again_and_again_reaches_black(run):
    same, half, black = run("""
        scene = scene_on(Layout.line(2), "RGBW")
        layer = scene.layer()
        for share, times in (1, 3), (0.5, 1), (0.9999, 255):
            layer.fill((255, 100, 1, 200))
            for _ in range(times):
                layer.dim(share)
            report(frame(scene)[:4])
        """)
    assert (same, half, black) == ([255, 100, 1, 200], [127, 50, 0, 100], [0] * 4)


def test_blur_is_a_kernel_of_three_across_and_down(run):
    dots = np.random.default_rng(1).integers(0, 256, (4, 8, 4))
    frames = run(
        """
        for wiring in WIRINGS:
            scene = scene_on(Layout.grid(8, 4, **wiring), "RGBW")
            layer = scene.layer()
            layer.image(DOTS)
            layer.blur(0.6)
            report(frame(scene))
        """,
        WIRINGS=WIRINGS,
        DOTS=dots.tolist(),
    )
    padded = np.pad(dots, ((1, 1), (1, 1), (0, 0)), "edge")
    across = 0.3 * padded[:, :-2] + 0.4 * padded[:, 1:-1] + 0.3 * padded[:, 2:]
    expected = 0.3 * across[:-2] + 0.4 * across[1:-1] + 0.3 * across[2:]
    for wiring, sent in zip(WIRINGS, frames, strict=True):
        assert gap(by_cell(sent, 8, 4, **wiring), expected) < 2


def test_blur_on_a_strip_a_column_and_one_pixel(run):
    *lines, alone = run("""
        for layout in Layout.line(4), Layout.grid(1, 4), Layout.line(1):
            scene = scene_on(layout)
            layer = scene.layer()
            layer[len(layer) // 2] = 200
            layer.blur(0.5)
            report(frame(scene))
        """)
    assert [sent[2::3] for sent in lines] == [[0, 50, 100, 50]] * 2 and alone == [0, 0, 200]


def test_blur_scroll_and_colorize_on_an_irregular_board(run):
    xs, heat, blurred, moved = run(
        """
        scene = scene_on(Layout(POINTS))
        layer = scene.layer()
        report([layer.cell(at)[0] for at in range(len(layer))])
        layer.colorize(bytes(255 * (x == 5) for x in range(layer.width)) * layer.height, [0, 255])
        report(frame(scene))
        layer.blur(0.5)
        report(frame(scene))
        layer.scroll(-2, 0)
        report(frame(scene))
        """,
        POINTS=LAYOUTS["badge"].points,
    )
    assert heat[2::3] == [255 * (x == 5) for x in xs]
    assert {x for x, blue in zip(xs, blurred[2::3]) if blue} == {4, 5, 6}
    assert {x for x, blue in zip(xs, moved[2::3]) if blue} == {2, 3, 4}


def test_colorize_goes_by_rows_through_the_palette(run):
    values = [at * 255 // 31 for at in range(32)]
    frames = run(
        """
        for wiring in WIRINGS:
            scene = scene_on(Layout.grid(8, 4, **wiring))
            scene.layer().colorize(bytearray(VALUES), Palette([0xFF0000, 0x00FF00, 0x0000FF]))
            report(frame(scene))
        """,
        WIRINGS=WIRINGS,
        VALUES=values,
    )
    expected = np.array([np.interp(values, [0, 127.5, 255], e) for e in np.eye(3) * 255]).T
    for wiring, sent in zip(WIRINGS, frames, strict=True):
        assert gap(by_cell(sent, 8, 4, **wiring).reshape(-1, 3), expected) <= 1


def test_colorize_takes_lists_and_arrays_and_follows_a_list_of_colours(run):
    *frames, truths, white = run("""
        scene = scene_on(Layout.grid(2, 2), "RGBW")
        layer, colors = scene.layer(), [0, 0xFF0000]
        square = np.array([[0, 255], [100, 255]], dtype=np.uint8)
        for values in [-5, 100, 255, 999], np.array([[0, 99.8], [255, 300]]), square.transpose():
            layer.colorize(values, colors)
            report(frame(scene))
        layer.colorize(square > 200, colors)
        report(frame(scene))
        colors[1] = 0xFFFFFF
        layer.colorize(bytes([255] * 4), colors)
        report(frame(scene))
        """)
    assert [sent[::4] for sent in frames] == [[0, 100, 255, 255]] * 3
    assert truths[::4] == [0, 255, 0, 255] and white == [0, 0, 0, 255] * 4


def test_text_is_drawn_from_its_top_left_and_clipped(run):
    plain, cut, own, large = run(
        """
        scene = scene_on(Layout.grid(8, 5))
        layer = scene.layer()
        for words, x, y, options in (
            ("Hi", 1, 0, {}),
            ("H\\nI", -1, -3, {}),
            ("HH", 0, 1, {"font_name": "font.bdf"}),
            ("H", 0, 0, {"font_name": "small", "size": 2}),
        ):
            layer.fill(0)
            layer.text(words, x, y, 0xFF0000, **options)
            report(frame(scene))
        """,
        {"font.bdf": BDF.encode()},
    )
    assert art(plain, 8, 5) == [".#.#.###", ".#.#..#.", ".###..#.", ".#.#..#.", ".#.#.###"]
    assert art(cut, 8, 5) == [".#......", ".#......", "........", "##......", "#......."]
    assert art(own, 8, 5)[:4] == ["........", "#.#.#.#.", "###.###.", "#.#.#.#."]
    assert art(large, 8, 5) == ["##..##.."] * 4 + ["######.."]


def test_a_sprite_is_clear_where_it_has_no_colour_and_is_clipped(run):
    frames = run(
        """
        scene = scene_on(Layout.grid(3, 2, serpentine=True))
        layer = scene.layer()
        for sprite in [[0xFF0000, None], [(0, 255, 0), 0xFF0000]], "sprite.png":
            for x, y in (0, 0), (2, -1), (-1, 1), (-9, 9):
                layer.fill(0x0000FF)
                layer.image(sprite, x, y)
                report(frame(scene))
        """,
        {"sprite.png": picture("PNG", [[1, 0], [2, 1]], transparency=0)},
    )
    shown = [by_pixel(by_cell(sent, 3, 2, serpentine=True).flatten().tolist()) for sent in frames]
    inside, corner = [RED, BLUE, BLUE, GREEN, RED, BLUE], [BLUE, BLUE, GREEN] + [BLUE] * 3
    assert shown == [inside, corner, [BLUE] * 6, [BLUE] * 6] * 2


def test_a_pillow_image_is_read_again_each_time(on_linux):
    first, second = on_linux("""
        from PIL import Image
        scene, sprite = scene_on(Layout.grid(2, 1)), Image.new("RGB", (1, 1), "red")
        layer = scene.layer()
        layer.image(sprite, 1, 0)
        report(frame(scene))
        sprite.putpixel((0, 0), (0, 0, 255))
        layer.image(sprite)
        report(frame(scene))
        """)
    assert by_pixel(first) == [BLACK, RED] and by_pixel(second) == [BLUE, RED]


@pytest.mark.parametrize("place", ["0.5", "(200, 100, 0)", "at.x"])
@pytest.mark.parametrize(("gain", "held"), [(-1, 0), (0.3, 0.3), (4, 1)])
def test_a_level_times_a_ramp_of_time_is_dimmed_by_it(run, place, gain, held):
    (sent,) = run(f"""
        from animations import fields
        class Dimmed(Effect):
            def prepare(self, at):
                level = fields.drift(at.x).ramp(at.x[0], at.x[4])
                return {place}, level * fields.drift(lambda t: {gain}).ramp()
        scene = scene_on(Layout.line(5))
        scene.add(Dimmed(scene.layer(), palette=[(200, 100, 0)]))
        report(frame(scene))
        """)
    assert gap(sent, [part * held * at / 4 for at in range(5) for part in (200, 100, 0)]) <= 2
