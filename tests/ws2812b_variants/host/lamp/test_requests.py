"""The fields of WLED's API, from the request to the wire."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ws2812b_variants.host.lamp.settings import EFFECTS
from ws2812b_variants.host.web.wled_state import presets_of
from ws2812b_variants.host.web.wled_values import number

from .samples import RED


@pytest.mark.parametrize(
    ("text", "now", "then"),
    [
        *[("~", 7, 8), ("~", 255, 0), ("~-", 7, 6), ("~-", 0, 255), ("~0", 7, 7), ("12", 7, 12)],
        *[("~10", 7, 17), ("~10", 250, 255), ("~10", 255, 255), ("w~10", 255, 0)],
        *[("~-10", 17, 7), ("~-10", 7, 0), ("~-10", 0, 0), ("3~5~", 5, 3), ("3~4r", 3, 4)],
    ],
)
def test_steps(text, now, then):
    assert number("bri", text, now) == then


def test_each_number_takes_steps(lit):
    lamp = lit({"effect": EFFECTS[-1]})
    state = lamp.ask({"bri": "~10", "seg": {"fx": "~", "pal": "~-", "sx": "~-8", "ix": "~2"}})
    assert [state["seg"][0][key] for key in ("fx", "pal", "sx", "ix")] == [0, 22, 120, 130]
    assert state["bri"] == 163
    chosen = {lamp.ask({"seg": {"fx": "r"}})["seg"][0]["fx"] for _ in range(400)}
    assert chosen == set(range(len(EFFECTS)))


def test_an_effect_or_a_palette_past_the_last_gives_the_first(lit):
    segment = lit({"palette": "ICE"}).ask({"seg": {"fx": 200, "pal": 70}})["seg"][0]
    assert (segment["fx"], segment["pal"]) == (0, 0)


def test_the_segments_switch_and_dimmer_multiply_with_the_masters(lit):
    lamp = lit(RED)
    state = lamp.ask({"bri": 102, "seg": {"bri": 51}})
    assert (state["bri"], state["seg"][0]["bri"]) == (102, 51)
    assert lamp.after(1)[0] == pytest.approx(20.4, abs=0.1)
    state = lamp.ask({"seg": {"on": "t"}})
    assert (state["on"], state["seg"][0]["on"]) == (True, False) and not lamp.after(1).any()
    assert [each["value"] for each in lamp.panel.controls()[:2]] == [False, 8]
    lamp.panel.change("on", True)
    lamp.panel.change("brightness", 100)
    assert lamp.after(1)[0] == 255


@pytest.mark.parametrize(
    ("segment", "palette"),
    [
        ({"fx": 6, "col": [[1, 2, 3]]}, "OCEAN"),
        ({"fx": 12, "col": [[255, 255, 255]], "cct": 30}, "OCEAN"),
        ({"col": [[1, 2, 3]]}, "color"),
        ({"col": [[255, 170, 80]]}, "color"),  # the stored one
        ({"col": [[], [1, 2, 3]]}, "OCEAN"),
    ],
)
def test_only_a_colour_that_comes_alone_replaces_the_palette(lit, segment, palette):
    lamp = lit({"palette": "OCEAN"})
    lamp.ask({"seg": segment})
    assert lamp.lamp.settings.palette == palette


@pytest.mark.parametrize(
    ("segment", "light"),
    [
        ({"col": ["FF8000"]}, (255, 55, 0)),
        ({"col": [{"b": 255}]}, (255, 0, 255)),
        ({"col": [2700]}, (255, 108, 25)),
        ({"cct": 2700}, (255, 108, 25)),
        ({"col": [[255, 255, 255]], "cct": 39}, (255, 108, 25)),
        ({"col": [[255, 255, 255]], "cct": 255}, (255, 255, 255)),
        ({"col": [[0, 255, 0]], "cct": 39}, (0, 255, 0)),
    ],
)
def test_the_forms_of_a_colour(lit, segment, light):
    lamp = lit(RED)
    state = lamp.ask({"seg": segment})
    assert tuple(lamp.after(1)) == light
    assert lamp.ask({"seg": {"cct": state["seg"][0]["cct"], "col": [[*state["seg"][0]["col"][0]]]}})
    assert lamp.state == state


def test_single_leds_freeze_the_effect_and_add_up(lit):
    lamp = lit({"brightness": 1})
    lamp.ask({"seg": {"i": ["FF0000", [0, 255, 0], 4, 6, "0000FF", "808080", 63, 99, "FFFFFF"]}})
    assert lamp.ask({"seg": {"i": [2, "FF00FF"]}})["seg"][0]["frz"]
    frame = lamp.play(2)[-1].tolist()
    assert frame[:4] == [[255, 0, 0], [0, 255, 0], [255, 0, 255], [0, 0, 0]]
    assert frame[4:] == [[0, 0, 255]] * 2 + [[55] * 3] + [[0] * 3] * 56 + [[255] * 3]
    lamp.ask({"seg": {"frz": False}})
    assert lamp.play()[-1].any(axis=1).all()


@pytest.mark.parametrize(
    "request_", [{"udpn": {"send": True}}, {"udpn": {"rgrp": 1}}, {"rb": True}]
)
def test_what_the_lamp_will_not_do_is_said_on_the_page_until_the_next_change(lit, request_):
    lamp = lit(RED)
    assert lamp.ask({"bri": 51, **request_})["bri"] == 51
    assert "this lamp has no" in lamp.panel.note()
    lamp.panel.change("on", False)
    assert not lamp.panel.note()


def test_a_state_that_is_posted_back_leaves_its_playlist_running(lit):
    lamp = lit({"pace": 1.3})
    lamp.ask({"psave": 1})
    state = lamp.ask({"psave": 2, "playlist": {"ps": [1]}})
    assert (state["ps"], state["pl"]) == (1, 2)
    assert lamp.ask(json.loads(json.dumps(state)) | {"bri": 51}) == state | {"bri": 51}


KEYS = "on bri id fx pal sx ix col cct n i rev frz tt transition lor dur mode tbri ps psave pdel np"
KEYS = st.sampled_from([*KEYS.split(), "o", "ib", "r", "repeat", "end", "udpn", "seg", "nl"])
ANY_JSON = st.recursive(
    st.one_of(st.none(), st.booleans(), st.integers(-1, 3), st.integers(), st.floats())
    | st.text("~-rw1t", max_size=4),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(KEYS, inner, max_size=2),
    max_leaves=5,
)
FIELDS = st.dictionaries(KEYS, ANY_JSON, max_size=2)
REQUESTS = st.one_of(
    FIELDS,
    st.dictionaries(st.sampled_from(["seg", "nl"]), FIELDS),
    FIELDS.map(lambda fields: {"playlist": {"ps": [1], **fields}, "psave": 2}),
)


def test_any_json_is_refused_whole_or_played(lit):
    lamp = lit(RED)

    @given(st.lists(REQUESTS, max_size=4))
    def check(requests):
        for request in [{"psave": 1}, *requests]:
            before = lamp.state, presets_of(lamp.lamp)
            try:
                lamp.ask(request)
            except ValueError:
                assert (lamp.state, presets_of(lamp.lamp)) == before
            lamp.play(1)
            assert 1 <= lamp.state["bri"] <= 255 and not lamp.said

    check()
