import random

import numpy as np
import pytest

from animations import Layout
from tests.animations.conftest import clock  # noqa: F401
from ws2812b_variants import WS2812B, XL_1615
from ws2812b_variants.host.lamp.player import Player
from ws2812b_variants.host.lamp.settings import EFFECTS, PALETTES
from ws2812b_variants.host.lamp.state import Lamp
from ws2812b_variants.host.lamp.store import Store
from ws2812b_variants.simulator import Simulator

N, IDLE_MA = 64, 64 * XL_1615.idle_ma
RED = {"effect": "Solid", "color": [255, 0, 0], "brightness": 1}


@pytest.fixture
def lit(clock, tmp_path):  # noqa: F811
    class Lit:
        def __init__(self, settings, budget_ma=None):
            self.wire, self.lamp = Simulator(), Lamp(Store(tmp_path / "lamp.json", print))
            self.lamp.change(settings)
            pixels = WS2812B(self.wire, N, variant=XL_1615, max_current_ma=budget_ma)
            self.player = Player(self.lamp, pixels, Layout.grid(8, 8))
            self.drawn_ma = []
            self.first = self.play()

        def play(self, frames=20, **changes):
            """The frames, as an array of frame, pixel and channel."""
            self.lamp.change(changes)
            shown = []
            for _ in range(frames):
                clock.advance(0.034)
                self.player.step(None, None)
                shown.append(self.wire.pixels)
                self.drawn_ma.append(self.wire.current_ma)
            return np.array(shown)

    return Lit


def largest_step(levels):
    return abs(np.diff(levels, axis=0)).max()


def test_it_rises_from_the_dark_and_sinks_back(lit):
    lamp = lit(RED)
    red = [0, *lamp.first[:, 0, 0], *lamp.play(on=False)[:, 0, 0]]
    assert (red[20], red[-1]) == (255, 0) and largest_step(red) < 20


def test_one_effect_fades_into_the_next(lit):
    lamp = lit(RED)
    frames = lamp.play(effect="Plasma", color=[0, 0, 255])
    assert frames[-1, :, 0].max() == 0 < frames[-1, :, 2].max()
    assert largest_step([255, *frames[:, 0, 0]]) < 40


@pytest.mark.parametrize(
    ("start", "change"),
    [
        (RED, {"color": [0, 0, 255]}),
        ({**RED, "effect": "Gradient"}, {"palette": "OCEAN"}),
    ],
)
def test_a_new_colour_or_palette_comes_softly(lit, start, change):
    lamp = lit(start)
    frames = np.array([lamp.first[-1], *lamp.play(**change)])
    assert abs(frames[-1] - frames[0]).max() > 150 and largest_step(frames) < 60


def test_a_screens_colour_is_turned_into_light(lit):
    assert lit({**RED, "color": [255, 128, 0]}).wire.pixels == [(255, 55, 0)] * N


def test_the_pace_changes_with_no_jump(lit):
    lamp = lit({"effect": "Plasma", "brightness": 1})
    usual = lamp.play()
    slow = np.array([usual[-1], *lamp.play(pace=0.25)])
    assert largest_step(slow) <= largest_step(usual)
    assert 0 < largest_step(slow[1:]) < largest_step(usual) / 2


def test_a_new_text_is_shown(lit):
    lamp = lit({"effect": "Text", "text": "I"})
    assert lamp.first[-1].any() and not lamp.play(text="")[-1].any()


def test_brightness_still_dims_a_lamp_that_is_at_its_limit(lit):
    lamp = lit({**RED, "color": [255] * 3}, budget_ma=500)
    full_ma = lamp.wire.current_ma - IDLE_MA
    lamp.play(brightness=0.5)
    assert full_ma > 450 and lamp.wire.current_ma - IDLE_MA == pytest.approx(full_ma / 2, rel=0.05)


def test_no_change_at_any_speed_passes_the_budget(lit):
    lamp, dice = lit({"brightness": 1}, budget_ma=200), random.Random(1)
    for effect in EFFECTS:
        lamp.play(dice.choice([1, 3, 18]), effect=effect, palette=dice.choice(PALETTES))
        lamp.play(2, brightness=dice.choice([0, 0.01, 1, 1]), pace=dice.uniform(0.25, 4))
    assert 190 < max(lamp.drawn_ma) <= 200 and not lamp.wire.faults
    lamp.play(40, **RED)
    assert len(set(lamp.wire.pixels)) == 1


@pytest.mark.parametrize("is_on", [True, False])
def test_a_stream_is_shown_as_it_was_sent_and_within_the_budget(lit, clock, is_on):  # noqa: F811
    lamp = lit({**RED, "on": is_on, "brightness": 0.1}, budget_ma=500)
    lamp.player.step(bytes([1, 2, 3]) * N, "DDP")
    clock.advance(1)
    lamp.player.step(None, "DDP")
    assert lamp.wire.pixels == [(1, 2, 3)] * N and lamp.lamp.stream == "DDP"
    lamp.player.step(b"\xff" * 3 * N, "DDP")
    assert 480 < lamp.wire.current_ma <= 500
