import gzip
import re
import string
from itertools import product

import numpy as np
import pytest

from animations._fonts import BUILT_IN, load

from .font_files import BEARINGS, PADDED, bdf, extent, pcf, random_glyphs
from .picture_files import mutated

LATIN_EXTENDED_A = "".join(map(chr, range(0x100, 0x180)))
CYRILLIC = "".join(map(chr, [*range(0x400, 0x460), 0x490, 0x491]))
ALPHABETS = {
    "Polish": string.ascii_lowercase + "ąćęłńóśźż",
    "Czech and Slovak": string.ascii_lowercase + "áäčďéěíĺľňóôŕřšťúůýž",
    "Hungarian": string.ascii_lowercase + "áéíóöőúüű",
    "Baltic": string.ascii_lowercase + "āąčēėęģīįķļņšūųž",
    "Romanian": string.ascii_lowercase + "ăâîșț",
    "Turkish": string.ascii_lowercase + "çğöşüİ",
    "Cyrillic": "".join(filter(str.islower, CYRILLIC)),
}
GLYPHS = random_glyphs(string.ascii_letters + string.digits + "é\u044f€")
SHUFFLED = dict(sorted(GLYPHS.items(), key=lambda item: ord(item[0]) * 37 % 101))


def art(font, text):
    glyphs, width = font.line(text)
    assert len(glyphs) == len(text)
    lit = np.zeros((width, font.height), bool)
    for x, dots in glyphs:
        assert x >= 0 and set(dots) <= {0, 255}
        columns = np.frombuffer(dots, np.uint8).reshape(-1, font.height)
        lit[x : x + len(columns)] |= columns > 0
    return ["".join(".#"[dot] for dot in row) for row in lit.T.tolist()]


@pytest.mark.parametrize(("name", "rows"), list(product([None, *BUILT_IN], [1, 5, 6, 7, 8, 32])))
def test_a_built_in_font_has_every_letter_and_fits_its_rows(name, rows):
    font = load(name, rows)
    assert 5 <= font.height <= max(5, rows)
    box = art(font, "☃")
    letters = string.printable[:94] + LATIN_EXTENDED_A + CYRILLIC
    # The middle five rows of a tall O are those of a box.
    is_whole = font.height > 6 or name in (None, "small")
    assert [each for each in letters if is_whole and art(font, each) == box] == []
    assert [each for each in letters if is_whole and "#" not in "".join(art(font, each))] == []


@pytest.mark.parametrize("rows", [5, 7, 8])
@pytest.mark.parametrize("language", ALPHABETS)
def test_a_languages_letters_can_be_told_apart(language, rows):
    font = load(None, rows)
    for letters in ALPHABETS[language], ALPHABETS[language].upper():
        drawn = {}
        for letter in letters:
            drawn.setdefault(tuple(art(font, letter)), []).append(letter)
        assert [alike for alike in drawn.values() if len(alike) > 1] == []


def test_the_small_font_shows_each_small_letter_as_its_capital():
    font = load("small", 5)
    letters = [each for each in LATIN_EXTENDED_A + CYRILLIC if len(each.upper()) == 1]
    assert [each for each in letters if art(font, each) != art(font, each.upper())] == []


def test_drawn_composed_and_borrowed_letters():
    assert art(load("large", 8), "Łč\u042f\u0435") == [
        ".#....#.#..###.....",
        ".#.....#..#..#.....",
        ".#.#...##.#..#..##.",
        ".##...#....###.#..#",
        "##....#....#.#.####",
        ".#....#...#..#.#...",
        ".####..##.#..#..###",
        "...................",
    ]


@pytest.mark.parametrize(("name", "width"), [("large", 33), ("narrow", 27), ("small", 27)])
def test_a_clock_keeps_its_width(name, width):
    font = load(name, 8)
    assert {font.line("12:59:59".replace("9", each))[1] for each in string.digits} == {width}
    assert len({tuple(art(font, each)) for each in string.digits}) == 10


def test_the_narrow_font_has_tall_digits_and_room_for_a_blinking_colon():
    narrow = load("narrow", 8)
    assert all("#" in row for row in art(narrow, "8")[:7])
    assert narrow.line("12:59")[1] == narrow.line("12 59")[1]
    assert art(narrow, "Año") == art(load("large", 8), "Año")


def test_only_digits_and_the_glyphs_in_use_are_kept(saved):
    path = saved(bdf(GLYPHS))
    font = load(path, 16)
    font.line("a")
    before = art(font, "b")
    path.unlink()
    assert art(font, "b") == before and font.line("12:59 0")[1] > 0
    with pytest.raises(OSError, match="sample: check its name"):
        font.line("a")


@pytest.mark.parametrize("write", [bdf, pcf])
def test_a_fonts_own_advances_and_offsets(saved, write):
    font = load(saved(write(BEARINGS)), 5)
    assert art(font, "H HJH") == [
        "#.#...#.#.#.#.#",
        "#.#...#.#.#.#.#",
        "###...###.#.###",
        "#.#...#.#.#.#.#",
        "#.#...#.###.#.#",
    ]
    assert art(font, "J") == BEARINGS["J"][3].split()
    assert font.line("") == ([], 0)


@pytest.mark.parametrize("write", [bdf, pcf])
@pytest.mark.parametrize(
    ("rows", "first", "last"), [(5, 2, 7), (7, 1, 8), (8, 1, 9), (9, 1, 10), (16, 0, 10)]
)
def test_blank_rows_go_first_and_then_tails(saved, write, rows, first, last):
    cells = zip(*(PADDED[each][3].split() for each in "HLg"))
    expected = ["".join(row)[:-1] for row in cells][first:last]
    assert art(load(saved(write(PADDED)), rows), "HLg") == expected


TEXT = bdf(GLYPHS)
FORMS = {
    "bdf": TEXT,
    "shuffled": bdf(SHUFFLED),
    "windows": b"\xef\xbb\xbf" + TEXT.replace(b"\n", b" \r\n"),
    "old mac": TEXT.replace(b"\n", b"\r"),
    "spaced": TEXT.replace(b" ", b" \t").replace(b"\n", b"\n\n  "),
    "unencoded": TEXT.replace(b"STARTCHAR", b"STARTCHAR x\nENCODING -1 97\nENDCHAR\nSTARTCHAR"),
    "comments": TEXT.replace(b"SIZE", b"COMMENT ENCODING 72 \xa9 BITMAP\n" * 99 + b"SIZE"),
    "no ENDFONT": TEXT.replace(b"ENDFONT", b""),
    "box as a property": TEXT.replace(b"ENDPROP", b'FONTBOUNDINGBOX "8 1 0 0"\nENDPROP'),
    "box too small": re.sub(rb"FONTBOUNDINGBOX.*", b"FONTBOUNDINGBOX 8 1 0 0", TEXT),
} | {
    f"pcf {options}": pcf(SHUFFLED, *options)
    for options in product((True, False), (True, False), (1, 2, 4), (1, 2, 4), (True, False))
    if options[3] <= options[2]
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_glyphs_that_were_written(saved, form):
    font, (ascent, descent) = load(saved(FORMS[form]), 16), extent(GLYPHS)
    assert font.height == ascent + descent
    for character, (advance, left, bottom, rows) in GLYPHS.items():
        expected = ["." * (advance - 1)] * font.height
        expected[ascent - bottom - len(rows.split()) : ascent - bottom] = rows.split()
        (x, dots), (following, _) = font.line(character * 2)[0]
        columns = np.frombuffer(dots, np.uint8).reshape(-1, font.height)
        assert ["".join(".#"[dot > 0] for dot in row) for row in columns.T.tolist()] == expected
        assert (x, following - x) == (max(0, left), advance)


def test_an_icon_that_is_taller_than_its_fonts_box_is_whole(saved):
    icon = "#. .# #. .# ##"
    data = bdf({"A": (3, 0, -1, icon)}).replace(b"BOX 8 5 0 -1", b"BOX 8 2 0 0")
    assert b"BOX 8 2" in data and art(load(saved(data), 5), "A") == icon.split()


@pytest.mark.parametrize("write", [bdf, pcf])
@pytest.mark.parametrize("character", "I\u0448😀")
def test_a_character_that_a_font_lacks_is_a_box(saved, write, character):
    assert art(load(saved(write(BEARINGS)), 5), character) == ["###", "#.#", "#.#", "#.#", "###"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "does not begin with STARTFONT"),
        (gzip.compress(pcf(BEARINGS)), "not compressed"),
        (TEXT[:-20], "ends before ENDFONT"),
        (TEXT.replace(b"FONTBOUNDINGBOX", b"BOX"), "no FONTBOUNDINGBOX"),
        (TEXT.replace(b"75 75", b"75 75 4"), "shades of grey"),
        (bdf(BEARINGS).replace(b"E0\n", b""), "does not match its size"),
        (bdf(BEARINGS).replace(b"ENCODING 72", b""), "no ENCODING"),
        (pcf(BEARINGS)[:100], "PCF font .it is cut off"),
    ],
    ids=range(8),
)
def test_a_bad_font_is_named_with_its_fault(saved, data, cause):
    with pytest.raises(ValueError, match=f"sample is not a whole .*{cause}"):
        load(saved(data), 8)


@pytest.mark.parametrize("write", [bdf, pcf])
def test_a_damaged_font_is_read_or_named(saved, write):
    refused = 0
    for seed in range(400):
        try:
            art(load(saved(mutated(write(BEARINGS), seed)), 8), "H J?")
        except ValueError as error:
            assert "sample is not a whole" in str(error)
            refused += 1
    assert refused > 100
