"""A board's readers are plain Python, so they run here too, with Pillow as their oracle."""

import io
import struct
import subprocess
import sys
from array import array

import numpy as np
import pytest
from PIL import Image

from animations._pictures import load, on_board

from .picture_files import bmp, chunk, every_form, gif, mutated, png

FILES = every_form()
on_both = pytest.mark.parametrize("read", [load, on_board.read], ids=["linux", "board"])
RED, GREEN, BLUE = 0xFF0000, 0x00FF00, 0x0000FF


def frames(film, order=None):
    """Frames, rows and columns of 0xAARRGGBB. The buffers start dirty, as a caller's may."""
    drawn = []
    for number in order or range(len(film.delays_ms)):
        pixels = array("I", [7] * film.width * film.height)
        alpha = bytearray([7] * len(pixels)) if film.has_alpha else None
        film.draw(number, pixels, alpha)
        drawn.append(np.array(pixels, np.int64) | np.array(alpha or 0, np.int64) << 24)
    return np.reshape(drawn, (-1, film.height, film.width))


def image(colors):
    return Image.fromarray((np.array(colors)[..., None] >> [16, 8, 0] & 255).astype(np.uint8))


def encoded(picture, form, **options):
    file = io.BytesIO()
    picture.save(file, form, **options)
    return file.getvalue()


@pytest.mark.parametrize("name", FILES)
def test_a_board_reads_every_form_as_linux_does(saved, name):
    path = saved(FILES[name])
    for size in None, (16, 20), (9, 9):
        board, linux = on_board.read(path, size, None), load(path, size)
        assert (board.delays_ms, board.has_alpha) == (linux.delays_ms, linux.has_alpha)
        assert np.array_equal(frames(board), frames(linux)) and frames(linux).any()


@pytest.mark.parametrize("seed", [1, 2], ids=["cleared", "kept"])
def test_a_gif_that_fills_its_table(saved, seed):
    path = saved(gif(seed, (110, 90), 1, depth=8, whole=True))
    assert np.array_equal(frames(on_board.read(path, None, None)), frames(load(path)))


@pytest.mark.parametrize("seed", range(12))
def test_a_gif_that_is_too_long_to_keep_plays_in_any_order(saved, monkeypatch, seed):
    class OutOfStep:
        def decompress(self, end):
            return False

    monkeypatch.setattr("animations._pictures.gif.Firmware.open", lambda *_: OutOfStep())
    monkeypatch.setattr(on_board, "_MOST_KEPT", 100)
    path, order = saved(gif(seed, count=9)), [0, 1, 1, 8, 0, 5, 2, 3, 7, 6, 0, 0, 4]
    board, linux = (read(path, (16, 20), None) for read in (on_board.read, load))
    assert np.array_equal(frames(board, order), frames(linux, order))


@on_both
def test_restoring_the_last_frame_leaves_no_trail(saved, read):
    bars = [Image.fromarray(np.eye(4, dtype=np.uint8)[[at]]).convert("P") for at in range(4)]
    for bar in bars:
        bar.putpalette([0, 0, 0, 255, 0, 0])
    data = encoded(
        bars[0], "GIF", save_all=True, append_images=bars[1:], transparency=0, disposal=3
    )
    assert (frames(read(saved(data), None, None))[:, 0] == np.eye(4) * 0xFFFF0000).all()


@on_both
@pytest.mark.parametrize("form", ["BMP", "PNG", "GIF"])
def test_a_sprite_sheet_is_read_in_rows(saved, read, form):
    colors = np.array([[RED, GREEN, BLUE], [RED | GREEN, 0, RED | BLUE]])
    path = saved(encoded(image(np.kron(colors, [[1, 0]])), form))
    film = read(path, None, (2, 1))
    assert film.delays_ms == [100] * 6
    assert frames(film).tolist() == [[[each, 0]] for each in colors.flat]
    assert frames(read(path, (6, 2), (2, 1)))[1].tolist() == [[0, GREEN, GREEN, 0, 0, 0]] * 2


@on_both
@pytest.mark.parametrize("frame_size", [(2, 3), (0, 3), (7, -9), (14, 9), 7, (7,), (7.0, 9), "79"])
def test_a_frame_size_must_divide_the_sheet(saved, read, frame_size):
    with pytest.raises(ValueError, match=r"frame_size must be .* the 7 x 9 dots of .*sample"):
        read(saved(bmp(24)), (8, 8), frame_size)


@on_both
def test_more_colours_than_a_palette_holds(saved, read):
    greys = np.array([0, 0x80, 0xBC, 0xE1, 0xFF]), np.array([0, 55, 128, 192, 255])
    levels = np.indices((5, 5, 5, 5)).reshape(4, 25, 25).transpose(1, 2, 0)
    dots = np.dstack([greys[0][levels[..., :3]], 255 - levels[..., 3]]).astype(np.uint8)
    expected = (np.dstack([greys[1][levels[..., :3]], dots[..., 3]]) << [16, 8, 0, 24]).sum(axis=2)
    film = read(saved(encoded(Image.fromarray(dots), "PNG")), (25, 27), None)
    assert np.array_equal(frames(film)[0], np.pad(expected, ((1, 1), (0, 0))))


@on_both
@pytest.mark.parametrize(
    ("size", "expected"),
    [
        ((4, 1), [[BLUE, BLUE, GREEN, GREEN]]),
        ((2, 3), [[0, 0], [BLUE, GREEN], [0, 0]]),
    ],
)
def test_a_wide_picture_shrinks_and_a_strip_shows_all_of_it(saved, read, size, expected):
    path = saved(encoded(image([[BLUE] * 200 + [GREEN] * 200] * 8), "GIF"))
    (drawn,) = frames(read(path, size, None))
    assert drawn.tolist() == expected


def test_a_pillow_image_is_played_and_left_as_it_was(saved):
    path = saved(gif(3))
    with Image.open(path) as given:
        given.seek(2)
        assert np.array_equal(frames(load(given, (8, 10))), frames(load(path, (8, 10))))
        assert given.tell() == 2
    assert frames(load(image([[RED, BLUE]]), None, (1, 1))).tolist() == [[[RED]], [[BLUE]]]


def test_a_phones_second_picture_is_left_out_and_its_first_stands_upright(saved):
    first, exif = image([[0xFFFFFF] * 32 + [0] * 32] * 32), Image.Exif()
    exif[0x112] = 6  # turned to the right
    data = encoded(first, "MPO", save_all=True, append_images=[image([[RED]])], exif=exif)
    assert frames(load(saved(data), (1, 2))).tolist() == [[[0xFFFFFF], [0]]]


@on_both
def test_a_bmp_with_four_bits_for_each_colour_and_alpha(saved, read):
    header = struct.pack("<2s8xIIiiHHI20x", b"BM", 70, 56, 2, 1, 1, 16, 3)
    data = header + struct.pack("<4I2H", 0xF00, 0xF0, 0xF, 0xF000, 0xFF00, 0xF00F)
    assert frames(read(saved(data), None, None)).tolist() == [[[0xFF0000, 0x0000FF]]]


@pytest.mark.parametrize(
    ("form", "options", "said"),
    [
        ("JPEG", {}, "ffffff"),
        ("JPEG", {"progressive": True}, "Too little memory for"),
        ("PNG", {"compress_level": 1}, "Too little memory for"),
        ("WEBP", {"method": 0}, "too large for the memory"),
    ],
)
def test_a_huge_photo_in_little_memory(saved, form, options, said):
    path = saved(encoded(Image.new("RGB", (6000, 4000), "white"), form, **options))
    program = f"""if True:
        import array, resource
        from animations._pictures import load, pillow_cpython
        import PIL.Image; PIL.Image.init()
        used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (used + 50_000_000,) * 2)
        pixels = array.array("I", [0] * 256)
        try:
            load({str(path)!r}, (16, 16)).draw(0, pixels, None)
            print("%x" % pixels[136])
        except (MemoryError, ValueError) as error:
            print(error)
        """
    assert said in subprocess.check_output([sys.executable, "-c", program], text=True)


APNG = encoded(
    image([[RED]]), "PNG", save_all=True, append_images=[image([[GREEN]])], default_image=True
)


def test_an_animated_pngs_stand_in_is_not_played(saved):
    assert frames(load(saved(APNG))).tolist() == [[[GREEN]]]


@on_both
def test_a_png_is_not_turned_by_a_note_in_xmp(saved, read):
    note = chunk(b"iTXt", b'XML:com.adobe.xmp\0\0\0\0\0<x tiff:Orientation="3"/>')
    plain = frames(read(saved(png(2, 8)), None, None))
    assert np.array_equal(frames(read(saved(png(2, 8, extra=note)), None, None)), plain)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (encoded(image([[RED]]), "JPEG"), "not a picture that a board can read"),
        (APNG, "animates only GIFs"),
        (png(2, 8, extra=chunk(b"eXIf", b"MM\0*\x01\x12\0\3\0\0\0\1\0\6")), "on its side"),
        (bmp(8, is_rle=True)[:-20], "cut off"),
        (gif(1)[:-9], "cut off"),
    ],
    ids=range(5),
)
def test_a_board_refuses_what_it_would_show_differently(saved, data, cause):
    with pytest.raises(ValueError, match=f"cannot show .*sample .*{cause}.*save it again"):
        on_board.read(saved(data), (8, 8), None)


@on_both
@pytest.mark.parametrize("name", ["11.gif", "3-4it.png", "6-8.png", "8.bmp", "rle4.bmp", "16.bmp"])
def test_a_damaged_picture_is_read_or_named(saved, monkeypatch, read, name):
    monkeypatch.setattr("animations._pictures.pillow_cpython._MOST_DOTS", 100_000)  # to be quick
    refused = 0
    for seed in range(60):
        try:
            frames(read(saved(mutated(FILES[name], seed)), (8, 8), None))
        except ValueError as error:
            assert "cannot show" in str(error) and "sample" in str(error)
            refused += 1
    assert refused > 10
