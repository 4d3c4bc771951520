import errno
import json
import os
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ws2812b_variants.host.lamp.presets import Playlist, Preset, Step
from ws2812b_variants.host.lamp.settings import EFFECTS, PALETTES, Settings
from ws2812b_variants.host.lamp.state import Lamp
from ws2812b_variants.host.lamp.store import Store
from ws2812b_variants.host.web.lamp_panel import LampPanel

# Users have such files. Every later release must open this one.
VERSION_1 = (
    '{"version": 1, "on": false, "brightness": 0.25, "effect": "Text", "palette": "LAVA", '
    '"color": [1, 2, 3], "pace": 2.0, "text": "Caf\\u00e9"}\n'
)
PRESETS_1 = (
    '{"version": 1, "presets": {'
    '"1": {"name": "Caf\\u00e9", "settings": {"on": true, "color": [1, 2, 3]}}, '
    '"7": {"name": "Round", "steps": [{"preset": 1, "seconds": 2.5, "fade_seconds": null}], '
    '"shuffle": true, "rounds": 3, "end_preset": 1}}}\n'
)
ITS_SETTINGS = Settings(False, 0.25, "Text", "LAVA", (1, 2, 3), 2.0, "Café")

any_settings = st.builds(
    Settings,
    st.booleans(),
    st.floats(0, 1),
    st.sampled_from(EFFECTS),
    st.sampled_from(PALETTES),
    st.tuples(*[st.integers(0, 255)] * 3),
    st.floats(0.25, 4),
    st.text(st.characters(), max_size=200),
)


@pytest.fixture
def said():
    return []


@pytest.fixture
def store(tmp_path, said):
    return Store(tmp_path / "lamp.json", said.append)


def refusing(*_):
    raise OSError(errno.EROFS, "Read-only file system")


def test_a_released_file_opens_whole_and_its_fields_are_written_as_they_were(store, said):
    store.path.write_text(VERSION_1)
    assert store.load() == ITS_SETTINGS and not said
    assert store.save(ITS_SETTINGS) and store.path.read_text().startswith(VERSION_1[:-2])


def test_a_field_that_is_left_out_has_its_default(store):
    store.path.write_text('{"version": 1, "color": [1, 2, 3]}')
    assert store.load() == Settings(color=(1, 2, 3))


def test_the_manual_shows_the_file_with_its_defaults(store):
    manual = (Path(__file__).parents[4] / "docs/lamp.md").read_text(encoding="utf-8")
    store.save(Settings())
    shown = re.search(r"^```json\n(.*?)^```", manual, re.M | re.S)[1]
    assert json.loads(shown) == json.loads(store.path.read_text())


def test_a_file_of_presets_opens_whole_and_is_written_as_it_was(store):
    file = store.path.with_name("lamp-presets.json")
    file.write_text(PRESETS_1)
    presets = store.load_presets()
    assert presets == {
        1: Preset("Café", {"on": True, "color": (1, 2, 3)}),
        7: Playlist("Round", (Step(1, 2.5),), shuffle=True, rounds=3, end_preset=1),
    }
    assert store.save_presets(presets) and file.read_text() == PRESETS_1


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ('"presets"', '"other"'),
        ('"7"', '"251"'),
        ('"Round"', "null"),
        ('"on": true', '"budget": 9'),
        ('{"on": true, "color": [1, 2, 3]}', "[]"),
        ("2.5", '"long"'),
        ('"steps": [', '"steps": [1, '),
    ],
)
def test_damaged_presets_are_set_aside_and_the_settings_stay(store, said, good, bad):
    store.save(ITS_SETTINGS)
    store.path.with_name("lamp-presets.json").write_text(PRESETS_1.replace(good, bad))
    lamp = Lamp(store)
    assert (lamp.presets, lamp.settings) == ({}, ITS_SETTINGS)
    assert "set aside as lamp-presets.damaged-1" in said[0]


@given(any_settings)
def test_any_settings_come_back(store, settings):
    store.save(settings)
    assert store.load() == settings


def test_with_no_file_it_starts_afresh_in_silence(store, said):
    assert store.load() == Settings() and not said and not store.path.exists()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "Expecting value"),
        (VERSION_1[:40], "line 1"),
        ("[" * 60_000, "recursion"),
        ("[1]", "names no version"),
        ('{"version": 2}', "it has version 2, and this release reads 1"),
        ('{"version": 1, "brightness": NaN}', "brightness must be a number from 0 to 1"),
        ('{"version": 1, "effect": ["Fire"]}', "effect must be an effect's name"),
        ('{"version": 1, "budget": 9000}', "no setting 'budget'"),
    ],
    ids=range(8),
)
def test_a_damaged_file_is_set_aside_and_no_earlier_one_is_lost(store, said, text, cause):
    store.path.with_suffix(".damaged-1").write_text("earlier")
    store.path.write_text(text)
    assert store.load() == Settings()
    assert cause in said[0] and "set aside as lamp.damaged-2" in said[0]
    assert [each.read_text() for each in sorted(store.path.parent.iterdir())] == ["earlier", text]


def test_a_damaged_file_that_cannot_be_moved_is_not_written_over(store, said, monkeypatch):
    store.path.write_text("{")
    monkeypatch.setattr(Path, "rename", refusing)
    assert not store.save(store.load())
    assert store.path.read_text() == "{" and "Until you move it away" in said[0]


def test_a_write_that_fails_leaves_the_old_file_and_is_told_once(store, said, monkeypatch):
    store.save(ITS_SETTINGS)
    monkeypatch.setattr(os, "fsync", refusing)
    assert not store.save(Settings()) and not store.save(Settings())
    assert store.load() == ITS_SETTINGS
    assert len(said) == 1 and "Read-only file system" in said[0] and "XDG_STATE_HOME" in said[0]
    assert LampPanel(Lamp(store)).note() == said[0]
    monkeypatch.undo()
    assert store.save(Settings()) and not store.trouble


def test_a_dragged_slider_is_written_once(store, monkeypatch):
    synced = []
    monkeypatch.setattr(os, "fsync", synced.append)
    monkeypatch.setattr("ws2812b_variants.host.lamp.saver._SAVE_SECONDS", 3600)
    with Lamp(store) as lamp:
        for percent in range(101):
            lamp.change({"brightness": percent / 100})
    assert len(synced) == 1 and json.loads(store.path.read_text())["brightness"] == 1


def test_a_change_with_one_bad_value_changes_nothing(store):
    lamp = Lamp(store)
    with pytest.raises(ValueError, match="color must be three whole numbers"):
        lamp.change({"on": False, "color": [0, 0, 256]})
    assert lamp.settings == Settings()
