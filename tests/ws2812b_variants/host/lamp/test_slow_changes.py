"""Transitions and the night light, from the request to the wire."""

import numpy as np
import pytest

from .samples import RED, largest_step, solid


def near(*color):
    return pytest.approx(color, abs=5)


@pytest.mark.parametrize("seconds", [10, 3600, 24 * 3600])
def test_a_fade_takes_as_long_as_it_was_asked_to(lit, seconds):
    lamp = lit(RED)
    assert lamp.ask({"on": False, "tt": 10 * seconds})["transition"] == 5
    levels = [lamp.after(seconds / 4)[0] for _ in range(4)]
    assert levels == near(191, 128, 64, 0) and not lamp.play(2)[-1].any()


def test_transition_is_kept_and_tt_holds_for_one_request(lit):
    lamp = lit(RED)
    lamp.ask({"transition": 100})
    lamp.ask({"bri": 55, "tt": 0})
    assert lamp.play(2)[-1, 0, 0] == 55
    lamp.ask({"bri": 255})
    assert lamp.after(5) == near(155, 0, 0)


def test_two_requests_in_one_frame_keep_their_own_times(lit):
    lamp = lit(RED)
    lamp.ask({**solid(0, 0, 255), "tt": 100})
    lamp.ask({"on": True, "bri": 128})
    assert lamp.after(5) == near(64, 0, 64)


def test_a_long_fade_outlasts_other_changes_and_can_be_hurried(lit):
    lamp = lit(RED)
    lamp.ask({"bri": 55, "tt": 100})
    lamp.after(2)
    lamp.ask({"on": True, **solid(0, 255, 0)})
    assert lamp.after(3) == near(0, 155, 0)
    lamp.ask({"bri": 55, "tt": 0})
    assert lamp.play(2)[-1, 0, 1] == 55


@pytest.mark.parametrize("segment", [{"fx": 8, "pal": 1}, {"pal": 1}], ids=["effect", "palette"])
def test_a_new_effect_or_palette_takes_as_long_too(lit, segment):
    first = "Solid" if "fx" in segment else "Gradient"
    lamp = lit({"effect": first, "palette": "FIRE", "color": [0, 0, 255], "brightness": 1})
    lamp.play(effect=first, color=[255, 0, 0] if "fx" in segment else [0, 0, 255])
    red = lamp.after(1)[0]
    lamp.ask({"seg": {**segment, "col": ["0000FF"]}, "tt": 200})
    assert 0.3 < lamp.after(10)[0] / red < 0.7 and lamp.after(10.1)[0] == 0


def test_a_fade_that_is_cut_short_goes_on_from_where_it_is(lit):
    lamp = lit(RED)
    lamp.ask({"seg": {"i": [0, 64, "00FF00"]}, "tt": 600})
    frames = [lamp.after(30)]
    for color in ("0000FF", "FFFFFF", "0000FF"):
        lamp.ask({"seg": {"i": [0, 64, color]}, "tt": 10})
        frames += list(lamp.play(3).mean(axis=1))
    assert frames[0] == near(128, 128, 0) and largest_step(frames) < 12
    assert lamp.after(1) == near(0, 0, 255)


def test_a_lamp_that_was_off_comes_on_in_its_new_colour(lit):
    lamp = lit({**RED, "on": False})
    lamp.ask({"on": True, **solid(0, 0, 255)})
    frames = lamp.play()
    assert not frames[:, :, 0].any() and frames[-1, 0, 2] == 255


def test_the_night_light_fades_out_and_remembers_the_brightness(lit):
    lamp = lit({**RED, "brightness": 0.8})
    night = lamp.ask({"nl": {"on": True}})["nl"]
    assert night == {"on": True, "dur": 60, "mode": 1, "tbri": 0, "rem": 3600}
    lamp.after(1799)
    assert lamp.play(30)[-1].mean(axis=0) == near(102, 0, 0)
    assert (lamp.state["bri"], lamp.panel.note()) == (102, "Night light: 30 min left.")
    lamp.after(1801)
    assert not lamp.play()[-1].any()
    assert [lamp.state[key] for key in ("on", "bri")] == [False, 204] and not lamp.state["nl"]["on"]


@pytest.mark.parametrize(
    ("is_on", "mode", "halfway"), [(True, 0, 255), (True, 1, 155), (False, 1, 28)]
)
def test_the_night_light_ends_at_its_target(lit, is_on, mode, halfway):
    lamp = lit({**RED, "on": is_on})
    lamp.ask({"nl": {"on": True, "dur": 2, "mode": mode, "tbri": 55}})
    lamp.after(59)
    assert lamp.play(30)[-1].mean(axis=0) == near(halfway, 0, 0)
    lamp.after(61)
    assert lamp.play()[-1, 0, 0] == lamp.state["bri"] == 55


def test_dimming_by_hand_keeps_the_night_lights_end_and_switching_off_ends_it(lit):
    lamp = lit(RED)
    lamp.ask({"nl": {"on": True, "dur": 10}})
    lamp.after(200)
    assert lamp.ask({"bri": 100})["nl"]["rem"] in (400, 401)
    lamp.after(200)
    assert lamp.state["bri"] == 50
    state = lamp.ask({"on": False})
    assert (state["nl"]["on"], state["bri"]) == (False, 100) and not lamp.after(1).any()


def test_a_sunrise_goes_smoothly_from_a_red_glow_to_daylight(lit):
    lamp = lit({"effect": "Plasma", "brightness": 1, "on": False})
    lamp.ask({"nl": {"on": True, "dur": 1, "mode": 3}})
    light = lamp.play(320, 0.2).mean(axis=1)
    assert (np.diff(light, axis=0) > -0.2).all() and largest_step(light) < 4
    assert 0 < light[30, 0] < 5 and light[30, 1] < light[30, 0] / 5
    assert light[-1] == near(255, 168, 97) and not lamp.state["nl"]["on"]


@pytest.mark.parametrize("ending", [None, {"on": False}, {"nl": {"on": False}}])
def test_after_a_sunset_the_lamp_is_set_as_it_was(lit, ending):
    lamp = lit({"effect": "Fire", "palette": "OCEAN"})
    before = lamp.state
    lamp.ask({"nl": {"on": True, "dur": 1, "mode": 3}})
    early, late = lamp.after(15), lamp.after(30)
    assert late[0] < early[0] / 3 and late[1] / late[0] < early[1] / early[0]
    lamp.ask(ending) if ending else lamp.after(16)
    assert [lamp.state[key] for key in ("seg", "bri")] == [before["seg"], before["bri"]]
    assert lamp.state["on"] == ("nl" in (ending or {})) and not lamp.state["nl"]["on"]


def test_a_sunrise_that_is_cancelled_leaves_the_lamp_off(lit):
    lamp = lit({"on": False})
    before = lamp.ask({"nl": {"dur": 1, "mode": 3}})
    lamp.ask({"nl": {"on": True}})
    assert lamp.after(30).any()
    assert lamp.ask({"nl": {"on": False}}) == before and not lamp.after(1).any()


def test_choosing_an_effect_ends_a_sunrise_and_a_new_length_starts_it_again(lit):
    lamp = lit({"on": False})
    lamp.ask({"nl": {"on": True, "dur": 1, "mode": 3}})
    lamp.after(30)
    assert lamp.ask({"nl": {"dur": 5}})["bri"] == 1 and "Sunrise: 5 min" in lamp.panel.note()
    lamp.after(150)
    lamp.ask({"seg": {"fx": 6}})
    lamp.after(500)
    assert (lamp.state["seg"][0]["fx"], lamp.state["bri"]) == (6, 38)


def test_a_restart_in_mid_fade_finds_the_brightness_that_was_chosen(lit):
    lamp = lit(RED)
    with lamp.lamp:
        lamp.ask({"nl": {"on": True, "dur": 1}})
        lamp.after(50)
    assert lit({}).state["bri"] == 255
