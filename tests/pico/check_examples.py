"""Every example, copied by `ws2812b install`, lights on real firmware."""

import pytest

from tests import pico
from tests.benchmarks.pico_toolkit import with_presses
from ws2812b_variants.host.files.board_files import examples


@pytest.mark.parametrize("example", examples())
def test_it_lights_within_its_budget(example):
    run = pico.run(example=example, seconds=6)
    *frames, _ = run.pins[0]  # the emulator may have stopped in the last one
    assert not run.error and not any("Warning" in line for line in run.lines)
    assert len({frame.data for frame in frames}) >= 2 and any(any(f.data) for f in frames)
    assert len({frame.bits for frame in frames}) == 1
    assert max(f.bits / 24 * 0.4 + sum(f.data) * 12 / 255 for f in frames) <= 500


@pytest.mark.parametrize("example", ["macropad", "battery_badge", "lightsaber", "snake"])
def test_it_takes_key_presses(example):
    run = with_presses(example, 7)
    assert not run.error and len({frame.data for frame in run.pins[0]}) > 10


def test_the_badge_saves_its_effect_and_sleeps():
    source = examples()["battery_badge"].read_text().replace("seconds=60", "seconds=1")
    source = source.replace("\nalarm.exit", "\nprint('saved', nvm[0], playlist.index)\nalarm.exit")
    run = pico.run(source, seconds=8)
    assert not run.error and "saved 0 0" in run.lines and not any(run.pins[0][-1].data)


def test_the_playlist_plays_a_whole_round_with_no_notice():
    run = pico.run(example="playlist", seconds=40)
    assert not run.error and not [line for line in run.lines if "Playlist" in line]
    assert run.pins[0][-1].start_ms > 39_000
