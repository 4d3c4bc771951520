"""`--effects FILE`."""

import re
from pathlib import Path

import pytest

from ws2812b_variants.host.lamp import catalog
from ws2812b_variants.host.lamp.settings import EFFECTS

from .samples import RED

GOOD = """\
from animations import Effect, Scene
from animations.effects import Solid
class Green(Effect):
    def paint(self, at, t):
        return 0, 255, 0
def two_halves(layer):
    scene = Scene(layer)
    scene.add(Solid(scene.layer(count=32), color=0x0000FF))
    return scene
def _helper(layer): pass
def mix(a, b): pass
"""


@pytest.fixture
def file(tmp_path):
    (tmp_path / "effects.py").write_text(GOOD)
    return tmp_path / "effects.py"


def test_classes_and_scenes_join_the_end_of_the_list_and_play(lit, file):
    lamp = lit({**RED, "effect": "Green"}, effects=file)
    assert lamp.lamp.catalog.names == (*EFFECTS, "Green", "two_halves")
    assert set(lamp.wire.pixels) == {(0, 255, 0)}
    lamp.ask({"seg": {"fx": len(EFFECTS) + 1}})
    assert tuple(lamp.after(1)) == (0, 0, 127.5)
    lamp.play(color=[255, 0, 0])
    assert tuple(lamp.after(1)) == (127.5, 0, 0)
    lamp.play(palette="default")
    assert tuple(lamp.after(1)) == (0, 0, 127.5) and not lamp.said


NESTED = """\
from adafruit_led_animation.animation.comet import Comet
from animations import Effect, Palette, Playlist, Scene
class Rising(Effect):
    default_palette, default_period = Palette([0, 0xFF0000]), 100
    def paint(self, at, t):
        return t
class Blue(Effect):
    def __init__(self, layer):
        super().__init__(layer, color=0x0000FF)
    def paint(self, at, t):
        return 1
def nested(layer):
    scene = Scene(layer)
    playlist = Playlist(scene.layer(count=32))
    playlist.add(Rising(playlist.layer()))
    scene.add(playlist)
    scene.add(Blue(scene.layer(start=32)))
    return scene
def comet(layer):
    return Comet(layer, 0.02, 0xFF0000)
"""


def test_the_effects_in_a_scene_follow_the_pace(lit, file):
    file.write_text(NESTED)
    lamp = lit({**RED, "effect": "nested"}, effects=file)

    def rise_in_ten_seconds(pace):
        start = lamp.play(2, pace=pace)[-1, 0, 0]
        return lamp.play(10, every=1)[-1, 0, 0] - start

    rises = [rise_in_ten_seconds(pace) for pace in (1, 4, 0.5)]
    assert rises == pytest.approx([25.5, 102, 12.75], abs=3)


def test_a_scene_takes_a_palette_except_where_it_has_one_colour(lit, file):
    file.write_text(NESTED)
    lamp = lit({**RED, "effect": "nested"}, effects=file)
    lamp.after(30)
    frame = lamp.play(40, palette="FOREST")[-1]
    assert frame[0, 1] > frame[0, 0] and tuple(frame[-1]) == (0, 0, 255)
    assert not lamp.play(40, palette="default")[-1, :, 1].any()


def test_an_effects_own_colour_is_its_default_palette(lit, file):
    file.write_text(NESTED)
    lamp = lit({**RED, "effect": "Blue"}, effects=file)
    assert lamp.wire.pixels[0] == (0, 0, 255)
    assert lamp.play(palette="FIRE")[-1, 0, 0] > 200
    assert tuple(lamp.play(palette="default")[-1, 0]) == (0, 0, 255)


def test_the_page_offers_a_pace_only_where_there_are_effects_to_follow_it(lit, file):
    file.write_text(NESTED)
    lamp = lit({"effect": "nested"}, effects=file)
    assert "pace" in [each["name"] for each in lamp.panel.controls()]
    lamp.play(effect="comet")
    assert "pace" not in [each["name"] for each in lamp.panel.controls()]


def test_the_manuals_file_plays(lit, file):
    manual = (Path(__file__).parents[4] / "docs/lamp.md").read_text(encoding="utf-8")
    file.write_text(re.search(r"^```python\n(.*?)^```", manual, re.M | re.S)[1])
    lamp = lit({}, effects=file)
    own = lamp.lamp.catalog.names[len(EFFECTS) :]
    assert len(own) == 2 and all(lamp.play(effect=name)[-1].any() for name in own) and not lamp.said


def test_a_copy_of_a_built_in_effect_takes_its_place_and_number(lit, file):
    file.write_text(GOOD.replace("two_halves", "lava_lamp"))
    lamp = lit({**RED, "effect": "LavaLamp"}, effects=file)
    assert lamp.lamp.catalog.names == (*EFFECTS, "Green") and lamp.wire.pixels[0] == (0, 0, 255)


@pytest.mark.parametrize(
    ("effect", "good", "bad", "words"),
    [
        ("Green", "0, 255, 0", "1 / (t < 0.05)", "Green stopped at line 5 of effects.py. ZeroDiv"),
        ("Green", "return 0, 255, 0", "raise SystemExit", "line 5 of effects.py. SystemExit"),
        ("Green", "0, 255, 0", "'green'", "Green stopped"),
        ("two_halves", "count=32", "count=99", "did not start at line 8 of effects.py. ValueError"),
        ("two_halves", "return scene", "pass", "it must return a scene"),
    ],
)
def test_an_error_is_shown_once_and_the_lamp_goes_on(lit, file, effect, good, bad, words):
    file.write_text(GOOD.replace(good, bad))
    lamp = lit({**RED, "effect": effect}, effects=file)
    assert tuple(lamp.after(1)) == (255, 0, 0)
    assert words in lamp.panel.note() and lamp.said == [lamp.panel.note()]
    lamp.play(effect="Fire")
    assert not lamp.panel.note()


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (b"def broken(:", "SyntaxError: invalid syntax (effects.py, line 1)"),
        (b"\nimport missing_module", "at line 2 of effects.py. ModuleNotFoundError"),
        (b"while True: pass", "line 1 of effects.py. TimeoutError"),
        (b"\xff\0", "The effects did not load"),
        (b"", "has no effects"),
    ],
)
def test_a_file_that_does_not_load_is_shown_until_it_is_mended(
    lit, file, monkeypatch, source, words
):
    with monkeypatch.context() as patch:
        patch.setattr(catalog, "_LOAD_SECONDS", 0.2 if b"while" in source else 20)
        file.write_bytes(source)
        lamp = lit(RED, effects=file)
    assert words in lamp.panel.note() and lamp.wire.pixels[0] == (255, 0, 0)
    file.write_text(GOOD)
    lamp.after(2)
    assert lamp.play(effect="Green")[-1, 0, 1] == 255 and not lamp.panel.note()


def test_a_saved_file_plays_at_once_and_a_broken_one_leaves_the_last(lit, file):
    lamp = lit({**RED, "effect": "Green"}, effects=file)
    file.write_text(GOOD.replace("0, 255, 0", "0, 99, 0"))
    assert tuple(lamp.after(3)) == (0, 99, 0)
    file.write_text("(")
    assert tuple(lamp.after(3)) == (0, 99, 0) and "SyntaxError" in lamp.panel.note()


def test_an_effect_stays_chosen_while_its_file_is_away(lit, file):
    with lit({**RED, "effect": "Green"}, effects=file).lamp:
        pass
    without = lit({})
    assert "no effect Green" in without.panel.note() and without.wire.pixels[0] == (255, 0, 0)
    with without.lamp:
        without.ask({"bri": 51})
    assert lit({}, effects=file).wire.pixels[0] == (0, 51, 0)
