import string

import numpy as np
import pytest

from animations import Layout, Playlist, Scene, palettes
from animations.effects import Text

from ..support import LAYOUTS, RED, Strip, gap, seen
from ..test_grids import WIRINGS
from .samples import BDF

WESTERN = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØŒÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøœùúûüýÿ°¡¿€£«»"


def on_grid(width, height, wiring=None, **options):
    layout = Layout.grid(width, height, **(wiring or {}))
    return Text(Strip(len(layout)), layout=layout, **options)


def art(animation):
    return ["".join(".#"[int(dot > 127)] for dot in row) for row in seen(animation).max(axis=2)]


def test_what_fits_stands_still_in_the_middle(clock):
    text = on_grid(9, 5, text="Hi")
    first = art(text)
    clock.advance(1.7)
    assert first == art(text) == [".#.#.###.", ".#.#..#..", ".###..#..", ".#.#..#..", ".#.#.###."]


@pytest.mark.parametrize("wiring", WIRINGS)
def test_it_reads_the_same_however_the_grid_is_wired(clock, wiring):
    plain, other = on_grid(8, 4), on_grid(8, 4, wiring)
    clock.advance(0.77)
    assert seen(plain).any() and gap(seen(plain), seen(other)) == 0


def test_it_scrolls_left_by_parts_of_a_column(clock):
    text, frames = on_grid(16, 8, text="Hello, world"), []
    clock.advance(1)
    for _ in range(5):
        frames.append(seen(text))
        clock.advance(1 / 64)
    assert gap(frames[0][:, 1:], frames[4][:, :-1]) <= 2
    assert set(np.unique(frames[0])) == {0, 255} and 100 < np.unique(frames[2])[1] < 155


def test_a_playlist_waits_for_a_whole_pass(clock):
    playlist = Playlist(Strip(128), Layout.grid(16, 8), transition="cut")
    sign = playlist.add(Text(playlist.layer(), text="A long line of text"), cycles=1)
    playlist.add(Text(playlist.layer()))
    clock.play(playlist, sign.period - 0.1, step=0.05)
    assert sign.period > 5 and playlist.current_animation is sign
    clock.play(playlist, 0.2, step=0.05)
    assert playlist.current_animation is not sign


def test_the_text_can_change_and_a_period_of_ones_own_stays(clock):
    text = on_grid(32, 8, text="12:59", period=7)
    before = art(text)
    text.text = "13:00"
    assert before != art(text) == art(on_grid(32, 8, text="13:00")) and text.period == 7
    text.text = ""
    assert not seen(text).any()


@pytest.mark.parametrize("rows", [5, 7, 8])
def test_each_glyph_is_its_own_and_a_missing_one_is_a_box(clock, rows):
    letters = string.ascii_letters + string.digits + string.punctuation + WESTERN + "☃"
    letters = {each.upper() if rows == 5 and each not in "ßÿ" else each for each in letters}
    drawn = {}
    for letter in sorted(letters):
        drawn.setdefault(tuple(art(on_grid(9, rows, text=letter))), []).append(letter)
    assert [alike for alike in drawn.values() if len(alike) > 1] == []
    box = seen(on_grid(9, rows, text="☃"))[..., 0] > 0
    box = box[box.any(axis=1)][:, box.any(axis=0)]
    assert box[[0, -1]].all() and box[:, [0, -1]].all() and not box[1:-1, 1:-1].any()


def test_widths_are_proportional(clock):
    widths = [seen(on_grid(32, 8, text=each * 3)).any(axis=(0, 2)).sum() for each in "iM"]
    assert 2 * widths[0] < widths[1]


def test_a_colour_a_palette_and_a_mask(clock):
    lit = seen(on_grid(32, 8)).any(axis=2)
    assert (seen(on_grid(32, 8, color=RED))[lit] == RED).all()
    assert len(np.unique(seen(on_grid(32, 8, palette=palettes.RAINBOW))[lit], axis=0)) > 10
    scene = Scene(Strip(256), Layout.grid(32, 8))
    letters = scene.layer()
    scene.add(Text(letters))
    scene.layer(mask=letters).fill(RED)
    assert (seen(scene) == lit[..., None] * RED).all()


@pytest.mark.parametrize("layout", [*LAYOUTS.values(), Layout.line(1), Layout([(1, 1)] * 4)])
def test_it_lights_any_layout(clock, layout):
    strip = Strip(len(layout))
    clock.play(Text(strip, layout=layout), 3, step=0.1)
    assert np.max(strip.frames) > 200


def test_a_bdf_font(clock, tmp_path):
    (tmp_path / "own.bdf").write_text(BDF)
    text = on_grid(7, 4, text="H\u044f", font=tmp_path / "own.bdf")
    assert art(text) == ["#.#....", "###....", "#.#..#.", ".....#."]
    text.text = "?"
    assert art(text) == ["..###..", "..#.#..", "..###..", "......."]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (None, "check its name"),
        ("\0\1\0\0", "does not begin with STARTFONT"),
        (BDF[:90], "not a whole BDF font"),
        (BDF.replace("BBX 3 3", "BBX 9999 3"), "four numbers up to 128"),
    ],
)
def test_a_bad_font_is_named(tmp_path, content, words):
    if content:
        (tmp_path / "own.bdf").write_text(content)
    with pytest.raises((OSError, ValueError), match=f"own.bdf.*{words}"):
        on_grid(8, 8, font=tmp_path / "own.bdf")


def test_a_number_is_refused_and_the_text_stays():
    text = on_grid(8, 8)
    with pytest.raises(TypeError, match=r"use str\(\)"):
        text.text = 21
    assert text.text == "Hello"
