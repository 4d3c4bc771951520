"""The canvas, steps, tweens and signs on real firmware: the same tests as on Linux."""

import json

import pytest

from tests import pico
from tests.animations.toolkit import (
    test_colors,
    test_events,
    test_light,
    test_rings,
    test_shapes,
    test_signs,
    test_steps,
)
from tests.animations.toolkit.programs import BOARD_CLOCK, program

REPORT = """
import json, time
time.sleep(0.1)  # until USB is up
def report(value):
    print(json.dumps(value))
"""
TESTS = [
    test_shapes.test_shapes_are_adafruits_on_rgbw,
    test_shapes.test_a_strip_and_a_ring_are_one_row,
    test_shapes.test_bad_input_is_named,
    test_light.test_a_dot_is_shared_between_neighbours_and_adds,
    test_light.test_dimming_again_and_again_reaches_black,
    test_light.test_blur_is_a_kernel_of_three_across_and_down,
    test_light.test_colorize_takes_lists_and_arrays_and_follows_a_list_of_colours,
    test_light.test_text_is_drawn_from_its_top_left_and_clipped,
    test_light.test_a_sprite_is_clear_where_it_has_no_colour_and_is_clipped,
    test_rings.test_a_ring_is_a_bump_of_the_distance_and_adds,
    test_colors.test_hsv_is_the_standard_librarys_for_numbers_and_arrays,
    test_colors.test_kelvin_follows_a_black_body,
    test_colors.test_paint_may_return_red_green_and_blue,
    test_steps.test_the_picture_does_not_depend_on_the_frame_rate_or_on_a_scene,
    test_events.test_a_tween_moves_numbers_pairs_and_colours,
    test_events.test_tweens_stay_exact_over_hours,
    test_events.test_play_starts_again_follows_freeze_and_can_be_chained_or_removed,
    test_signs.test_words_have_colours_of_their_own,
    test_signs.test_it_scrolls_always_never_or_upward,
    test_signs.test_the_dark_end_of_a_palette_hides_no_letter,
    test_signs.test_a_sprite_sheet_plays_along_its_rows,
]


def on_pico(body, files=None, **values):
    code = REPORT + BOARD_CLOCK + program(body, values)
    run = pico.run(code, files=files, pins=(), seconds=60)
    assert not run.error
    return [json.loads(line) for line in run.printed]


@pytest.mark.parametrize("test", TESTS, ids=lambda test: test.__name__)
def test_as_on_linux(test):
    test(on_pico)


def test_events_do_not_grow_the_heap():
    (growth,) = on_pico(test_events.GROWTH, ROUNDS=120, IN_BYTES=True)
    assert growth < 480  # a leak of one block for every fourth round would be this much


def test_a_ring_that_moves_does_not_fill_the_heap():
    (taken,) = on_pico("""
        import gc
        layer = scene_on(Layout.line(600)).layer()
        layer.ring(0, 0, 0.01, 1)
        gc.collect()
        before = gc.mem_free()
        for index in range(20):
            layer.ring(index, 0, 0.01, 1)
        gc.collect()
        report(before - gc.mem_free())
        """)
    assert taken < 5 * 4 * 600
