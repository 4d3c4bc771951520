import random

import numpy as np
import pytest

from animations import Layout, colors
from ws2812b_variants import XL_1615
from ws2812b_variants.host.lamp.settings import EFFECTS, PALETTES

from .samples import RED, largest_step

N, IDLE_MA = 64, 64 * XL_1615.idle_ma


@pytest.fixture
def stream(clock):
    def stream(lamp):
        for _ in range(20):
            clock.advance(0.034)
            lamp.player.step(bytes([1, 2, 3]) * N, "DDP")

    return stream


def test_it_rises_from_the_dark_and_sinks_back(lit):
    lamp = lit(RED)
    red = np.array([0, *lamp.first[:, 0, 0], *lamp.play(on=False)[:, 0, 0]])
    assert (red[20], red[-1]) == (255, 0) and largest_step(red) < 20


def test_one_effect_fades_into_the_next(lit):
    lamp = lit(RED)
    frames = lamp.play(effect="Plasma", palette="color", color=[0, 0, 255])
    assert frames[-1, :, 0].max() == 0 < frames[-1, :, 2].max()
    assert largest_step(np.array([255, *frames[:, 0, 0]])) < 40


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
    assert {pixel[1:] for pixel in lamp.wire.pixels} == {(0, 0)}


@pytest.mark.parametrize("is_on", [True, False])
def test_a_stream_is_shown_as_it_was_sent_and_within_the_budget(lit, clock, is_on):
    lamp = lit({**RED, "on": is_on, "brightness": 0.1}, budget_ma=500)
    lamp.player.step(bytes([1, 2, 3]) * N, "DDP")
    clock.advance(1)
    lamp.player.step(None, "DDP")
    assert lamp.wire.pixels == [(1, 2, 3)] * N and lamp.lamp.stream == "DDP"
    lamp.player.step(b"\xff" * 3 * N, "DDP")
    assert 480 < lamp.wire.current_ma <= 500


def test_the_off_switch_stops_a_stream_and_the_on_switch_brings_it_back(lit, stream):
    lamp, shown = lit(RED), []
    for request in ({}, {"on": False}, {"on": True}):
        lamp.ask(request)
        stream(lamp)
        shown.append(lamp.wire.pixels[0])
    assert shown == [(1, 2, 3), (0, 0, 0), (1, 2, 3)]


@pytest.mark.parametrize(("lor", "next_stream"), [(1, (1, 2, 3)), (2, (255, 0, 0))])
def test_lor_ignores_this_stream_or_all(lit, stream, lor, next_stream):
    lamp = lit(RED)
    stream(lamp)
    assert lamp.ask({"lor": lor})["lor"] == lor
    stream(lamp)
    lamp.player.step(bytes(3 * N), None)  # its end must not blink the lamp
    assert lamp.wire.pixels[0] == (255, 0, 0)
    stream(lamp)
    assert lamp.wire.pixels[0] == next_stream


@pytest.mark.parametrize("brightness", [0.2, 0.05, 0.01])
def test_a_dim_warm_white_keeps_its_hue_on_usb_power(lit, brightness):
    warm = {"effect": "Solid", "kelvin": 2700, "brightness": brightness}
    light = lit(warm, 500, Layout.grid(16, 16)).first[-1].sum(axis=0)
    assert light / light[0] == pytest.approx(np.array(colors.kelvin(2700)) / 255, abs=0.03)


@pytest.mark.parametrize("effect", ["Solid", "Plasma"])
def test_the_lowest_brightness_lights_the_lamp_from_off(lit, effect):
    lamp = lit({"effect": effect, "on": False}, 500, Layout.grid(16, 16))
    lamp.ask({"bri": 1})
    assert not lamp.first.any() and 0 < lamp.play()[-1].sum() < 60


@pytest.mark.parametrize("effect", EFFECTS[1:])
def test_every_moving_effect_freezes_and_heeds_the_intensity(lit, clock, monkeypatch, effect):
    monkeypatch.setattr("time.localtime", lambda *_: (2026, 1, 1, 10, 8, 0, 0, 1, 0))

    def started(intensity):
        random.seed(1)
        settings = {"effect": effect, "intensity": intensity, "palette": "SUNSET", "brightness": 1}
        lamp = lit(settings)
        return lamp, lamp.play(12, 0.3)

    lamp, usual = started(1)
    frozen = lamp.play(4, 0.3, frozen=True)[2:]
    assert (frozen[0] == frozen[1]).all() and not lamp.said
    assert (started(3)[1] != usual).any() and (started(0.3)[1] != usual).any()


def test_the_intensity_scales_an_effects_own_amount(lit):
    lit_shares = [
        lit({"effect": "Twinkle", "brightness": 1, "intensity": each}).first[-1].any(axis=1).mean()
        for each in (0.25, 1, 4)
    ]
    assert lit_shares[0] < 0.15 < lit_shares[1] < 0.5 < lit_shares[2]


def test_a_frozen_effect_goes_on_where_it_stopped_or_when_another_is_chosen(lit):
    lamp = lit({"effect": "Plasma", "brightness": 1})
    usual_step = largest_step(lamp.play())
    frozen = lamp.play(3, frozen=True)[-1]
    lamp.after(3)
    assert 0 < largest_step([frozen, *lamp.play(3, frozen=False)]) <= 1.5 * usual_step
    lamp.play(frozen=True)
    assert largest_step(lamp.play(30, effect="Fire")[-2:]) and not lamp.state["seg"][0]["frz"]


@pytest.mark.parametrize(
    ("layout", "mirror"),
    [
        (Layout.line(16), np.arange(16)[::-1]),
        (Layout.grid(1, 16), np.arange(16)[::-1]),
        (Layout.grid(8, 8), np.arange(64).reshape(8, 8)[:, ::-1].ravel()),
    ],
    ids=["line", "upright", "grid"],
)
@pytest.mark.parametrize("effect", ["Gradient", "Juggle"])
def test_reverse_mirrors_the_picture(lit, layout, mirror, effect):
    def shown(reverse):
        random.seed(1)
        return lit({"effect": effect, "brightness": 1, "reverse": reverse}, layout=layout).first[-1]

    usual, reversed_ = shown(False), shown(True)
    assert abs(reversed_ - usual).max() > 50 and abs(reversed_[mirror] - usual).max() <= 3


@pytest.mark.parametrize("layout", [Layout.line(256), Layout.ring(24), Layout.grid(8, 4)], ids=repr)
def test_text_that_cannot_be_read_gives_way_to_the_colour_and_a_reason(lit, layout):
    lamp = lit({**RED, "effect": "Text"}, layout=layout)
    assert set(lamp.wire.pixels) == {(255, 0, 0)} and "5 rows" in lamp.panel.note()
    lamp.play(2, effect="Fire")
    assert not lamp.panel.note()
