import importlib.util
import sys
import types

import numpy as np
import pytest

from animations import Layout, palettes
from animations._math import LOOP
from animations.beats import OnBeat

from ..support import EFFECTS, LAYOUTS, PlainStrip, Strip, gap, seeded

pytestmark = pytest.mark.filterwarnings("error")
every_effect = pytest.mark.parametrize("kind", EFFECTS, ids=lambda kind: kind.__name__)
WITHOUT_CHANCE = "Breathe Flag Gradient Heartbeat Juggle Meter Spiral Starburst Wave Wipe".split()  # noqa: SIM905
AWKWARD = [
    *(Layout.line(count) for count in (1, 2, 3, 5000)),
    Layout.ring(3),
    Layout.grid(2, 2),
    Layout.grid(1, 9),
    Layout.grid(32, 2),
    Layout([(1, 1)] * 4),
    Layout([(0, 0), (0, 0), (0, 1e-4), (1000, 700), (0, 700)]),
]


def film(clock, kind, layout, frames=12, cycles=2, **options):
    strip = Strip(len(layout))
    effect = seeded(kind, strip, layout=layout, **options)
    seconds = cycles * effect.period
    clock.play(effect, seconds, step=round(seconds / frames, 3))
    return np.array(strip.frames)


def test_there_are_at_least_sixteen():
    assert len(EFFECTS) >= 16


@every_effect
def test_it_lights_any_layout(clock, kind):
    for layout in AWKWARD:
        assert film(clock, kind, layout, frames=23, cycles=4).max() > 8, layout.points[:5]


@every_effect
@pytest.mark.parametrize("shape", LAYOUTS)
def test_it_uses_most_of_the_pixels_and_moves(clock, kind, shape):
    frames = film(clock, kind, LAYOUTS[shape], frames=97, cycles=12)
    assert frames.max() > 120
    assert (frames.max(axis=(0, 2)) > 0).mean() > (0.55 if kind.__name__ == "Heartbeat" else 0.75)
    assert kind.__name__ == "Meter" or gap(frames[1:], frames[:-1]) > 30


@every_effect
@pytest.mark.parametrize("bpp", [3, 4])
def test_it_runs_on_a_plain_neopixel_with_no_other_argument(clock, monkeypatch, kind, bpp):
    sent = []
    pin = types.SimpleNamespace(switch_to_output=lambda *_: None)
    for name, members in {
        "board": {},
        "digitalio": {"DigitalInOut": lambda _: pin, "Direction": types.SimpleNamespace(OUTPUT=1)},
        "neopixel_write": {"neopixel_write": lambda _, buffer: sent.append(bytes(buffer))},
        "microcontroller": {"Pin": object},
    }.items():
        monkeypatch.setitem(sys.modules, name, types.SimpleNamespace(**members))
    spec = importlib.util.find_spec("neopixel")
    neopixel = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(neopixel)
    effect = kind(neopixel.NeoPixel(pin, 30, bpp=bpp))
    effect.value = 1  # for the meter
    clock.play(effect, 2, step=0.4)
    assert [len(frame) for frame in sent] == [30 * bpp] * 6
    assert any(map(any, sent))


@every_effect
def test_blit_and_plain_assignment_give_the_same_bytes(clock, kind):
    strips = Strip(40), PlainStrip(40)
    effects = [seeded(kind, strip) for strip in strips]
    clock.advance(1.3)
    assert all(effect.animate() for effect in effects)
    assert strips[0].colors == strips[1].colors


@every_effect
def test_the_picture_is_the_same_at_10_and_100_frames_a_second(clock, kind):
    slow, fast = (film(clock, kind, LAYOUTS["badge"], n, period=1) for n in (20, 200))
    assert (slow == fast[::10]).all()


@pytest.mark.parametrize("kind", [kind for kind in EFFECTS if not issubclass(kind, OnBeat)])
@pytest.mark.parametrize("palette", [palettes.NEON, palettes.SUNSET], ids=["cyclic", "open"])
@pytest.mark.parametrize("shape", ["line", "matrix"])
def test_nothing_jumps_when_t_starts_again(clock, kind, palette, shape):
    strip = Strip(len(LAYOUTS[shape]))
    effect = seeded(kind, strip, layout=LAYOUTS[shape], palette=palette, period=100)
    clock.advance(LOOP * 100 - 0.001)
    clock.play(effect, 0.001, step=0.001)
    assert gap(*strip.frames) <= 5


@every_effect
def test_a_new_period_or_palette_makes_no_jump(clock, kind):
    strip = Strip(60)
    effect = seeded(kind, strip)
    clock.advance(1234.567)
    effect.animate()
    effect.period, effect.palette = 0.37, palettes.FOREST
    effect.animate()
    assert gap(*strip.frames) <= 3


@every_effect
def test_one_color_gives_only_that_hue(clock, kind):
    frames = film(clock, kind, LAYOUTS["matrix"], color=(0, 0, 255))
    assert frames[:, :, 2].max() > 100
    assert not frames[:, :, :2].any()


@pytest.mark.parametrize("kind", [kind for kind in EFFECTS if kind.__name__ not in WITHOUT_CHANCE])
def test_a_seed_repeats_it_and_another_does_not(clock, kind):
    one, again, other = (film(clock, kind, LAYOUTS["matrix"], seed=seed) for seed in (5, 5, 6))
    assert (one == again).all()
    assert (one != other).any()


@every_effect
@pytest.mark.parametrize("shape", ["line", "ring", "matrix"])
def test_it_never_dies_out_or_stands_still(clock, kind, shape):
    strip = Strip(len(LAYOUTS[shape]))
    clock.play(seeded(kind, strip, layout=LAYOUTS[shape], period=1), 40, step=0.16)
    for frames in np.array(strip.frames[1:]).reshape(10, 25, -1):
        assert frames.max() > 60
        assert kind.__name__ == "Meter" or gap(frames[1:], frames[:-1]) > 10
