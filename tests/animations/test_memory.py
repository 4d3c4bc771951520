"""What happens as a board's memory runs short."""

from types import SimpleNamespace

import pytest

from animations import Effect, Playlist, Scene
from animations._compose import collector, rotation
from animations.effects.fire import Fire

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
        monkeypatch.setattr(rotation, "_fits", lambda player: not is_short)
        pixels = Strip(len(LAYOUTS["badge"]))
        playlist = Playlist(pixels, LAYOUTS["badge"], transition="cut")
        playlist.add(kind(playlist.layer(), **repeatable(kind)))
        for _ in range(2):
            playlist.add(Fire(playlist.layer(), seed=1))
        frames = []
        for frame in range(14):
            if frame % 3 == 2:
                playlist.next()
            playlist.animate()
            frames.append(list(pixels))
            clock.advance(0.3)
        return frames

    assert played(True) == played(False)


def test_with_no_room_for_two_the_entry_that_leaves_stands_still(clock, capsys):
    class Crowded(Effect):
        def prepare(self, at):
            if fire._renderer:
                raise MemoryError
            return 0.0

    pixels = Strip(8)
    playlist = Playlist(pixels, fps=None, easing="linear")
    fire = playlist.add(Fire(playlist.layer(), seed=1))
    fire._release()
    playlist.add(Crowded(playlist.layer(), palette=[0]))._release()
    playlist.animate()
    assert "memory is short" in capsys.readouterr().out
    last = pixels.shown
    playlist.next()
    playlist.animate()
    clock.advance(0.5)
    playlist.animate()
    assert last.max() > 100 and abs(pixels.shown - last / 2).max() <= 1


@pytest.mark.parametrize(("garbage", "between"), [(100, 160), (4000, 4), (20_000, 1)])
def test_a_board_collects_before_its_garbage_fills_the_heap(garbage, between, monkeypatch):
    frames, collected_at = [0], [0]
    heap = SimpleNamespace(
        collect=lambda: collected_at.append(frames[0]),
        mem_alloc=lambda: 50_000 + garbage * (frames[0] - collected_at[-1]),
        mem_free=lambda: 80_000,
    )
    monkeypatch.setattr(collector, "gc", heap)
    timetable = collector.Collector()
    for frames[0] in range(1, 1000):
        timetable.tidy()
    assert collected_at[-1] - collected_at[-2] == between
