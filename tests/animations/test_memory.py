"""What happens as a board's memory runs short."""

from types import SimpleNamespace

import pytest

from animations import Effect, Playlist, Scene, _memory
from animations._compose import rotation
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
        monkeypatch.setattr(rotation, "_fits", lambda player, count: not is_short)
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


def collections(garbage, left_us, monkeypatch):
    """The frames, of 1,000, after which a heap that takes 20 ms to collect was collected."""
    frames, collected_at = [0], [0]
    heap = SimpleNamespace(
        collect=lambda: collected_at.append(frames[0]),
        mem_alloc=lambda: 50_000 + garbage * (frames[0] - collected_at[-1]),
        mem_free=lambda: 80_000,
    )
    monkeypatch.setattr(_memory, "gc", heap)
    timetable = _memory.Collector(SimpleNamespace(read=lambda: 20_000 * len(collected_at)))
    for frames[0] in range(1, 1000):
        timetable.tidy(left_us)
    return collected_at[2:]


@pytest.mark.parametrize(("garbage", "between"), [(100, 160), (4000, 4), (20_000, 1)])
def test_a_board_collects_before_its_garbage_fills_the_heap(garbage, between, monkeypatch):
    *_, before, last = collections(garbage, 25_000, monkeypatch)
    assert last - before == between


def test_it_does_not_collect_early_where_that_would_make_a_frame_late(monkeypatch):
    assert collections(20_000, 12_000, monkeypatch) == []


def test_an_entry_that_never_fits_misses_its_turn_and_the_show_goes_on(clock, capsys):
    class Huge(Effect):
        def prepare(self, at):
            raise MemoryError

    playlist = Playlist(Strip(8), fps=None)
    entries = [playlist.add(kind(playlist.layer()), seconds=1) for kind in (Fire, Huge, Fire)]
    played = []
    for _ in range(4):
        playlist.animate()
        played.append(entries.index(playlist.current_animation))
        clock.advance(1)
    assert played == [0, 2, 0, 2]
    assert "misses its turn. Too little memory for the Huge" in capsys.readouterr().out


def test_a_playlist_in_which_nothing_fits_says_so():
    class Huge(Effect):
        def prepare(self, at):
            raise MemoryError

    playlist = Playlist(Strip(8))
    for _ in range(2):
        playlist.add(Huge(playlist.layer()))
    with pytest.raises(MemoryError, match="the Huge of 8 pixels"):
        playlist.animate()


def test_with_no_room_for_two_pictures_the_formulas_are_kept(clock, capsys):
    class Crowded(Fire):
        def _acquire(self, whole=True):
            if whole and first._mapper:
                raise MemoryError
            super()._acquire(whole)

    playlist = Playlist(Strip(8), fps=None)
    first = playlist.add(Fire(playlist.layer()))
    playlist.add(Crowded(playlist.layer()))
    formula = first._renderer
    for _ in range(3):
        playlist.animate()
        playlist.next()
    assert capsys.readouterr().out.count("will stand still") == 1
    assert first._renderer is formula
