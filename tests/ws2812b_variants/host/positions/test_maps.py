import json

import pytest

SNAKE = [(0, 0), (1, 0), (2, 0), (2, 1), (1, 1)]


@pytest.mark.parametrize(
    "text",
    [
        '{"n": "a, ] // b", "width": 3, "height": 2, "map": [0, 1, 2, -1, 4, 3]}',
        '{"map": [0, 1, 2, -7, 4, 3,], "width": 3,}',
        '{"MAP": [0, 1, 2, -1, 4, 3], "Height": 2}',
        '// panel\n{"map": [0, 1, 2, /* hole */ -1, 4, 3], "width": 3, "height": 5}',
    ],
)
def test_a_wled_map_holds_an_led_index_for_each_cell(read, text):
    assert read(text).points == SNAKE


def test_a_wled_map_with_no_width_is_one_row(read):
    text = '{"map": [0, 1, 2, -1, 4, 3]}'
    assert read(text).points == [(0, 0), (1, 0), (2, 0), (5, 0), (4, 0)]
    assert any("--width" in note for note in read(text).notes)
    assert read(text, width=3).points == SNAKE


def test_a_gap_in_the_indices_is_settled_by_the_option(read, refusal):
    text = '{"width": 2, "map": [\n1, 2,\n5, 4\n]}'
    assert "line 2: the map has LED 1 but lacks 0, 3. Use --gaps keep" in str(refusal(text))
    assert read(text, gaps="close").points == [(0, 0), (1, 0), (1, 1), (0, 1)]
    assert read(text, gaps="keep").points == [(0, 0), (0, 0), (1, 0), (1, 0.5), (1, 1), (0, 1)]


def test_a_pixelblaze_map_keeps_its_numbers(read):
    assert read("[[-0.1234567, 5], // first\n[1e2, 7,],\n]").points == [(-0.1234567, 5), (100, 7)]
    assert read("[[1, 2]]", unit="inch").points == [(25.4, 50.8)]


def test_a_comment_is_not_taken_for_a_header(read):
    assert read("// ref, x, y\n[[0, 0], [1, 2]]").points == [(0, 0), (1, 2)]


def test_z_is_dropped_with_a_note(read):
    chain = read("[[1, 2, 3], [4, 5, 6]]")
    assert chain.points == [(1, 2), (4, 5)]
    assert any("Z was dropped" in note for note in chain.doubts)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"n": "map",\n"map": [0,\n1,\n0]}', "line 4: LED 0 is repeated from line 2"),
        ('{"map": [0,\n1.5]}', "line 2: 1.5 is not an LED's index"),
        ('{"map": [0,\ntrue]}', "line 2: true is not an LED's index"),
        ('{"map": [0,\nNaN]}', "line 2: NaN is not an LED's index"),
        ('{"map": [0, 4000000000]}', "limit of 65,536"),
        ('{"map": [-1]}', "no LED"),
        ('{"map": []}', "no LED"),
        ('{"leds": [0]}', 'no "map" list'),
        ('{"map": [0], "map": [1]}', '"map" is given twice'),
        ('{"map": [0],\n"width": 0}', "line 2: the width is 0"),
        ('{"map": [0], "width": 1e400}', "limit of 1,048,576 cells"),
        ('{"map": [0], "width": 99999, "height": 99999}', "limit of 1,048,576 cells"),
        ('{"map": [0, 1, 2], "width": 2,\n"height": 1}', "line 2: 3 cells do not fit"),
        ('{"map": [0, 1, 2], "height": 2}', "do not make 2 equal rows"),
        ("[]", "no points"),
        ("[0, 1]", "LED 0 is 0, not [x, y]"),
        ("[[0, 0],\n[1,5, 2]]", "line 2: LED 1 is [1, 5, 2], but the first LED has 2"),
        ("[[0, 0],\n[NaN, 2]]", "line 2: LED 1 is [NaN, 2]"),
        ("[[0, 0],\n[1, -Infinity]]", "limit of 1,000,000,000"),
        ("[[0, 0],\n[1, null]]", "line 2: LED 1 is [1, null]"),
        ('[[0, 0],\n[1, "2"]]', "must be numbers, without quotes"),
        ("[[0, 0],\n[1, true]]", "line 2: LED 1 is [1, true]"),
        ("[[0, 0],\n[1 2]]", "line 2: the JSON"),
        ("[[0, 0],\n[1, 2]", "line 2: the JSON"),
        ("[,]", "line 1"),
    ],
)
def test_a_bad_map_is_refused(refusal, text, message):
    assert message in str(refusal(text))


def test_the_limits(read, refusal):
    assert "limit of 8 levels" in str(refusal("[" * 1_000_000))
    assert "limit of 8 levels" in str(refusal('{"a":' * 9))
    assert "limit of 1,000,000,000" in str(refusal(f"[[0, {'9' * 100_000}]]"))
    assert len(read(json.dumps([[1, 0]] * 65_535 + [[0, 0]])).leds) == 65_536
    assert "limit of 65,536" in str(refusal(json.dumps([[0, 0]] * 65_537)))


def test_options_for_other_files_are_refused(refusal):
    assert "--ref does not apply" in str(refusal("[[0, 0]]", ref=["D"]))
    assert "--unit does not apply" in str(refusal('{"map": [0]}', unit="mm"))
    assert "--width takes" in str(refusal('{"map": [0]}', width=0))
