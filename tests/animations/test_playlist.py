from itertools import groupby

import numpy as np
import pytest
from adafruit_led_animation.animation.chase import Chase
from adafruit_led_animation.animation.solid import Solid
from adafruit_led_animation.animation.sparkle import Sparkle
from adafruit_led_animation.sequence import AnimationSequence

from animations import Layout, Playlist, Scene

from .support import BLACK, BLUE, GREEN, LAYOUTS, RED, Flat, Ramp, Strip, gap

GRADUAL = ["fade", "fade_through_black", "wipe", "dissolve", "iris"]


def colors(seconds=None, layout=None, entries=(RED, GREEN, BLUE), **options):
    layout = layout or Layout.line(1)
    options = {"transition": "cut", "easing": "linear", "seed": 1} | options
    playlist = Playlist(Strip(len(layout)), layout, None, **options)
    for color in entries:
        playlist.add(Flat(playlist.layer(), color=color, name=str(color)), seconds)
    return playlist


def seen(playlist):
    playlist.animate()
    return playlist.pixel_object.colors[0]


def part_way(clock, seconds, **options):
    """The frame at this time into a transition of a second, from red to green."""
    playlist = colors(**options)
    playlist.animate()
    playlist.next()
    clock.advance(seconds)
    playlist.animate()
    return playlist.pixel_object.shown


def test_entries_play_for_their_seconds_and_late_frames_add_no_drift(clock):
    playlist = colors(seconds=1)
    clock.play(playlist, 30.3, step=0.3)
    expected = [(RED, GREEN, BLUE)[step * 3 // 10 % 3] for step in range(102)]
    assert [tuple(frame[0]) for frame in playlist.pixel_object.frames] == expected
    assert playlist.cycle_count == 10


def test_an_entry_plays_for_its_cycles(clock):
    playlist = colors(entries=())
    ramp = playlist.add(Ramp(playlist.layer(), period=0.5), cycles=3)
    chase = playlist.add(Chase(playlist.layer(), 0.1, BLUE), cycles=2)
    clock.play(playlist, 1.45)
    assert playlist.current_animation is ramp
    clock.play(playlist, 0.1)
    assert playlist.current_animation is chase
    clock.play(playlist, 1.4)
    assert (playlist.current_animation, chase.cycle_count) == (ramp, 2)


def test_a_scene_and_a_sequence_are_entries(clock):
    playlist = colors(entries=())
    scene = Scene(playlist.layer())
    scene.add(Flat(scene.layer(), color=RED, period=1))
    playlist.add(scene, cycles=1)
    layer = playlist.layer()
    sequence = AnimationSequence(Solid(layer, GREEN), Solid(layer, BLUE), advance_interval=1)
    playlist.add(sequence, seconds=2)
    clock.play(playlist, 5.6)
    at_halves = [tuple(frame[0]) for frame in playlist.pixel_object.frames[50::100]]
    assert at_halves == [RED, GREEN, BLUE] * 2


def test_next_previous_and_activate(clock):
    playlist = colors()
    clock.advance(1000)
    assert seen(playlist) == RED
    for move, color in [
        (playlist.next, GREEN),
        (playlist.previous, RED),
        (playlist.previous, BLUE),
        (playlist.next, RED),
        (lambda: playlist.activate(2), BLUE),
        (lambda: playlist.activate(str(GREEN)), GREEN),
        (playlist.reset, RED),
    ]:
        move()
        assert seen(playlist) == color


def shuffled(seed, moves):
    playlist = colors(entries=[(red, 0, 0) for red in range(5)], shuffle=True, seed=seed)
    order = [seen(playlist)[0]]
    for move in moves:
        getattr(playlist, move)()
        order.append(seen(playlist)[0])
    return order


def test_a_shuffle_plays_each_once_a_round_and_none_twice_running():
    order = shuffled(1, ["next"] * 99)
    rounds = np.reshape(order, (20, 5))
    assert (np.sort(rounds) == range(5)).all()
    assert len(np.unique(rounds, axis=0)) > 10
    assert np.diff(order).all()
    assert order == shuffled(1, ["next"] * 99) != shuffled(2, ["next"] * 99)


def test_previous_retraces_a_shuffle():
    order = shuffled(1, ["next"] * 7 + ["previous"] * 7)
    assert order == order[::-1]


def test_freezing_holds_the_entry_and_the_transition(clock):
    playlist = colors(seconds=2, transition="fade")
    clock.play(playlist, 2.2, step=0.2)
    playlist.freeze()
    clock.advance(60)
    assert not playlist.animate()
    playlist.resume()
    assert seen(playlist) == (204, 51, 0)
    clock.advance(1.7)
    assert seen(playlist) == GREEN


@pytest.mark.parametrize("transition", GRADUAL)
@pytest.mark.parametrize("layout", [*LAYOUTS.values(), Layout.line(1)], ids=[*LAYOUTS, "one"])
def test_a_transition_goes_from_one_entry_to_the_other_with_no_jump(clock, transition, layout):
    playlist = colors(layout=layout, transition=transition)
    playlist.animate()
    playlist.next()
    clock.play(playlist, 1.01)
    frames = np.array(playlist.pixel_object.frames)
    assert (frames[1] == RED).all() and (frames[-1] == GREEN).all()
    assert gap(frames[1:], frames[:-1]) < 32


def test_each_transition_has_its_own_look_half_way(clock):
    def half(transition):
        return part_way(clock, 0.5, transition=transition, layout=Layout.line(101))

    assert (half("cut") == GREEN).all()
    assert gap(half("fade"), (127.5, 127.5, 0)) <= 0.5
    assert (half("fade_through_black") == BLACK).all()
    assert (half("wipe")[:40] == GREEN).all() and (half("wipe")[60:] == RED).all()
    assert (half("iris")[32:69] == GREEN).all() and (half("iris")[[0, 15, 85, 100]] == RED).all()
    changed = half("dissolve")[:, 1] > 127
    assert 35 < changed.sum() < 65 and np.diff(changed).sum() > 30


@pytest.mark.parametrize(
    ("easing", "done"),
    [("linear", 0.25), ("ease_in", 0.0625), ("ease_out", 0.4375), ("ease_in_out", 0.15625)],
)
def test_easing_shapes_the_pace(clock, easing, done):
    assert part_way(clock, 0.25, transition="fade", easing=easing)[0, 1] == round(255 * done)


def test_both_entries_move_during_a_transition(clock):
    playlist = colors(entries=(), transition="fade")
    playlist.add(Ramp(playlist.layer(), period=2), seconds=1)
    playlist.add(Ramp(playlist.layer(), period=1, palette=[BLACK, BLUE]))
    clock.play(playlist, 1.5, step=0.1)
    assert gap(seen(playlist), (255 * 0.75 / 2, 0, 255 * 0.5 / 2)) <= 1.5


def test_a_move_during_a_transition_makes_no_jump(clock):
    playlist = colors(transition="fade")
    playlist.animate()
    for move in (playlist.next, playlist.next, playlist.previous, playlist.previous):
        move()
        clock.play(playlist, 0.4)
    frames = np.array(playlist.pixel_object.frames)
    assert gap(frames[1:], frames[:-1]) <= 4


def test_an_entry_may_have_its_own_way_in():
    playlist = colors(entries=[RED], transition="fade")
    playlist.add(Solid(playlist.layer(), BLUE), transition="cut")
    playlist.animate()
    playlist.next()
    assert seen(playlist) == BLUE


def test_a_transition_of_no_time_is_a_cut(clock):
    assert (part_way(clock, 0, transition="wipe", transition_seconds=0) == GREEN).all()


def test_an_empty_playlist_is_dark_and_a_lone_entry_plays_on(clock):
    playlist = colors(entries=(), transition="fade_through_black")
    assert (seen(playlist), playlist.current_animation) == (BLACK, None)
    playlist.add(Flat(playlist.layer(), color=RED), seconds=0.1)
    clock.play(playlist, 1)
    assert (np.array(playlist.pixel_object.frames[1:]) == RED).all()


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda p: colors(transition="swirl"), "unknown transition 'swirl'.*dissolve"),
        (lambda p: colors(easing="swing"), "unknown easing 'swing'"),
        (lambda p: colors(transition_seconds=-1), "transition_seconds must be at least 0"),
        (lambda p: colors(seconds=0), "seconds must be at least"),
        (lambda p: colors(seconds=float("nan")), "seconds .* NaN"),
        (lambda p: colors(entries=()).next(), "the playlist is empty"),
        (lambda p: p.add(Flat(p.layer()), 1, cycles=1), "seconds or cycles, not both"),
        (lambda p: p.add(Flat(p.layer()), cycles=1.5), "cycles must be a whole number"),
        (lambda p: p.add(Sparkle(p.layer(), 1, RED), cycles=1), "Sparkle has no cycles"),
        (lambda p: p.add(Flat(p.current_animation.pixel_object)), "a layer of its own"),
        (lambda p: p.add(Flat(p.pixel_object)), r"give it playlist.layer\(\)"),
        (lambda p: p.activate(3), "index must be from 0 to 2"),
        (lambda p: p.activate("calm"), "unknown name 'calm'"),
    ],
)
def test_a_mistake_is_named(mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake(colors(layout=Layout.line(2)))


@pytest.mark.parametrize("transition", ["cut", "fade"])
@pytest.mark.parametrize("in_a_scene", [False, True])
@pytest.mark.parametrize("cycles", [1, 2])
def test_a_nested_playlist_leaves_on_its_last_entry(clock, transition, in_a_scene, cycles):
    strip = Strip(1)
    outer = Playlist(strip, transition=transition, transition_seconds=0.2)
    scene = Scene(outer.layer()) if in_a_scene else outer
    inner = Playlist(scene.layer(), transition="cut")
    for color in (RED, GREEN):
        inner.add(Flat(inner.layer(), color=color), seconds=0.5)
    if in_a_scene:
        scene.add(inner)
    outer.add(scene if in_a_scene else inner, cycles=cycles)
    outer.add(Flat(outer.layer(), color=BLUE), seconds=0.5)
    clock.play(outer, 2 * cycles + 0.9)
    strongest = [key for key, _ in groupby(int(frame[0].argmax()) for frame in strip.frames)]
    assert strongest == ([0, 1] * cycles + [2]) * 2
    assert inner.cycle_count == 2 * cycles
