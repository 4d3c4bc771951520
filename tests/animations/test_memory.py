"""What happens as a board's memory runs short."""

import itertools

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
        monkeypatch.setattr(rotation, "_fits", lambda player, size: not is_short)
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


class FakeHeap:
    """It has `total` free bytes, of which each frame turns `garbage` into garbage."""

    def __init__(self, monkeypatch, total=170_000):
        self.total, self.in_use, self.garbage = total, 2000, 0
        monkeypatch.setattr(_memory, "gc", self)
        monkeypatch.setattr(_memory, "_heap", _memory.Heap())
        self.collector = _memory.Collector()

    def mem_alloc(self):
        return self.in_use + self.garbage

    def mem_free(self):
        return self.total - self.mem_alloc()

    def play(self, garbage, left_us=0):
        """The frames between the last two collections, of 200 frames."""
        collected_at = []
        for frame in range(200):
            self.garbage += garbage
            if any(self.collector.is_due(frame + 1, left_us) for _ in range(2)):  # two waits
                self.garbage = 0
                collected_at.append(frame)
        return min(later - earlier for earlier, later in itertools.pairwise(collected_at[-3:]))


@pytest.mark.parametrize(("garbage", "between"), [(0, 60), (100, 60), (4000, 7), (20_000, 1)])
def test_a_board_collects_before_its_garbage_fills_the_heap(garbage, between, monkeypatch):
    heap = FakeHeap(monkeypatch)
    heap.in_use = 93_072  # which leaves 40,000 bytes of the heap
    assert heap.play(garbage) == between


def test_it_collects_sooner_where_there_is_time_and_follows_a_change_of_pace(monkeypatch):
    heap = FakeHeap(monkeypatch)
    heap.in_use = 93_072
    assert [heap.play(1000), heap.play(1000, 12_000), heap.play(5000)] == [30, 10, 6]


@pytest.mark.parametrize(
    ("total", "in_use", "outside"),
    [
        (170_000, 100_000, 36_928),
        (170_000, 125_000, 0),
        (126_000, 70_000, 32_000),
        (2_000_000, 125_000, 1_735_856),
    ],
)
def test_the_heap_takes_more_only_when_garbage_has_no_room(total, in_use, outside, monkeypatch):
    heap = FakeHeap(monkeypatch, total)
    heap.in_use = in_use
    heap.play(1000)
    assert _memory._heap.outside == outside


class Huge(Effect):
    def prepare(self, at):
        raise MemoryError


@pytest.mark.parametrize("hungry", [Huge, Greedy], ids=["as it is prepared", "as it draws"])
def test_an_entry_that_never_fits_misses_its_turn_and_the_show_goes_on(hungry, clock, capsys):
    playlist = Playlist(Strip(8), fps=None)
    entries = [playlist.add(kind(playlist.layer()), seconds=1) for kind in (Fire, hungry, Fire)]
    played = []
    for _ in range(4):
        playlist.animate()
        played.append(entries.index(playlist.current_animation))
        clock.advance(1)
    assert played == [0, 2, 0, 2]
    said = capsys.readouterr().out
    assert said.index("is a cut") < said.index(f"turn. Too little memory for the {hungry.__name__}")


def test_a_playlist_in_which_nothing_fits_says_so():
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
