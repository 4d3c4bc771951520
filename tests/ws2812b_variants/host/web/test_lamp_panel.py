import pytest

from ws2812b_variants.host.lamp.presets import Preset
from ws2812b_variants.host.lamp.settings import Settings
from ws2812b_variants.host.web.lamp_panel import LampPanel

PLAYLIST = {"playlist": "Both", "of": [1, 2], "seconds": 30, "shuffle": False}


@pytest.fixture
def panel(lamp):
    return LampPanel(lamp)


def values(panel):
    return {each["name"]: each["value"] for each in panel.controls()}


def command(panel, *commands):
    for each in commands:
        panel.change("presets", each)
    return values(panel)["presets"]


def test_the_page_sets_every_setting(panel, lamp):
    changes = {"on": False, "brightness": 25, "effect": "Text", "color": "#0a0b0c"}
    changes |= {"palette": "LAVA", "pace": -1, "text": "<hi>", "intensity": 1, "reverse": True}
    changes |= {"fade": 6, "night_mode": "timer", "night_minutes": 9, "night_brightness": 10}
    changes |= {"streams": "ignore", "frozen": True, "night_light": True}
    for name, value in changes.items():
        panel.change(name, value)
    more = {"intensity": 2, "reverse": True, "fade_seconds": 10, "frozen": True}
    more |= {
        "night_mode": "timer",
        "night_minutes": 9,
        "night_brightness": 0.1,
        "streams": "ignore",
    }
    assert lamp.settings == Settings(False, 0.25, "Text", "LAVA", (10, 11, 12), 0.5, "<hi>", **more)
    del changes["intensity"]  # Text has no use for it
    assert values(panel).items() >= changes.items()


def test_a_white_shows_in_the_colour_picker(panel):
    panel.change("kelvin", 2700)
    assert (values(panel)["color"], values(panel)["palette"]) == ("#ffae58", "color")


def test_a_preset_replaces_its_namesake_and_never_joins_an_old_playlist(panel):
    shown = command(panel, {"save": "A"}, {"save": "B"}, {"save": "A"}, PLAYLIST, "next")
    assert (shown["playlist"], shown["preset"]) == (3, 2)
    shown = command(panel, {"rename": 3, "to": "Round"}, {"delete": 1}, {"save": "C"})
    names = {each["number"]: each["name"] for each in shown["entries"]}
    assert names == {2: "B", 3: "Round", 4: "C"} and shown["playlist"] == 3
    assert command(panel, "stop")["playlist"] is None


def test_with_every_place_taken_it_says_so(panel, lamp):
    for number in range(1, 251):
        lamp.save(number, Preset(str(number), {}))
    with pytest.raises(ValueError, match="all 250 places are taken"):
        command(panel, {"save": "One more"})


@pytest.mark.parametrize(
    "bad",
    [
        *(
            None,
            [],
            {"apply": []},
            {"apply": 9},
            {"delete": {}},
            {"save": " "},
            {"save": 1},
            "next",
        ),
        *({"rename": 1, "to": None}, {**PLAYLIST, "of": []}, {**PLAYLIST, "of": [[]]}),
        *({**PLAYLIST, "seconds": None}, {**PLAYLIST, "shuffle": 1}),
    ],
    ids=str,
)
def test_a_bad_command_changes_nothing(panel, bad):
    before = command(panel, {"save": "A"})
    with pytest.raises(ValueError):
        command(panel, bad)
    assert command(panel) == before
