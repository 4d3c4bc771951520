"""The layout of a `Text`, and sprite sheets."""

import numpy as np

from ..effects.samples import picture
from ..support import BLACK, BLUE, GREEN, RED
from .programs import art, by_cell, by_pixel

TEXT = """
from animations import palettes
from animations.effects import Text
def sign(width, height, **options):
    layout = Layout.grid(width, height)
    return Text(Strip(len(layout), byteorder="RGB"), layout=layout, **options)
"""
HI = ["#.#.###", "#.#..#.", "###..#.", "#.#..#.", "#.#.###"]


def test_align_can_be_set_while_it_runs(run):
    frames = run(
        TEXT
        + """
text = sign(11, 5, text="HI", align="left")
report(frame(text))
for text.align in "center", "right":
    report(frame(text, 100))
"""
    )
    for sent, left in zip(frames, (0, 2, 4), strict=True):
        assert art(sent, 11, 5) == ["." * left + row + "." * (4 - left) for row in HI]


def test_words_have_colours_of_their_own(run):
    first, second = run(
        TEXT
        + """
text = sign(11, 5, text=[("H", 0xFF0000), "H", ("H", (0, 0, 255))], color=0x00FF00)
report(frame(text))
text.text = [("HH", 0x0000FF), ("H", 0xFF0000)]
report(frame(text))
"""
    )
    assert by_pixel(first)[:11:2] == [RED, RED, GREEN, GREEN, BLUE, BLUE]
    assert by_pixel(second)[:11:2] == [BLUE] * 4 + [RED] * 2


def test_it_scrolls_always_never_or_upward(run):
    always, never, *upward, cycles = run(
        TEXT
        + """
report(frame(sign(11, 5, text="HI", scroll="left"), 250))
report(frame(sign(7, 5, text="HI THERE", scroll="never", align="left"), 700))
text = sign(7, 5, text="HI IH\\nI", scroll="up")
for ms in 0, 625, 750, 750, 620:
    report(frame(text, ms))
frame(text, 10)
report(text.cycle_count)
"""
    )
    assert art(always, 11, 5) == ["." * 7 + row[:4] for row in HI] and art(never, 7, 5) == HI
    blank, last = ["." * 7] * 5, [".." + row[4:] + ".." for row in HI]
    assert [art(e, 7, 5) for e in upward] == [blank, HI, [e[::-1] for e in HI], last, blank]
    assert cycles == 1


def test_a_long_word_is_broken_between_its_letters(run):
    lines = run(
        TEXT
        + """
text = sign(7, 5, text="HIHI", scroll="up")
report(frame(text, 625))
report(frame(text, 750))
"""
    )
    assert [art(sent, 7, 5) for sent in lines] == [HI, HI]


def test_a_clock_fits_32_by_8_and_does_not_jitter(run):
    frames = run(
        TEXT
        + """
text = sign(32, 8, font="narrow")
for text.text in "12:59:59", "11:11:11", "20:48:07":
    report(frame(text, 400))
"""
    )
    pictures = [by_cell(sent, 32, 8)[:, :, 0] for sent in frames]
    for each in pictures:
        assert not each[:, [0, -1]].any() and set(each.flat) == {0, 255}
        assert (each[:, [9, 10, 11, 19, 20, 21]] == pictures[0][:, [9, 10, 11, 19, 20, 21]]).all()
    assert pictures[0][:, 10].any() and pictures[0][:, 20].any()


def test_a_scrolling_text_keeps_its_column_when_its_length_changes(run):
    steady, changed = run(
        TEXT
        + """
for texts in ["TEMPERATURE 9"] * 3, ["TEMPERATURE 9", "TEMPERATURE 10 AND RISING", "TEMPERATURE"]:
    text, frames = sign(8, 5, text=texts[0]), []
    for words in texts:
        frame(text, 500)
        text.text = words
        frames += frame(text, 125)
    report(frames)
"""
    )
    assert any(steady) and np.abs(np.subtract(steady, changed)).max() <= 2


def test_the_dark_end_of_a_palette_hides_no_letter(run):
    for sent in run(
        TEXT
        + """
for palette in palettes.FIRE, palettes.OCEAN, [0, 0xFFFFFF, 0], [0xFF0000, 0, 0, 0x0000FF]:
    report(frame(sign(15, 5, text="HHHH", palette=palette)))
"""
    ):
        middle = by_cell(sent, 15, 5)[2].max(axis=1)
        assert np.delete(middle, [3, 7, 11]).min() >= 30


def test_a_sprite_sheet_plays_along_its_rows(run):
    *frames, said = run(
        """
        from animations.effects import Picture
        strip, layout = Strip(2, byteorder="RGB"), Layout.grid(2, 1)
        sheet = Picture(strip, layout=layout, path="sheet.png", frame_size=(2, 1), period=1)
        for ms in 100, 250, 250, 250, 250:
            report(frame(sheet, ms))
        report(refusal(Picture, strip, path="sheet.png", frame_size=(3, 1)))
        """,
        {"sheet.png": picture("PNG", [[1, 0, 2, 0], [3, 0, 0, 1]])},
    )
    first = [RED, BLACK]
    assert list(map(by_pixel, frames)) == [
        first,
        [GREEN, BLACK],
        [BLUE, BLACK],
        [BLACK, RED],
        first,
    ]
    assert "frame_size" in said


def test_a_pillow_image_and_a_star_import_on_linux(on_linux):
    whole, second = on_linux("""
        from PIL import Image
        from animations.effects import *
        image = Image.new("RGB", (2, 1), "red")
        image.putpixel((1, 0), (0, 0, 255))
        report(frame(Picture(Strip(2, byteorder="RGB"), path=image)))
        sheet = Picture(Strip(1, byteorder="RGB"), path=image, frame_size=(1, 1), period=1)
        report(frame(sheet, 600))
        """)
    assert by_pixel(whole + second) == [RED, BLUE, BLUE]
