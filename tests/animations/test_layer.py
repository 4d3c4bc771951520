import math

import numpy as np
import pytest

from animations import Layout, Scene

from .support import BLACK, BLUE, GREEN, RED, WHITE, PlainStrip, Strip


@pytest.fixture
def scene():
    return Scene(Strip(5), fps=None)


def shown(scene):
    scene.animate()
    return scene.pixel_object.colors


def test_it_is_read_and_written_like_a_strip(scene):
    layer = scene.layer()
    layer[0] = 0xFF0000
    layer[-1] = [0, 0, 255.0]
    layer[1:4:2] = [GREEN, WHITE]
    assert (len(layer), layer.n, layer.bpp) == (5, 5, 3)
    assert layer[1] == GREEN
    assert list(layer) == layer[:] == shown(scene) == [RED, GREEN, BLACK, WHITE, BLUE]
    layer[::-1] = layer[:]
    assert shown(scene) == [BLUE, WHITE, BLACK, GREEN, RED]


def test_one_color_fills_a_slice(scene):
    scene.layer()[:3] = RED
    assert shown(scene) == [RED] * 3 + [BLACK] * 2


def test_without_auto_write_only_what_is_shown_is_seen(scene):
    layer = scene.layer()
    layer.auto_write = False
    layer.fill(RED)
    assert shown(scene) == [BLACK] * 5
    layer.show()
    layer.fill(BLUE)
    assert shown(scene) == [RED] * 5


@pytest.mark.parametrize("form", [bytes, bytearray, lambda rgb: np.array(rgb, np.uint8)])
def test_blit_sets_many_pixels(scene, form):
    scene.layer().blit(form(RED + GREEN), start=2)
    assert shown(scene) == [BLACK, BLACK, RED, GREEN, BLACK]


def test_brightness_dims_what_is_shown_and_not_what_is_read(scene):
    layer = scene.layer()
    layer.fill(RED)
    layer.brightness = 0.2
    assert shown(scene)[0] == (51, 0, 0)
    assert layer[0] == RED


@pytest.mark.parametrize(
    ("options", "drawn", "seen"),
    [
        ({"start": 1, "count": 2}, [RED, GREEN], [WHITE, RED, GREEN, WHITE, WHITE]),
        ({"start": 3, "reverse": True}, [RED, GREEN], [WHITE, WHITE, WHITE, GREEN, RED]),
        ({"mirror": True}, [RED, GREEN, BLUE], [RED, GREEN, BLUE, GREEN, RED]),
        ({"mirror": True, "reverse": True}, [RED, GREEN, BLUE], [BLUE, GREEN, RED, GREEN, BLUE]),
        ({"mirror": True, "count": 4}, [RED, GREEN], [RED, GREEN, GREEN, RED, WHITE]),
        ({"mirror": True, "count": 1}, [RED], [RED, WHITE, WHITE, WHITE, WHITE]),
    ],
)
def test_it_covers_a_part_reversed_or_mirrored(scene, options, drawn, seen):
    scene.layer().fill(WHITE)
    layer = scene.layer(**options)
    layer[:] = drawn
    assert shown(scene) == seen


def test_a_part_has_the_layout_of_its_own_pixels():
    scene = Scene(Strip(6), Layout.grid(3, 2))
    assert scene.layer(start=3).layout.points == ((0, 1), (1, 1), (2, 1))


def test_a_mask_lets_a_layer_through_as_far_as_it_is_lit(scene):
    scene.layer().fill(BLUE)
    mask = scene.layer(start=1, count=3)
    mask[:] = [GREEN, (51, 0, 0), BLACK]
    scene.layer(mask=mask).fill(RED)
    assert shown(scene) == [BLUE, RED, (51, 0, 204), BLUE, BLUE]


def test_a_fade_goes_by_the_clock_and_turns_back_without_a_jump(scene, clock):
    layer = scene.layer()
    layer.fill(RED)
    layer.fade(0, seconds=2)
    clock.advance(0.4)
    assert shown(scene)[0] == (204, 0, 0)
    layer.fade(1, seconds=1, easing="ease_in")
    assert layer.opacity == pytest.approx(0.8)
    clock.advance(0.5)
    assert layer.opacity == pytest.approx(0.85)
    clock.advance(10)
    assert shown(scene)[0] == RED


def test_setting_the_opacity_ends_a_fade(scene, clock):
    layer = scene.layer()
    layer.fade(0, seconds=1)
    layer.opacity = 0.3
    clock.advance(2)
    assert layer.opacity == 0.3


def test_it_takes_what_a_strip_takes():
    scene = Scene(PlainStrip(4, "GRB"))
    layer, rows = scene.layer(), np.arange(24, dtype=np.uint8).reshape(8, 3)
    layer.blit(rows[:2])
    layer.blit(rows[::4], start=2)
    assert layer[:] == [(0, 1, 2), (3, 4, 5), (0, 1, 2), (12, 13, 14)]
    layer[1:3] = [9, 8, 7, 6, 5, 4]
    assert (layer[1:3], layer.byteorder) == ([(9, 8, 7), (6, 5, 4)], "GRB")
    layer[::-1] = bytes(range(12))
    assert layer[0] == (9, 10, 11)


@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda s: s.layer(opacity=1.5), ValueError, "opacity must be from 0 to 1"),
        (lambda s: s.layer(opacity=math.nan), ValueError, "opacity .* NaN"),
        (lambda s: s.layer(opacity="1"), TypeError, "opacity must be a number"),
        (lambda s: s.layer(start=5), ValueError, "start must be from 0 to 4"),
        (lambda s: s.layer(start=2, count=4), ValueError, "count must be from 1 to 3"),
        (lambda s: s.layer(mask=Scene(Strip(5)).layer()), ValueError, "same Scene"),
        (lambda s: s.layer().fade(0, -1), ValueError, "seconds must be at least 0"),
        (lambda s: s.layer().fade(0, 1, "bounce"), ValueError, "unknown easing 'bounce'"),
        (lambda s: s.layer().fill("red"), ValueError, "'red' is not a color"),
        (lambda s: s.layer().fill((256, 0, 0)), ValueError, "is not a color"),
        (lambda s: s.layer().fill((math.nan, 0, 0)), ValueError, "is not a color"),
        (lambda s: s.layer().__setitem__(0, (-1, 0, 0)), ValueError, "is not a color"),
        (lambda s: s.layer()[5], IndexError, "no pixel 5 on a layer of 5"),
        (lambda s: s.layer().__setitem__(slice(2), [RED]), ValueError, "needs 2 colors, not 1"),
        (lambda s: s.layer().blit(bytes(4)), ValueError, "three for each pixel"),
        (lambda s: s.layer().blit(bytes(6), 4), ValueError, "no more pixels than fit"),
        (lambda s: s.layer().blit(np.zeros(3)), ValueError, "three for each pixel"),
        (lambda s: s.layer().blit(np.zeros((2, 2), np.uint8)), ValueError, "three for each"),
    ],
)
def test_a_mistake_is_named(scene, mistake, error, message):
    with pytest.raises(error, match=message):
        mistake(scene)
