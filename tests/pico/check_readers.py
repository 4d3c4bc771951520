"""The readers of fonts and pictures on real firmware, against what Linux makes of each file."""

import io
import textwrap

import numpy as np
import pytest
from PIL import Image

from tests import pico
from tests.animations.readers.font_files import BEARINGS, PADDED, bdf, pcf, random_glyphs
from tests.animations.readers.picture_files import bmp, every_form, gif, mutated, png

HEAD = """
import gc, sys, time
from array import array
from binascii import crc32
from animations._fonts import load as load_font
from animations._pictures import load
time.sleep(0.1)  # until the console is up

def buffers(film):
    count = film.width * film.height
    return array("I", [7] * count), bytearray([7] * count) if film.has_alpha else None

def show(path, size=None, frame_size=None, order=None):
    film = load(path, size, frame_size)
    (pixels, alpha), sums = buffers(film), []
    for number in order or range(len(film.delays_ms)):
        film.draw(number, pixels, alpha)
        sums.append(crc32(pixels, crc32(alpha or b"")))
    print(path, film.width, film.height, sum(film.delays_ms), sums)

def free():
    gc.collect()
    return gc.mem_free()

def ms(function, *arguments):
    gc.collect()
    start = time.monotonic_ns()
    function(*arguments)
    return (time.monotonic_ns() - start) / 1e6
"""
LONG = {"depth": 4, "size": (37, 31), "count": 36}  # too long to keep
ORDER = [0, 1, 2, 2, 7, 35, 0, 1, 34, 35, 0, 3, 1]


def printed(code, files):
    run = pico.run(HEAD + textwrap.dedent(code), files=files, seconds=200, pins=())
    assert not run.error and pico.ENDED in "".join(run.lines), "\n".join(run.lines[-20:])
    return run.printed


@pytest.fixture
def agree(tmp_path, monkeypatch, capsys):
    def check(code, files):
        for name, data in files.items():
            (tmp_path / name).write_bytes(data)
        monkeypatch.chdir(tmp_path)
        exec(HEAD + textwrap.dedent(code), {})
        expected = capsys.readouterr().out.splitlines()
        assert expected and printed(code, files) == expected

    return check


def enlarged(seed, times):
    """A long GIF whose dots are squares, so that their mean is also the nearest dot."""
    dots = np.random.default_rng(seed).integers(9, size=(12, 8, 8), dtype=np.uint8) * 30
    images = [Image.fromarray(each.repeat(times, 0).repeat(times, 1)) for each in dots]
    file = io.BytesIO()
    images[0].save(file, "GIF", save_all=True, append_images=images[1:], duration=50)
    return file.getvalue()


def test_every_form_of_picture(agree):
    files = every_form()
    code = f"""
        for at, name in enumerate({" ".join(files)!r}.split()):
            show(name, (16, 20) if at % 2 else None)
        show(None, (16, 9))
        for name in "8.bmp", "6-8.png", "3.gif":
            show(name, (8, 8), (7, 3))
        """
    agree(code, files)


def test_gifs_that_the_firmware_decodes(agree):
    ends = b";", b";\0\0\0", b";" + bytes(600), b""
    files = {f"{seed}.gif": gif(seed, **LONG, end=end) for seed, end in enumerate(ends)}
    files["stray.gif"] = gif(5, **LONG, between=b"\0")
    files |= {f"full{seed}.gif": gif(seed, (100, 85), 2, depth=8, whole=True) for seed in (1, 2)}
    code = f"""
        for name in {list(files)[:5]}:
            show(name, order={ORDER})
        show("large.gif", (8, 8))
        show("colorful.gif")
        show("wide.gif", (8, 8), order=[0])
        show("full1.gif", None, (100, 17))
        show("full2.gif", None, (100, 17))
        """
    files["colorful.gif"] = gif(6, (16, 16), 60, depth=8, whole=True)
    wide = io.BytesIO()
    Image.new("RGB", (400, 50), "red").save(wide, "GIF")
    agree(code, files | {"large.gif": enlarged(1, 12), "wide.gif": wide.getvalue()})


def test_a_padded_gif_stays_with_the_firmwares_decoder():
    """Python takes over if that loses its place, and would need over 100 ms for such a frame."""
    code = """
        def slowest(film):
            pixels, alpha = buffers(film)
            return max(ms(film.draw, at % 36, pixels, alpha) for at in range(1, 40))
        for name in "0.gif", "1.gif", "2.gif":
            print(slowest(load(name)))
        """
    ends = b";", b";\0", b";" + bytes(600)
    files = {f"{at}.gif": gif(at, **LONG, end=end, whole=True) for at, end in enumerate(ends)}
    assert max(map(float, printed(code, files))) < 70


def test_a_board_without_gifio_plays_gifs():
    code = """
        show("a.gif", (8, 8))
        class Absent:
            def __getattr__(self, name):
                raise ImportError("no module named 'gifio'")
        sys.modules["gifio"] = Absent()
        show("a.gif", (8, 8))
        """
    first, second = printed(code, {"a.gif": enlarged(2, 5)})
    assert first == second


def test_every_form_of_font(agree):
    glyphs = random_glyphs("Hdg0123é\u044f€", widest=40)
    files = {"a.bdf": bdf(glyphs), "b.bdf": bdf(PADDED).replace(b"\n", b"\r\n")}
    files |= {"c.bdf": bdf(BEARINGS), "a.pcf": pcf(glyphs), "c.pcf": pcf(BEARINGS)}
    files["b.pcf"] = pcf(glyphs, False, True, 2, 2, False)
    code = f"""
        def say(name, rows, text):
            glyphs, width = load_font(name, rows).line(text)
            print(name, width, [crc32(dots, x) for x, dots in glyphs])
        for name in {list(files)}:
            say(name, 8, "JH Lg12é\u044f€?")
        for name, rows in ("large", 8), ("narrow", 7), ("small", 5):
            for start in list(range(32, 0x180, 32)) + [0x400, 0x420, 0x440, 0x2010]:
                say(name, rows, "".join(map(chr, range(start, start + 32))))
        """
    agree(code, files)


def test_damaged_files_are_read_or_named():
    pictures = gif(11), gif(1, (40, 40), 11, depth=2), png(6, 8), png(3, 4, True), bmp(16)
    samples = *pictures, bmp(4, is_rle=True), bdf(BEARINGS), pcf(BEARINGS)
    files = {f"{at}-{n}": mutated(each, n) for at, each in enumerate(samples) for n in range(16)}
    code = f"""
        for name in {" ".join(files)!r}.split():
            try:
                if name < "6":
                    film = load(name, (8, 8))
                    film.draw(len(film.delays_ms) - 1, *buffers(film))
                else:
                    load_font(name, 8).line("HJ")
            except (ValueError, MemoryError) as error:
                print(name in str(error), name, error)
        """
    said = printed(code, files)
    assert len(said) > 40 and [line for line in said if not line.startswith("True")] == []


def test_icons_load_in_a_heap_of_pieces_and_keep_little():
    code = """
        ballast = [None] * 200
        try:
            for at in range(200):
                ballast[at] = bytearray(1000)
        except MemoryError:
            for hole in range(8):  # of 4 KB each
                for each in range(4):
                    ballast[at - 8 * hole - each - 1] = None
        films = [load("icon.gif", (16, 16))]
        before = free()
        films += [load(name, (16, 16)) for name in ["icon.gif"] * 3 + ["icon.png", "icon.bmp"]]
        print(before, before - free(), [name for name in sys.modules if "_pictures." in name])
        """
    files = {"icon.gif": gif(1, (8, 8), 4, depth=3), "icon.png": png(6, 8), "icon.bmp": bmp(4)}
    before, taken, modules = printed(code, files)[0].split(" ", 2)
    assert int(before) < 32_000 and int(taken) < 7_000
    assert modules == "['animations._pictures.film']"


def test_a_film_leaves_room_for_the_buffers_of_1024_pixels():
    code = """
        ballast = [bytearray(500) for _ in range((free() - 75_000) // 532)]
        def pieces(name):
            film = load(name, (32, 32))
            print(len([bytearray(4096) for _ in range(4)]), len(film.delays_ms))
        pieces("16.gif")
        pieces("32.gif")
        """
    files = {f"{side}.gif": gif(3, (side, side), 20, depth=3, whole=True) for side in (16, 32)}
    assert printed(code, files) == ["4 20", "4 20"]


def test_what_a_frame_and_a_new_letter_cost():
    """The emulator counts cycles, so these times are the same on every run."""
    code = """
        for size in (16, 16), (32, 32):
            film = load("a.gif", size)
            print(ms(film.draw, 1, *buffers(film)))
        font = load_font("many.bdf", 8)
        font.line("")
        print(max(ms(font.line, chr(code)) for code in range(100, 2000, 97)))
        """
    many = bdf(random_glyphs(map(chr, range(32, 2032)), widest=8))
    small, large, letter = map(float, printed(code, {"a.gif": enlarged(3, 2), "many.bdf": many}))
    assert small < 4 and large < 12 and letter < 50
