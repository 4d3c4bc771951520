"""What happens as a board's memory runs short."""

import pytest

from animations import Effect, Playlist, Scene
from animations._base import memory
from animations.effects.fire import Fire
from animations.effects.meteors import Meteors

from .support import EFFECTS, LAYOUTS, Strip, repeatable


class Greedy(Effect):
    def paint(self, at, t):
        raise MemoryError


def test_the_error_names_the_effect_and_not_its_scene():
    scene = Scene(Strip(12))
    scene.add(Greedy(scene.layer(count=5)))
    with pytest.raises(MemoryError, match="Too little memory for the Greedy of 5 pixels"):
        scene.animate()


@pytest.mark.parametrize("kind", EFFECTS)
def test_an_entry_that_gave_up_its_memory_plays_the_same(kind, clock, monkeypatch):
    def played(is_short):
        monkeypatch.setattr(memory, "is_short", lambda count: is_short)
        pixels = Strip(len(LAYOUTS["badge"]))
        playlist = Playlist(pixels, LAYOUTS["badge"], transition="cut")
        playlist.add(kind(playlist.layer(), **repeatable(kind)), seconds=1)
        for _ in range(2):
            playlist.add(Fire(playlist.layer(), seed=1), seconds=1)
        frames = []
        for _ in range(14):
            playlist.animate()
            frames.append(list(pixels))
            clock.advance(0.3)
        return frames

    assert played(True) == played(False)


def test_with_no_room_for_two_the_entry_that_leaves_stands_still(clock):
    class Crowded(Effect):
        def paint(self, at, t):
            if fire._recipe:
                raise MemoryError
            return 0.0

    pixels = Strip(8)
    playlist = Playlist(pixels, easing="linear")
    fire = playlist.add(Fire(playlist.layer(), seed=1))
    playlist.add(Crowded(playlist.layer(), palette=[0]))
    playlist.animate()
    last = pixels.shown
    playlist.next()
    clock.advance(0.5)
    playlist.animate()
    assert last.max() > 100 and abs(pixels.shown - last / 2).max() <= 1


def test_with_no_room_for_a_still_picture_the_playlist_cuts(clock):
    class Crowded(Effect):
        def paint(self, at, t):
            if playlist._transition:
                raise MemoryError
            return 0.0

    pixels = Strip(8)
    playlist = Playlist(pixels)
    playlist.add(Fire(playlist.layer(), seed=1))
    playlist.add(Crowded(playlist.layer(), palette=[0x000009]))
    playlist.animate()
    playlist.next()
    clock.advance(0.1)
    playlist.animate()
    assert list(pixels) == [[0, 0, 9]] * 8


@pytest.mark.parametrize(("fps", "collections"), [(30, 1), (60, 0)])
def test_a_board_collects_as_it_waits_if_there_is_time(fps, collections, clock, monkeypatch):
    scene, calls = Scene(Strip(3), fps=fps), []
    scene.animate()
    monkeypatch.setattr(memory, "ON_BOARD", True)
    monkeypatch.setattr(memory.gc, "collect", lambda: calls.append(1))
    scene.wait()
    assert len(calls) == collections


@pytest.mark.parametrize("crowded_out", [0, 2])
def test_a_swarm_goes_on_without_a_thing_that_has_no_room(crowded_out, clock):
    class Crowded(Meteors):
        is_full = False

        def _spawn(self, shape, dice, slot, spare):
            if self.is_full and slot == crowded_out:
                refused.append(slot)
                raise MemoryError
            return super()._spawn(shape, dice, slot, spare)

    pixels, refused = Strip(200), []
    meteors = Crowded(pixels, seed=1)
    meteors.animate()
    meteors.is_full = True
    clock.play(meteors, 2 * meteors.period, step=0.1)
    assert refused and max(frame.max() for frame in pixels.frames[-5:]) > 50


def test_a_swarm_with_room_for_nothing_says_so(monkeypatch):
    monkeypatch.setattr(Meteors, "_spawn", lambda *_: Greedy.paint(None, None, 0))
    with pytest.raises(MemoryError, match="Too little memory for the Meteors"):
        Meteors(Strip(20)).animate()


def test_an_entry_that_finds_no_hole_gets_the_memory_of_the_idle_ones(clock):
    class Crowded(Fire):
        def _prepare(self, shape):
            if fire._own_recipe:
                raise MemoryError
            return super()._prepare(shape)

    pixels = Strip(8)
    playlist = Playlist(pixels, transition="cut")
    fire = playlist.add(Fire(playlist.layer(), seed=1))
    playlist.add(Crowded(playlist.layer(), color=0x0000FF, seed=1))
    playlist.activate("Crowded")
    playlist.animate()
    assert pixels.shown[:, 2].max() > 100 and not pixels.shown[:, 0].any()
