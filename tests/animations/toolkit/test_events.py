"""Tweens, `play` and `trigger`."""

import textwrap

import numpy as np
import pytest

from animations import Scene
from ws2812b_variants import WS2812B
from ws2812b_variants.simulator import Simulator

from ..support import BLUE, Strip, gap

STAGE = """
class Thing:
    value, color, spot = 0, 0xFF0000, (0, 0)
class Ramp(Effect):
    default_palette, default_period = [0x640000, 0xC80000], 1
    def paint(self, at, t):
        return t % 1
scene, thing, calls = scene_on(Layout.line(2)), Thing(), []
def call():
    calls.append(thing.value)
def watch(name, *steps_ms):
    values = []
    for ms in steps_ms:
        frame(scene, ms)
        values.append(getattr(thing, name))
    report(values)
"""
GROWTH = f"""{STAGE}
import gc
from animations.effects import Ripple
ramp, ripple = Ramp(scene.layer()), scene.add(Ripple(scene.layer("add"), count=0))
def used_after(rounds):
    for at in range(rounds):
        scene.tween(thing, "value", at % 7, 0.3, then=lambda: None)
        scene.tween(Thing(), "color", at, 0.1)
        scene.play(ramp, then=lambda: None)
        ripple.trigger(at % 2)
        frame(scene, 40)
    frame(scene, 5000)
    gc.collect()
    return gc.mem_alloc() if IN_BYTES else len(gc.get_objects())
before = used_after(20)
report(used_after(ROUNDS) - before)
"""


def staged(run):
    return lambda body: run(STAGE + textwrap.dedent(body))


def test_a_tween_moves_numbers_pairs_and_colours(run):
    numbers, eased, passed, pairs, colors, calls = staged(run)("""
        scene.tween(thing, "value", 8, 1, then=call)
        watch("value", 0, 250, 500, 300, 300)
        scene.tween(thing, "value", 0, 1, "ease_in")
        watch("value", 500, 500)
        scene.tween(thing, "value", [4, -4], 2)
        watch("value", 500, 500, 500, 500)
        scene.tween(thing, "spot", (4, -8), 1)
        watch("spot", 250, 750)
        scene.tween(thing, "color", 0x0000FF, 1)
        watch("color", 200, 800)
        report(calls)
        """)
    assert gap(numbers + eased + passed, [0, 2, 6, 8, 8, 6, 0, 2, 4, 0, -4]) < 1e-4
    assert gap(pairs, [(1, -2), (4, -8)]) < 1e-4
    assert colors == [[204, 0, 51], 0x0000FF] and calls == [8]


def test_a_new_tween_or_a_new_value_takes_over(run):
    turned, kept, calls = staged(run)("""
        scene.tween(thing, "value", 8, 1, then=call)
        frame(scene, 500)
        scene.tween(thing, "value", 0, 1)
        watch("value", 500, 500, 500)
        scene.tween(thing, "value", 8, 1, then=call)
        frame(scene, 500)
        thing.value = 1
        watch("value", 250, 500)
        report(calls)
        """)
    assert gap(turned, [2, 0, 0]) < 1e-4 and kept == [1, 1] and calls == []


def test_a_tween_and_a_fade_take_over_from_each_other(run):
    tweened, faded = staged(run)("""
        thing = scene.layer()
        thing.fade(0, 1)
        frame(scene, 500)
        scene.tween(thing, "opacity", 1, 1)
        watch("opacity", 500, 500)
        scene.tween(thing, "opacity", 0.5, 1)
        thing.fade(0, 1)
        watch("opacity", 500, 500)
        """)
    assert gap(tweened + faded, [0.75, 1, 0.5, 0]) < 1e-4


def test_an_effects_colour_does_not_lag_and_a_whole_option_stays_whole(run):
    colors, counts = staged(run)("""
        from animations import Option
        class Plain(Effect):
            count = Option("count", 1, 1, 9)
            def step(self, canvas, t):
                canvas.fill(self.palette.color_at(0))
        thing = scene.add(Plain(scene.layer(), color=0xFF0000))
        frame(scene)
        scene.tween(thing, "color", (0, 0, 255), 1)
        report([frame(scene, 200)[:3] for _ in range(5)])
        scene.tween(thing, "count", 4, 1)
        watch("count", 300, 300, 400)
        """)
    assert colors == [[255 - 51 * at, 0, 51 * at] for at in range(1, 6)] and counts == [2, 3, 4]


def test_the_colour_of_a_scene_does_not_lag_however_deep_its_effects_lie(run):
    (colors,) = staged(run)("""
        from animations.effects import Solid
        inner = scene.add(Scene(scene.layer(start=1), fps=None))
        scene.add(Solid(scene.layer(count=1)))
        inner.add(Solid(inner.layer()))
        scene.color = 0xFF0000
        frame(scene)
        scene.tween(scene, "color", (0, 0, 255), 1)
        report([frame(scene, 200) for _ in range(5)])
        """)
    assert colors == [[255 - 51 * at, 0, 51 * at] * 2 for at in range(1, 6)]


@pytest.mark.parametrize(
    ("thing", "name", "to"),
    [
        ("scene.layer()", "opacity", [0.5, 2, 1]),
        ("scene.add(Ramp(scene.layer()))", "period", [2, 0]),
        ("scene.add(Ramp(scene.layer()))", "speed", -1),
        ("scene.add(Ripple(scene.layer()))", "count", 65),
        ("scene.add(Ripple(scene.layer()))", "count", 4.5),
        ("Scene(scene.layer())", "fps", 0),
    ],
)
def test_a_tween_out_of_range_is_refused_at_the_call_and_changes_nothing(run, thing, name, to):
    message, before, after = staged(run)(f"""
        from animations.effects import Ripple
        thing = {thing}
        before = thing.{name}
        try:
            scene.tween(thing, "{name}", {to}, 1)
        except ValueError as error:
            report(str(error))
        report(before)
        watch("{name}", 500, 600)
        """)
    assert message.startswith(f"{name} must be") and after == [before] * 2


def test_a_strips_range_is_checked_unseen_and_no_other_setter_is_tried():
    class Motor:
        seen = ()
        speed = property(lambda self: 0, lambda self, to: setattr(self, "seen", (*self.seen, to)))

    wire, motor = Simulator(), Motor()
    with WS2812B(wire, 4, max_current_ma=500) as pixels:
        pixels.dimmer = 0.25
        scene, sent = Scene(Strip(4)), len(wire.frames)
        for name, to in ("dimmer", [1, 255]), ("gamma", -1), ("max_current_ma", -1):
            with pytest.raises(ValueError, match=name):
                scene.tween(pixels, name, to, 1)
        assert (pixels.dimmer, pixels.auto_write, len(wire.frames)) == (0.25, True, sent)
    scene.tween(motor, "speed", 9, 1)
    assert 9 not in motor.seen


def test_tweens_follow_freeze_in_scenes_and_playlists(run):
    assert (
        staged(run)("""
        for kind in Scene, Playlist:
            scene, thing.value = scene_on(Layout.line(2), kind=kind), 0
            scene.tween(thing, "value", 8, 1)
            frame(scene, 250)
            scene.freeze()
            frame(scene, 5000)
            scene.resume()
            watch("value", 250, 500)
        """)
        == [[4, 8]] * 2
    )


def test_tweens_stay_exact_over_hours(run):
    slow, early, due, quick, (laps, value) = staged(run)("""
        scene.tween(thing, "value", 36_000, 36_000, then=call)
        watch("value", 9_000_000, 26_999_000, 999)
        report(len(calls))
        frame(scene, 1)
        report(calls.pop())
        scene.tween(thing, "value", 0, 0)
        frame(scene, 200_000_000)
        scene.tween(thing, "value", 100, 0.1)
        watch("value", 1, 49, 49, 1)
        def again():
            call()
            thing.value = 0
            scene.tween(thing, "value", 60, 60, then=again)
        again()
        for _ in range(500):
            frame(scene, 43_210)
        frame(scene)
        report([len(calls), thing.value])
        """)
    assert gap(slow, [9000, 35_999, 36_000]) < 0.05 and (early, due) == (0, 36_000)
    assert gap(quick, [1, 50, 99, 100]) < 1e-3
    assert laps == 361 and value == pytest.approx(5, abs=1e-3)


def test_play_shows_one_cycle_from_its_start_and_then_what_is_under_it(run):
    *frames, calls = staged(run)("""
        scene.layer().fill(0x0000FF)
        ramp = Ramp(scene.layer())
        report(frame(scene, 300))
        for _ in range(2):
            scene.play(ramp, then=call)
            for ms in 0, 500, 500, 7300:
                report(frame(scene, ms))
        report(calls)
        """)
    shown = [sent[:3] for sent in frames]
    assert gap(shown, [BLUE] + [(100, 0, 0), (150, 0, 0), BLUE, BLUE] * 2) <= 1 and len(calls) == 2


def test_play_starts_again_follows_freeze_and_can_be_chained_or_removed(run):
    *reds, calls = staged(run)("""
        ramp = Ramp(scene.layer())
        scene.play(ramp, then=call)
        frame(scene, 800)
        scene.play(ramp, then=lambda: scene.play(ramp, then=call))
        report(frame(scene, 250)[0])
        scene.freeze()
        advance(9000)
        scene.resume()
        for ms in 250, 500, 500:
            report(frame(scene, ms)[0])
        scene.remove(ramp)
        report(frame(scene, 600)[0])
        report(calls)
        """)
    assert gap(reds, [125, 150, 100, 150, 0]) <= 1 and calls == []


def test_play_ends_although_the_first_frame_is_late_or_the_layer_is_hidden(run):
    assert staged(run)("""
        ramp = Ramp(scene.layer())
        scene.layer().fill(0x0000FF)
        scene.play(ramp, then=call)
        for _ in range(11):
            frame(scene, 100)
        report(len(calls))
        scene.play(ramp, then=call)
        for ms in 600, 500, 500:
            frame(scene, ms)
        report(len(calls))
        """) == [1, 2]


def test_play_takes_adafruits_animations(on_linux):
    lit, calls = on_linux(
        STAGE
        + """
from adafruit_led_animation.animation.comet import Comet
scene = scene_on(Layout.line(8))
comet, lit = Comet(scene.layer(), 0.01, 0xFF0000, tail_length=3), []
for _ in range(2):
    scene.play(comet, then=call)
    lit.append([any(frame(scene, 10)) for _ in range(30)])
report(lit)
report(calls)
"""
    )
    assert all(8 <= sum(each) <= 13 and not any(each[15:]) for each in lit) and len(calls) == 2


@pytest.mark.parametrize("name", ["Ripple", "Fireworks", "Meteors"])
def test_trigger_starts_one_at_its_pixel_and_follows_freeze(run, name):
    dark, young, thawed, over, much_later = run(f"""
        from animations.effects import {name}
        scene = scene_on(Layout.line(40))
        effect = scene.add({name}(scene.layer(), count=0, period=1, seed=1, color=0xFF0000))
        report(frame(scene, 700))
        effect.trigger(30)
        report(frame(scene, 30))
        scene.freeze()
        advance(5000)
        scene.resume()
        report(frame(scene))
        report(frame(scene, 1000) + frame(scene, 239_000))
        advance(200_000_000)
        effect.trigger(10)
        report(frame(scene, 30))
        """)
    assert not any(dark + over) and young == thawed
    for sent, index in (young, 30), (much_later, 10):
        assert abs(np.average(range(40), weights=sent[::3]) - index) < 1.5


def test_events_do_not_grow_the_heap(on_linux):
    """The board's interpreter here collects no garbage, so `check_toolkit.py` tries a Pico."""
    (growth,) = on_linux(GROWTH, ROUNDS=300, IN_BYTES=False)
    assert growth < 20


def test_a_playlist_has_an_index_and_a_length(run):
    assert staged(run)("""
        playlist = scene_on(Layout.line(2), kind=Playlist)
        report([len(playlist), playlist.index, bool(playlist)])
        for _ in range(3):
            playlist.add(Ramp(playlist.layer()))
        playlist.activate(2)
        report([len(playlist), playlist.index])
        playlist.next()
        report(playlist.index)
        """) == [[0, None, True], [3, 2], 0]


def test_bad_input_is_named(run):
    said = staged(run)("""
        report(refusal(scene.tween, thing, "valeu", 1, 1))
        report(refusal(scene.tween, thing, "value", "high", 1))
        report(refusal(scene.tween, thing, "value", [], 1))
        report(refusal(scene.tween, thing, "value", 1, -1))
        report(refusal(scene.tween, thing, "value", 1, 1, "bounce"))
        report(refusal(scene.tween, thing, "value", 1, 1, then=3))
        report(refusal(scene.tween, thing, "color", "red", 1))
        report(refusal(scene.tween, thing, "spot", 3, 1))
        report(refusal(scene.tween, thing, "value", (1, 2), 1))
        thing.value = None
        report(refusal(scene.tween, thing, "value", 1, 1))
        report(refusal(scene.play, Ramp(scene.layer()), then=3))
        report(refusal(scene.play, Ramp))
        """)
    words = ["no 'valeu' to tween", "must be a number", "is empty", "at least 0", "ease_in"]
    words += ["must be a function", "not a color", "(x, y)", "must be a number"]
    words += ["value is None: set it", "must be a function", "an animation"]
    for message, expected in zip(said, words, strict=True):
        assert expected in message
