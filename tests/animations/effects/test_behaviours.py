"""The effects that have rules to keep: a wipe's value, Life's generations, a clock's hands."""

import re
import time
import types
from pathlib import Path

import numpy as np
import pytest

from animations import Layout, Scene, effects
from animations.sound import Sound

from ..support import BLACK, BLUE, GREEN, LAYOUTS, RED, Strip, gap, seen
from .samples import tone

GALLERY = (Path(__file__).parents[3] / "docs/gallery.md").read_text(encoding="utf-8")


def on(layout, kind, **options):
    return kind(Strip(len(layout)), layout=layout, seed=1, **options)


def reds(effect):
    effect.animate()
    return effect.pixel_object.shown[:, 0]


def test_solid_shows_its_color_and_takes_a_new_one(clock):
    solid = on(Layout.line(3), effects.Solid, color=(1, 128, 255))
    clock.play(solid, 6, step=0.5)
    assert gap(solid.pixel_object.frames, [1, 128, 255]) == 0
    solid.color = GREEN
    clock.play(solid, 0.5)
    assert solid.pixel_object.colors == [GREEN] * 3


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize("layout", [Layout.line(20), Layout.ring(20)], ids=["line", "ring"])
def test_a_wipes_value_is_the_share_that_is_lit(clock, layout, reverse):
    wipe = on(layout, effects.Wipe, color=RED, value=0, reverse=reverse)
    for value, lit in (0, 0), (0.25, 5), (0.5, 10), (1, 20), (7, 20), (-1, 0):
        wipe.value = value
        clock.advance(1.3)
        levels = reds(wipe)[:: -1 if reverse else 1]
        assert (np.diff(levels) <= 0).all() and abs(levels.sum() / 255 - lit) <= 0.8 * (
            lit % 20 > 0
        )


def test_a_wipes_value_can_be_tweened_and_its_angle_turns_it(clock):
    scene = Scene(Strip(64), Layout.grid(8, 8, serpentine=True), fps=None)
    wipe = scene.add(effects.Wipe(scene.layer(), color=RED, value=0, angle=270))
    scene.tween(wipe, "value", 1, 2)
    clock.play(scene, 1)
    assert gap(seen(scene)[:3], BLACK) == gap(seen(scene)[5:], RED) == 0
    with pytest.raises((TypeError, ValueError), match="value"):
        wipe.value = "full"


def test_a_wipe_that_runs_once_stays_until_it_is_reset(clock):
    wipe = on(Layout.line(20), effects.Wipe, color=RED, once=True, period=1)
    for _ in range(2):
        assert not reds(wipe).any()
        clock.advance(1)
        clock.play(wipe, 245, step=0.7)
        assert gap(wipe.pixel_object.frames[-351:], RED) == 0
        wipe.reset()


def test_a_wipe_starts_over_black_and_then_covers_its_last_color(clock):
    wipe = on(Layout.line(20), effects.Wipe, period=1)
    clock.play(wipe, 1.5, step=0.5)
    _, first, _, second = wipe.pixel_object.frames
    assert tuple(first[0]) == RED and not first[-1].any()
    assert second[0, 1] > 200 and second[-1, 0] > 40 and not second[-1, 1:].any()


@pytest.mark.parametrize("size", [(16, 12), (90, 1)], ids=["grid", "strip"])
def test_life_keeps_its_rules_except_where_it_sows(clock, size):
    life = on(Layout.grid(*size, serpentine=True), effects.Life, color=RED, period=3.2)
    boards = []
    for _ in range(100):
        boards.append(seen(life)[:, :, 0] > 128)
        clock.advance(0.1)
    kept = 0
    for old, new in zip(boards, boards[1:]):
        if size[1] > 1:
            near = (
                sum(np.roll(old, (y, x), (0, 1)) * 1 for y in (-1, 0, 1) for x in (-1, 0, 1)) - old
            )
            expected = np.where(old, np.isin(near, (2, 3)), near == 3)
        else:
            near = sum(np.roll(old, x, 1) * 1 for x in (-2, -1, 1, 2))
            expected = np.where(old, np.isin(near, (2, 4)), np.isin(near, (2, 3)))
        assert new[expected].all() and new.any()
        kept += (new == expected).all()
    assert kept > 70


@pytest.mark.parametrize("size", [(8, 8), (20, 1), (70, 40)], ids=str)
def test_sand_piles_up_from_the_bottom_and_starts_again(clock, size):
    sand = on(Layout.grid(*size, vertical=True), effects.Sand, color=RED, period=0.2)
    lit = []
    for _ in range(500):
        clock.advance(0.02)
        lit.append(seen(sand)[:, :, 0] > 0)
    shares = np.mean(lit, axis=(1, 2))
    full = np.argmax(shares > 0.7)
    assert full and shares[full:].min() < 0.2
    half = lit[np.argmax(shares > 0.4)]
    low, high = (half[0, :10], half[0, 10:]) if size[1] == 1 else np.split(half, 2)[::-1]
    assert low.sum() > 2 * high.sum()


def test_snow_falls(clock):
    snow = on(Layout.grid(16, 16), effects.Snow, count=0)
    seen(snow)
    snow.trigger(8)
    rows = []
    for _ in range(5):
        clock.advance(0.3)
        rows.append(np.average(range(16), weights=seen(snow).sum(axis=(1, 2))))
    assert (np.diff(rows) > 1).all()


def test_a_flags_stripes_take_the_palettes_colors():
    flag = on(Layout.grid(15, 9), effects.Flag, palette=[BLUE, GREEN, RED], angle=0)
    assert (seen(flag)[:, (1, 7, 13)].argmax(axis=2) == (2, 1, 0)).all()


def test_a_heart_beats_twice_in_a_period(clock):
    heart = on(LAYOUTS["matrix"], effects.Heartbeat, period=1)
    clock.play(heart, 1, step=0.02)
    rises = np.diff(np.sum(heart.pixel_object.frames, axis=(1, 2))) > 0
    assert rises[0] and (rises[1:] & ~rises[:-1]).sum() == 1


def test_a_clock_face_shows_the_time_on_a_ring_and_on_a_grid(clock, monkeypatch):
    monkeypatch.setattr(time, "localtime", lambda: time.gmtime(15 * 3600 + 30))
    ring = on(Layout.ring(12, offset=2), effects.ClockFace)
    ring.animate()
    assert list(ring.pixel_object.shown.argmax(axis=0)) == [1, 10, 4]
    seconds = [21 * 3600 + 15]
    grid = on(Layout.grid(9, 9), effects.ClockFace, now=lambda: time.gmtime(seconds[0]))
    hour, minute, second = (np.argwhere(each > 200).tolist() for each in seen(grid).T)
    assert (hour, second) == ([[2, 4], [3, 4], [4, 4]], [[8, 4]])
    assert minute == [[4, 1], [4, 2], [4, 3]]
    seconds[0] += 15
    clock.advance(0.2)
    assert seen(grid)[8, 4, 2] > 200 > seen(grid)[4, 8, 2]
    with pytest.raises(TypeError, match="now must be a function"):
        on(Layout.ring(12), effects.ClockFace, now=time.gmtime(0)).animate()


@pytest.mark.parametrize("name", ["DanceFloor", "Starburst"])
def test_each_beat_of_a_sound_brings_a_new_picture_that_fades(clock, name):
    sound = Sound(16_000)
    effect = on(LAYOUTS["matrix"], getattr(effects, name), sound=sound)
    peaks = []
    for _ in range(3):
        sound.feed(np.zeros(8000))
        clock.play(effect, 1.5, step=0.1)
        assert seen(effect).max() < 20
        sound.feed(tone(90, seconds=0.05))
        clock.play(effect, 0.1, step=0.05)
        peaks.append(seen(effect))
        assert peaks[-1].max() > 100
    assert gap(peaks[0], peaks[1]) > 50 < gap(peaks[1], peaks[2])


def test_a_beat_counts_once_and_does_not_come_back_when_t_starts_again(clock):
    sound = types.SimpleNamespace(beat=True)
    effect = on(Layout.line(30), effects.Starburst, sound=sound, period=1)
    clock.play(effect, 0.5, step=0.1)
    assert effect.beats(0.5) == 1 and effect.since_beat(0.5) == 0.5
    sound.beat = False
    clock.play(effect, 242, step=0.5)
    assert not np.any(effect.pixel_object.frames[12:])
    with pytest.raises(TypeError, match="sound must have 'beat'"):
        effect.sound = 5


def test_the_gallerys_compositions_run_and_move(clock):
    imports = "\n".join(re.findall(r"^from .*", GALLERY, re.M))
    compositions = re.findall(r"^```py\n(.*?)^```", GALLERY, re.M | re.S)
    assert len(compositions) >= 6
    for code in compositions:
        scene = Scene(strip := Strip(256), LAYOUTS["matrix"])
        exec(f"{imports}\n{code}", {"scene": scene})
        clock.play(scene, 2, step=0.1)
        assert gap(strip.frames[10:], strip.frames[-1]) > 50, code
