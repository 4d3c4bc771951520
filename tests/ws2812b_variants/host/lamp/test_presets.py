"""Presets and playlists, from the request to the wire."""

import pytest

from .samples import RED, solid

COLORS = {1: (255, 0, 0), 2: (0, 255, 0), 5: (0, 0, 255)}


@pytest.fixture
def lamp(lit):
    lamp = lit(RED)
    for number, color in COLORS.items():
        lamp.ask({**solid(*color), "psave": number})
    return lamp


def turns(lamp, count, seconds=1):
    """The preset at the middle of each of so many turns, checked against the LEDs."""
    seen = []
    for _ in range(count):
        shown = lamp.play(5, seconds / 10)[-1, 0]
        seen.append(lamp.state["ps"])
        assert tuple(shown) == COLORS[seen[-1]]
        lamp.play(5, seconds / 10)
    return seen


def playlist(**more):
    return {"playlist": {"ps": [1, 2, 5], "dur": 10, "transition": 0, **more}}


def test_a_preset_brings_back_all_that_was_set(lit):
    lamp = lit({"effect": "Text", "text": "Hi", "palette": "ICE", "pace": 2, "reverse": True})
    saved = lamp.ask({"psave": 3, "n": "Sign"}), lamp.lamp.settings
    assert lamp.ask({"bri": 9, "seg": {"n": "No", "sx": 1, "rev": False, "cct": 9}})["ps"] == -1
    assert (lamp.ask({"ps": 3}), lamp.lamp.settings) == saved and saved[0]["ps"] == 3


def test_a_preset_may_leave_the_brightness_out_or_hold_only_its_request(lamp):
    lamp.ask({"psave": 8, "ib": False})
    lamp.ask({"psave": 9, "o": True, "bri": 51})
    assert lamp.ask({"ps": 8})["bri"] == 51
    lamp.ask({"ps": 2})
    lamp.ask({"ps": 9})
    assert tuple(lamp.after(1)) == (0, 51, 0)


def test_single_leds_can_be_kept_in_a_preset(lamp):
    lamp.ask({"seg": {"i": [3, "FF0000"]}, "psave": 9})
    lamp.ask({"ps": 2})
    assert tuple(lamp.after(1)) == (0, 255, 0)
    lamp.ask({"ps": 9})
    assert lamp.play()[-1].nonzero()[0].tolist() == [3]


@pytest.mark.parametrize(
    ("step", "numbers"),
    [("~", [1, 2, 5, 1]), ("~-", [2, 1, 5, 2]), ("1~2~", [1, 2, 1, 2]), ("2~9r", [2, 5, 2, 5])],
)
def test_steps_cycle_through_the_presets_that_exist(lamp, step, numbers):
    assert [lamp.ask({"ps": step})["ps"] for _ in numbers] == numbers


def test_a_playlist_keeps_its_times_and_starts_again(lamp):
    state = lamp.ask({**playlist(dur=[10, 20, 10]), "psave": 9})
    assert (state["pl"], state["ps"]) == (9, 1) and turns(lamp, 6) == [1, 2, 2, 5, 1, 2]


@pytest.mark.parametrize(("end", "last"), [(0, 2), (1, 1), (255, 5)])
def test_a_playlist_ends_after_its_rounds(lamp, end, last):
    lamp.ask({"transition": 0, **playlist(ps=[1, 2], repeat=2, end=end)})
    assert turns(lamp, 6) == [1, 2, 1, 2, last, last] and lamp.state["pl"] == -1


def test_a_shuffle_plays_each_once_a_round(lamp):
    lamp.ask(playlist(r=True))
    seen = turns(lamp, 12)
    rounds = [tuple(seen[at : at + 3]) for at in range(0, 12, 3)]
    assert all(sorted(each) == [1, 2, 5] for each in rounds) and len(set(rounds)) > 1


def test_a_playlist_fades_for_its_own_time(lamp):
    lamp.ask(playlist(dur=0, transition=[0, 100]))
    assert turns(lamp, 2, 60) == [1, 1] and lamp.ask({"np": True})["ps"] == 2
    assert lamp.after(5) == pytest.approx((128, 128, 0), abs=5)


@pytest.mark.parametrize("to", [dict, lambda **fields: {"seg": fields}], ids=["master", "segment"])
def test_a_playlist_neither_switches_the_lamp_on_nor_undoes_the_dimmer(lamp, to):
    lamp.ask(playlist())
    lamp.ask(to(on=False))
    assert not lamp.after(9).any()
    lamp.ask(to(bri=51))
    assert tuple(lamp.after(1.6)) == (0, 51, 0) and lamp.state["pl"] == 0


@pytest.mark.parametrize("request_", [{"seg": {"fx": 6}}, {"ps": 1}, {"playlist": {}}, {"pdel": 9}])
def test_these_stop_a_playlist(lamp, request_):
    lamp.ask({**playlist(), "psave": 9})
    state = lamp.ask(request_)
    lamp.after(1.5)
    assert state["pl"] == -1 and lamp.state == state


def test_a_playlist_passes_over_a_deleted_preset(lamp):
    lamp.ask(playlist())
    lamp.ask({"pdel": 2})
    assert turns(lamp, 3) == [1, 5, 1]
    lamp.ask({"pdel": 1})
    assert lamp.ask({"pdel": 5})["pl"] == -1


def test_presets_and_a_running_playlist_survive_a_restart(lamp, lit):
    with lamp.lamp:
        lamp.ask({**playlist(dur=20), "psave": 9})
    again = lit({})
    assert again.state["pl"] == 9 and turns(again, 3, 2) == [1, 2, 5]


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        ({"psave": 251}, "from 1 to 250"),
        ({"psave": 1, "n": "x" * 65}, "1 to 64 characters"),
        ({"psave": 1, "n": "\ud800"}, "1 to 64 characters"),
        ({"pdel": 1, "nl": {"on": "yes"}}, "true or false"),
        (playlist(ps=[1] * 101), "from 1 to 100"),
    ],
)
def test_a_bad_request_is_explained_and_none_of_it_is_done(lamp, bad, words):
    before = lamp.state, dict(lamp.lamp.presets)
    with pytest.raises(ValueError, match=words):
        lamp.ask({"on": False, **bad})
    assert (lamp.state, lamp.lamp.presets) == before
