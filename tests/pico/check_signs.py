"""Text, pictures, grids and sound on real firmware, against what Linux makes of them."""

import json
import textwrap

import numpy as np
import pytest

from tests import pico
from tests.animations.effects.samples import BDF, picture
from tests.animations.support import gap
from tests.test_docs import ROOT, snippets

HEAD = """
import json, adafruit_pixelbuf
from animations import Layout, Scene
from animations import _paced as clock
now = [0]
clock.ticks_ms = lambda: now[0]

class Strip(adafruit_pixelbuf.PixelBuf):
    def _transmit(self, buffer):
        print(json.dumps(list(buffer)))

def scene_on(layout):
    return Scene(Strip(len(layout), byteorder="RGB"), layout, fps=None)

def play(scene, frames=4, step_ms=110):
    for _ in range(frames):
        now[0] += step_ms
        scene.animate()
"""
DOTS = [[[(x * x + y + at) % 5 for x in range(5)] for y in range(4)] for at in range(3)]
PICTURES = {
    "palette.bmp": picture("BMP", DOTS[0]),
    "true.bmp": picture("BMP", DOTS[0], mode="RGB"),
    "palette.png": picture("PNG", DOTS[0]),
    "holes.png": picture("PNG", DOTS[0], transparency=0),
    "true.png": picture("PNG", DOTS[0], mode="RGB"),
    "still.gif": picture("GIF", DOTS[0]),
    "film.gif": picture("GIF", *DOTS, duration=[100, 200, 100]),
    "holes.gif": picture("GIF", *DOTS, duration=100, transparency=0, disposal=2),
}


@pytest.fixture
def both(tmp_path, monkeypatch, capsys):
    """Runs a program on the Pico and here, and gives the lists that each printed."""

    def run(code, files=None):
        code = HEAD + textwrap.dedent(code)
        on_board = pico.run(code, files=files, seconds=60, pins=())
        assert not on_board.error
        for name, data in (files or {}).items():
            (tmp_path / name).write_bytes(data)
        monkeypatch.chdir(tmp_path)
        monkeypatch.setattr("animations._paced.ticks_ms", None)  # so that it is put back
        monkeypatch.setattr("animations._math.audio_cpython.AudioInput.LONGEST", 128)
        exec(code, {})
        printed = on_board.printed, capsys.readouterr().out.splitlines()
        got, expected = ([json.loads(s) for s in each if s.startswith("[")] for each in printed)
        assert len(got) == len(expected) and np.max(expected[-1]) > 100
        return max(map(gap, got, expected))

    return run


@pytest.mark.parametrize("font", [None, "small", "own.bdf"])
def test_text(both, font):
    code = f"""
        from animations.effects import Text
        scene = scene_on(Layout.grid(12, 8, serpentine=True, vertical=True))
        text = scene.add(Text(scene.layer(), text="H\u044f crêpe, 21 °C ☃", font={font!r}))
        play(scene, 12, 410)
        text.text = "H"
        play(scene, 1)
        """
    assert both(code, {"own.bdf": BDF.encode()}) <= 3


@pytest.mark.parametrize("name", [*PICTURES, None])
def test_pictures(both, name):
    code = f"""
        from animations.effects import Picture
        scene = scene_on(Layout.grid(5, 6, serpentine=True))
        under = scene.layer()
        under.fill(0x203040)
        under.show()
        scene.add(Picture(scene.layer(), path={name!r}))
        play(scene, 9)
        """
    assert both(code, {name: PICTURES[name]} if name else {}) <= 4


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (None, "OSError: cannot read the picture"),
        (b"hello", "ValueError: cannot show"),
        *((PICTURES[name][:40], "ValueError: cannot show") for name in ("film.gif", "true.png")),
        (PICTURES["true.bmp"][:20], "ValueError: cannot show"),
        *((picture(f, np.ones((480, 480))), "MemoryError: Too little") for f in ("GIF", "PNG")),
    ],
    ids=range(7),
)
def test_a_bad_picture_is_named(data, words):
    code = "from animations.effects import Picture\n"
    code += "Picture(scene_on(Layout.grid(8, 8)).layer(), path='logo')"
    run = pico.run(HEAD + code, files={"logo": data} if data else {}, pins=())
    assert run.printed[-1].startswith(words) and "logo" in run.printed[-1]


def test_cells_areas_and_turned_panels(both):
    code = """
        from animations.effects import Gradient
        scene = scene_on(Layout.grid(8, 4, panel=(4, 4), panel_rotate=[90, 180], serpentine=True))
        scene.add(Gradient(scene.layer(area=(1, 1, 6, 2))))
        dots = scene.layer("add", area=(3, 0, 4, 4))
        dots[1, 3] = 0xFF8000
        dots[2, 0] = dots[1, 3]
        dots.show()
        play(scene)
        """
    assert both(code) <= 13


@pytest.mark.parametrize("name", ["Plasma", "Clouds", "Fire", "Gradient", "Ripple"])
@pytest.mark.parametrize("y", ["at // 4 % 4", "0"], ids=["cube", "floor"])
def test_a_volume(both, name, y):
    code = f"""
        from animations.effects import {name}
        scene = scene_on(Layout([(at % 4, {y}, at // 16) for at in range(64)]))
        scene.add({name}(scene.layer(){", seed=1" * (name != "Gradient")}))
        play(scene, 4, 250)
        """
    assert both(code) <= 20


@pytest.mark.parametrize(("kind", "middle"), [("H", 2048), ("H", 40000), ("h", 0), ("B", 128)])
def test_sound(both, kind, middle):
    code = f"""
        import math
        from array import array
        from animations.effects import Meter, Spectrum
        from animations.sound import Sound
        sound, scene = Sound(8000), scene_on(Layout.grid(16, 4))
        scene.add(Spectrum(scene.layer(), sound=sound))
        scene.add(Meter(scene.layer("add", 0.2), sound=sound))
        for size, hz in ((0, 0), (50, 300), (0, 0), (100, 2000)):
            size *= {1 if kind == "B" else 15}
            wave = [{middle} + int(size * math.sin(at * hz / 1273)) for at in range(256)]
            sound.feed(array({kind!r}, wave))
            print([round(255 * each) for each in (sound.level, sound.beat) + sound.bands])
            play(scene, 1)
        """
    assert both(code) <= 6


def test_hiss_settles_to_dark_and_a_quiet_note_shows():
    code = """
        import math, random
        from array import array
        from animations.sound import Sound
        random.seed(1)
        hiss = array("H", (32768 + random.randint(-340, 340) for _ in range(4000)))
        sound, fixed = Sound(8000), Sound(8000, threshold=0.03)
        for block in range(140):
            at = random.randrange(3700)
            sound.feed(hiss[at : at + 256])
            if block in (100, 139):
                print(sound.level > 0.5, max(sound.bands) > 0.5, sound.level == 0)
        note = array("H", (hiss[at] + int(700 * math.sin(at / 3)) for at in range(256)))
        for each in (sound, fixed):
            each.feed(note)
            print(each.level > 0.5, max(each.bands) > 0.5, each.level == 0)
        """
    run = pico.run(textwrap.dedent(code))
    assert not run.error and run.printed == ["True True False", "False False True"] * 2


def test_a_quiet_tune_at_one_loudness_is_no_noise():
    code = """
        import math
        from array import array
        from animations.sound import Sound
        notes = [
            array("H", (32768 + int(600 * math.sin(at / step)) for at in range(256)))
            for step in (2, 3, 5)
        ]
        sound = Sound(8000)
        for block in range(140):
            sound.feed(notes[block // 10 % 3])
        print(sound.level > 0.5)
        """
    run = pico.run(textwrap.dedent(code))
    assert not run.error and run.printed == ["True"]


@pytest.mark.parametrize(
    "code",
    [
        pytest.param(code, id=f"{page}-{number}")
        for page in ("animations", "signs")
        for number, code in enumerate(snippets(ROOT / f"docs/{page}.md"), 1)
        if "on a Pico, board.GP0" in code
    ],
)
def test_the_manuals_snippets_light_a_pico(code):
    files = {"logo.gif": PICTURES["holes.gif"]}
    run = pico.run(code.replace("board.MOSI", "board.GP0"), files=files, seconds=8)
    assert not run.error and any(run.pins[0][-2].data)  # the last may be cut off


def test_a_large_grids_cells_can_be_asked_for_in_mid_show(both):
    code = """
        from adafruit_led_animation.animation import Animation
        class Dot(Animation):
            def draw(self):
                self.pixel_object[30, 1] = 0xFF0000
        scene = scene_on(Layout.grid(32, 17, serpentine=True))
        scene.layer(count=5).fill(9)
        inner = scene.add(Scene(scene.layer("add"), fps=None))
        inner.add(Dot(inner.layer(), 0, 0))
        play(scene, 2)
        """
    assert both(code) == 0
