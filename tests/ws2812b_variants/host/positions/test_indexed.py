"""Scans, and other points that carry their LED's index."""

import pytest

SCAN = "index,x,y,z,xn,yn,zn,error\n"
L = [(0, 0), (1.5, 0), (1.5, 1)]


@pytest.mark.parametrize(
    "text",
    [
        '{"0": [0, 0], "1": [1.5, 0], "2": [1.5, 1]}',
        '{"3": [1.5, 1], "1": [0, 0], "2": [1.5, 0]}',
        '{"0": {"x": 0, "y": 0}, "1": {"y": 0, "x": 1.5}, "2": {"x": 1.5, "y": 1, "score": 2}}',
        "index,u,v\n0,0,0\n1,1.5,0\n2,1.5,1",
        "n,x,y\n3,1.5,1\n1,0,0\n2,1.5,0",
        ",x,y\n0,0,0\n1,1.5,0\n2,1.5,1",
        "x,y,led_id\n1.5,1,2\n0,0,0\n1.5,0,1",
        ",Pixel Number,x,y\n0,2,1.5,1\n1,0,0,0\n2,1,1.5,0",
        "index,x,y\n0,0,0\n,,\n1,1.5,0\n2,1.5,1",
        "x,y\n,\n0,0\n\n1.5,0\n1.5,1\n,",
        "My tree\n\nY;X;Index;\n0;1,5;1;\n0;0;0;\n1;1,5;2;",
        "x y\n\u22120,0\n1.5,0\n1.5,1",
        "x,y\n[0, 0],\n[1.5, 0],\n[1.5, 1]",
    ],
)
def test_each_led_goes_to_its_index(read, text):
    chain = read(text)
    assert chain.points == L and not chain.doubts


def test_keys_are_sorted_as_numbers(read):
    text = "{" + ",".join(f'"{n}": [{n}, 0]' for n in sorted(range(12), key=str)) + "}"
    assert read(text).points == [(n, 0) for n in range(12)]


@pytest.mark.parametrize(
    "text",
    [
        SCAN + "1,0.0001,0,0,0,0,1,0.1\n4,3.0001,6,9,0,0,1,0.1\n5,,,,,,,",
        SCAN + "0,nan,nan,nan,0,0,0,0\n1,0.0001,0,0,0,0,1,0\n4,3.0001,6,9,0,0,1,0\n5",
        '{"1": [0.0001, 0, 0], "2": [NaN, NaN, NaN], "4": [3.0001, 6, 9], "5": null}',
    ],
)
def test_the_leds_that_a_scan_missed_keep_their_indices(read, text):
    chain = read(text, keep_z=True)
    first, last = (0.0001, 0, 0), (3.0001, 6, 9)
    assert chain.coordinates == [first, first, (1.0001, 2, 3), (2.0001, 4, 6), last, last]
    assert "no place for 4 LEDs: 0, 2-3, 5. They keep their indices" in chain.doubts[0]
    assert read(text, keep_z=True, gaps="close").coordinates == [first, last]


def test_marimapper_counts_from_0_and_has_y_up(read):
    text = SCAN + "1,0,0,0,0,0,1,0\n2,1,5,0,0,0,1,0"
    assert len(read(text).leds) == 3 and "upside down" in read(text).doubts[1]
    assert read(text, flip=True, mirror=True).points == [(1, 5), (1, 5), (0, 0)]


@pytest.mark.parametrize("titles", ["x,y", "# none"])
def test_empty_cells_without_an_index_may_be_a_missed_led(read, titles):
    chain = read(titles + "\n0,0\n,\n1.5,0\n1.5,1")
    assert chain.points == L and "passed over (line 3)" in chain.doubts[0]


def test_many_leds_at_zero_may_be_missed_ones(read):
    assert "3 LEDs are at exactly 0" in read("[[0, 0], [1, 2], [0, 0], [0, 0]]").doubts[0]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("index,x,y\n0,0,0\n0,1,1", "line 3: '0' is not a new index"),
        ("index,x,y\n0,0,0\n1,(1),1", "line 3: .* is not a row"),  # a spreadsheet's -1
        ("time,x,y\n0.5,0,0", "line 2: '0.5' is not a new index"),
        ("index,x,y\n0,0,0\n99999,1,1", "line 3: .* limit of 65,536"),
        ("index,x,y\n0,0,0\n1,,1", "line 3: '1,,1' is not a row"),
        ("index,x,y\n0,0,0\n1,1,5,1", "line 3: '1,1,5,1' is not a row"),
        (SCAN + "0,0,0,0,0,0,1,0\n1,1,1,1", "line 3: '1,1,1,1' is not a row"),
        ("index,u,v\n", "no LED in this file has a place"),
        ('{"0": [0, 0],\n"7": [1, null]}', "line 2: LED 7 is .1, null."),
    ],
)
def test_a_doubtful_row_is_refused(read, text, says):
    with pytest.raises(ValueError, match=says):
        read(text)
