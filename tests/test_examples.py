"""Every example runs as it is on a Pico, and on a Pi as shipped unless it scans keys."""

import re
import runpy
import sys
from pathlib import Path
from unittest.mock import MagicMock

import numpy as np
import pytest

from animations import Layout
from tests import vm, wire
from tests.animations.effects.samples import tone
from tests.animations.support import Clock

FOLDER = Path(__file__).parents[1] / "examples"
EXAMPLES = sorted(FOLDER.glob("*/code.py"))
FRAMES = 12


def each_of(examples):
    return pytest.mark.parametrize("example", examples, ids=lambda path: path.parent.name)


def check(frames):
    assert len(set(map(bytes, frames))) >= 2 and any(map(any, frames))
    assert max(len(frame) / 3 * 0.4 + sum(frame) * 12 / 255 for frame in frames) <= 500


def on_a_pico(name, count=FRAMES, step_ms=100, before="", after="None"):
    """Its first frames, so many ms apart, and the value of `after` when it has ended."""
    source = (FOLDER / name / "code.py").read_text()
    return vm.run(
        f"""
        import hardware, keypad, microcontroller
        record = hardware.record
        def until_enough(*write):
            record(*write)
            fake_time.now_ms += {step_ms}
            if len(hardware.writes) == {count}:
                fake_time.stop_ms = 0
        hardware.record = until_enough
        {before}
        try:
            exec({source!r}, {{}})
        except KeyboardInterrupt:
            report([frame for way, _, frame in hardware.writes if way == "PIO"][:{count}])
            report({after})
        """,
        ulab=bool(re.search("^from animations", source, re.M)),
    )


def pictures(name, *arguments, **options):
    """By frame, pixel, and red, green and blue."""
    frames, _ = on_a_pico(name, *arguments, **options)
    return np.reshape(frames, (len(frames), -1, 3))[:, :, [1, 0, 2]]


def lit_cells(picture, width, height, **wiring):
    points = Layout.grid(width, height, **wiring).points
    return {(int(x), int(y)) for (x, y), pixel in zip(points, picture) if pixel.any()}


@each_of(EXAMPLES)
def test_on_a_pico(example):
    check(on_a_pico(example.parent.name)[0])


@each_of([each for each in EXAMPLES if "import keypad" not in each.read_text()])
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_on_a_pi(example, linux, monkeypatch):
    pi, clock = linux(bufsiz=65536 if "bufsiz" in example.read_text() else 4096), Clock()
    clock.install(monkeypatch.setattr)
    if example.with_name("linux.py").exists():
        example = example.with_name("linux.py")
        microphone = MagicMock(samplerate=16_000)
        microphone.read.side_effect = [(tone(300 * (1 + at))[:, None], False) for at in range(99)]
        monkeypatch.setitem(sys.modules, "sounddevice", sounddevice := MagicMock())
        sounddevice.InputStream().__enter__.return_value = microphone
    if "BUTTON" in example.read_text():  # this Pi has no GPIO
        monkeypatch.setitem(sys.modules, "digitalio", MagicMock())
    record = pi.on_transfer

    def until_enough(*transfer):
        record(*transfer)
        clock.advance(0.1)
        if len(pi.transfers) == FRAMES:
            raise KeyboardInterrupt

    pi.on_transfer = until_enough
    with pytest.raises(KeyboardInterrupt):
        runpy.run_path(str(example), run_name="__main__")
    check([wire.read(wire.spi_runs(each.data, each.hz), "XL_1615") for each in pi.transfers])


def test_a_key_of_the_macropad_starts_a_ripple():
    pressed = pictures("macropad", before="keypad.presses += [(300, 7)]")
    added = (pressed - pictures("macropad")).sum(axis=2)
    first = next(frame for frame in added if frame.max() > 30)
    assert first.argmax() == 7 and added[-1].max() < 10 and not added[:, 12:].any()


@pytest.mark.parametrize(("hour", "rays"), [(12, True), (22, False)])
def test_the_desk_clock_has_an_icon_and_stands_still(hour, rays):
    frames = pictures("desk_clock", 4, 1000, f"fake_time.start_of_day = {hour} * 3600 + 58 * 60")
    cells = [lit_cells(each, 32, 8, vertical=True, serpentine=True) for each in frames]
    digits = [{(x, y) for x, y in each if x >= 8 and y < 7} for each in cells]
    assert len(digits[0]) > 40 and digits == digits[:1] * 4 and ((0, 0) in cells[0]) == rays


def test_the_badge_remembers_its_effect_and_sleeps_a_minute_after_a_press():
    before = "microcontroller.nvm[0] = 1; keypad.presses += [(10_000, 0)]"
    after = "[microcontroller.nvm[0], fake_time.now_ms // 1000, hardware.levels.get('GP2')]"
    frames, (index, seconds, power) = on_a_pico("battery_badge", 200, 1000, before, after)
    assert index == 2 and 70 <= seconds <= 75 and not power
    assert any(frames[60]) and not any(frames[-1])


def test_the_lightsaber_ignites_flickers_clashes_and_retracts():
    frames = pictures("lightsaber", 24, before="keypad.presses += [(1000, 1), (1500, 0)]")
    lengths, is_white = frames.any(axis=2).sum(axis=1).tolist(), frames[:, 30, 0] > 0
    assert lengths[:5] == sorted(set(lengths[:5])) and lengths[5:14] == [60] * 9
    assert len({frame.tobytes() for frame in frames[5:9]}) == 4
    assert 1 <= is_white.sum() <= 2 and 0 < lengths[17] < 60 and lengths[-1] == 0


def test_the_word_clock_fades_only_the_words_that_change():
    frames = pictures("word_clock", 12, 500, "fake_time.start_of_day = 9 * 3600 + 35 * 60 - 3")
    face = "".join(re.findall(r'FACE \+?= "(.*?)"', (FOLDER / "word_clock/code.py").read_text()))

    def letters(frame):
        places = sorted(11 * y + x for x, y in lit_cells(frame, 11, 10, serpentine=True))
        return "".join(face[at] for at in places)

    assert letters(frames[4]) == "itishalfpastNINE" and letters(frames[-1]) == "itistwentyfivetoTEN"
    assert letters(frames[8]) == "itishalftwentyfivepasttoTENNINE"


def test_the_wake_up_light_rises_at_its_time_from_red_to_white():
    light = pictures("wake_up_light", 50, 60_000, "fake_time.start_of_day = 6 * 3600 + 25 * 60")
    red, _, blue = light.sum(axis=1).T
    assert not red[3:5].any() and 0 < red[8] < red[12] < red[16] and not red[-1]
    assert blue[8] < red[8] / 10 and blue[25] > red[25] * 0.8


def test_the_snake_eats_and_turns():
    frames = pictures(
        "snake", 22, before="import random; random.seed(1); keypad.presses += [(1400, 1)]"
    )
    first, last = (lit_cells(each, 16, 16, serpentine=True) for each in frames[[0, -1]])
    assert first == {(1, 4), (2, 4), (3, 4), (9, 4)}
    assert any(sum((x, y) in last for y in range(5, 11)) == 4 for x in (10, 11, 12))
