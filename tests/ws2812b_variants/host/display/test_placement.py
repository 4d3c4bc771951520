import pytest

from ws2812b_variants.host.display.placement import covered, in_pitches, in_rows, stacked


def test_a_strip_wraps_like_text():
    assert in_rows(34)[31:] == [(31, 0), (0, 1.5), (1, 1.5)]
    assert in_rows(5000)[-1] == (99, 49)


@pytest.mark.parametrize(
    ("points", "pitches"),
    [
        ([(-5, 10), (-2.5, 10), (-5, 12.5)], [[0, 0], [1, 0], [0, 1]]),
        ([(3, 3)], [[0, 0]]),
        ([(3, 3), (3, 3)], [[0, 0], [0, 0]]),
        ([(0, 0), (0, 0), (4, 0)], [[0, 0], [0, 0], [1, 0]]),
    ],
)
def test_neighbours_are_one_apart_in_any_unit(points, pitches):
    assert in_pitches(points).tolist() == pitches


def test_strips_are_stacked_with_a_gap():
    assert stacked([[(0, 0), (0, 9)], [(7, 7)]]).tolist() == [[0, 0], [0, 1], [0, 3]]


@pytest.mark.parametrize(
    ("lengths", "span"),
    [([8], slice(0, 1)), ([4, 4, 8], slice(2, 3)), ([1, 5, 3], slice(1, 3)), ([4, 1, 4], None)],
)
def test_a_layout_goes_to_one_strip_or_to_several_in_a_row(lengths, span):
    assert covered(lengths, 8) == span
