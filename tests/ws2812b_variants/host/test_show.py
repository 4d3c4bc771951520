import numpy as np
import pytest

from animations import Layout
from tests.animations.conftest import clock  # noqa: F401
from tests.animations.support import LAYOUTS, Strip
from ws2812b_variants import WS2812B
from ws2812b_variants.host.playing import show
from ws2812b_variants.simulator import Simulator


@pytest.mark.parametrize("layout", [*LAYOUTS.values(), Layout.line(1)], ids=[*LAYOUTS, "one"])
def test_the_show_goes_round_and_is_seldom_dark(clock, layout):  # noqa: F811
    strip = Strip(len(layout))
    playlist = show.build(strip, layout)
    clock.play(playlist, 70, step=0.2)
    assert playlist.cycle_count == 1
    assert np.mean([frame.max() > 8 for frame in strip.frames]) > (0.95 if len(layout) > 1 else 0.5)


def test_waiting_gives_sixty_frames_a_second(clock):  # noqa: F811
    strip = Strip(256)
    playlist = show.build(strip, LAYOUTS["matrix"])
    end = clock.ns + 10**9
    while clock.ns < end:
        playlist.animate()
        playlist.wait()
    assert len(strip.frames) == 60


@pytest.mark.parametrize(
    "name", sorted({*show.effect_names()} - {"clock_face", "picture", "solid"})
)
def test_each_effect_moves_by_itself(clock, name):  # noqa: F811
    strip = Strip(256)
    clock.play(show.build(strip, LAYOUTS["matrix"], name), 1, step=0.1)
    assert len({frame.tobytes() for frame in strip.frames}) > 5


def test_a_breath_is_not_held_flat_by_the_limit(clock):  # noqa: F811
    leds = Simulator()
    pixels = WS2812B(leds, 256, variant="XL_1615", max_current_ma=500, auto_write=False)
    scene, drawn_ma = show.build(pixels, LAYOUTS["matrix"], "breathe"), []
    for _ in range(80):
        clock.advance(0.05)
        scene.animate()
        drawn_ma.append(leds.current_ma)
    assert 450 < max(drawn_ma) <= 500 and np.mean(np.array(drawn_ma) > 0.95 * max(drawn_ma)) < 0.2
    show.build(pixels, LAYOUTS["matrix"], "fire")
    assert pixels.dimmer == 1


@pytest.mark.parametrize("name", ["lava_lamp", "lava-lamp", "LavaLamp"])
def test_a_name_may_be_spelled_as_its_class_or_its_module(name):
    assert show.effect_class(name).__name__ == "LavaLamp"


def test_an_unknown_effect_lists_the_known_ones():
    with pytest.raises(ValueError, match=r"unknown effect 'disco'.*aurora, .*wave"):
        show.build(Strip(1), Layout.line(1), "disco")
