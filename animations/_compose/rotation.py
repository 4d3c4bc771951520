"""Runs a playlist's entries: whose turn it is, the change to the next, and their memory."""

from __future__ import annotations

import gc
import random

from .. import _checks as checks
from .._math import ON_BOARD, frames
from .._paced import unload
from .._random import Random
from .easing import Ease

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._math.frames_cpython import Frame

_HISTORY = 32  # how far back previous() can retrace a shuffle
_RESERVE = 16_000  # the bytes that the entries leave free, while the code that makes them is loaded
# A block of this size is held while small objects are made, so that those fill the heap's small
# holes. The firmware's table of names can grow by nearly so much, in one piece.
_LARGE_BLOCK = 8000
_SET_UP = "_build.layers", "_build.pixels", "_build.maps", "_layouts.makers", "_fonts"
_FORMULAS = "_build.algebra", "_build.sources", "_layouts.geometry", "_math.convert"
_NAMES = (
    "cut fade fade_through_black wipe dissolve iris clock wipe_left wipe_right wipe_up wipe_down "
    + "push_left push_right push_up push_down"
)


class Entry:
    def __init__(self, player: Any, seconds: Any, cycles: Any, transition: Any) -> None:
        self.player, self.transition = player, transition
        self.length_us = None if seconds is None else checks.microseconds("seconds", seconds, 0.001)
        self.cycles = None if cycles is None else checks.whole("cycles", cycles, 1)
        if cycles and seconds:
            raise ValueError("give an entry seconds or cycles, not both")
        if cycles and not player.counts_cycles():
            kind = type(player.animation).__name__
            raise ValueError(f"this {kind} has no cycles: give it seconds")


class Rotation:
    """Only the entries that are playing have pictures and colour tables.

    The others keep what is slow to make, such as formulas. If memory is too short for that, each
    is made *on demand*, and the one that leaves does so as a still picture.
    """

    def __init__(self, stage: Any, seed: Any, name: str, seconds: float, easing: str) -> None:
        self.stage, self.name = stage, name
        self.random = Random(random.getrandbits(24) if seed is None else checks.whole("seed", seed))
        self.ease = Ease(0, seconds, easing, "transition_seconds")
        self.transitions: dict[str, Any] = {"cut": None, "fade": _fade}
        self.entries: list[Entry] = []
        self.mixer: Any = None
        self.is_on_demand = self.cycle_complete = False
        self.start_us = self.last_cycle = 0
        self.still, self.mixed = (frames.Frame(len(stage.layout)) for _ in range(2))
        self._transition(name)
        self.reset()

    def reset(self) -> None:
        self.loaded: list[Entry] = []  # those that have all their memory
        self.entry: Any = None  # the one that is playing or coming in
        self.leaving: Any = None  # without one, a transition starts from the `still` frame
        self.transition: Any = None
        self.shown: Any = None  # the last frame
        self.rounds_left = 2  # which stands for any number
        self.unplayed: list[Entry] = []
        self.history: list[Entry] = []

    def add(self, animation: Any, seconds: Any, cycles: Any, name: Any) -> Any:
        """Prepare an entry, so that its errors come now and not in mid-show. Returns its player."""
        from .._build.layers import new_player

        taken = [layer for entry in self.entries for layer in entry.player.layers]
        player = new_player(
            self.stage, animation, [e for e in self.stage._layers if e not in taken]
        )
        entry = Entry(player, seconds, cycles, self._transition(name or self.name))
        if not player.layers or any(layer in taken for layer in player.layers):
            raise ValueError("each entry needs a layer of its own: give it a new playlist.layer()")
        self.stage._prepare_to_blend(player.layers)
        if not (self.is_on_demand or _fits(player)):
            player.release()
            self._go_on_demand()
        if self.is_on_demand:
            player.acquire(False)
            player.release()
        self.entries.append(entry)
        unload(())
        return player

    def current(self) -> Entry:
        if not self.entries:
            raise ValueError("the playlist is empty: add() an animation first")
        if not self.entry:
            self._switch_to(self._shuffled() if self.stage.shuffle else self.entries[0])
        return self.entry

    def advance(self, late_us: int | None = None) -> None:
        """`late_us` is given when it moves on by itself."""
        entry, entries, shuffle = self.current(), self.entries, self.stage.shuffle
        if not self.unplayed if shuffle else entry is entries[-1]:
            self.cycle_complete = self.cycle_complete or self.rounds_left > 0
            if late_us is not None and self.rounds_left < 2:  # its first entry would flash
                self.rounds_left = 0
                return
        self.history = self.history[1 - _HISTORY :] + [entry]
        following = entries[(entries.index(entry) + 1) % len(entries)]
        self._switch_to(self._shuffled() if shuffle else following, late_us or 0)

    def previous(self) -> None:
        before = self.entries[self.entries.index(self.current()) - 1]
        self._switch_to(self.history.pop() if self.stage.shuffle and self.history else before)

    def activate(self, index: Any) -> None:
        before = self.current()
        if isinstance(index, str):
            names = [getattr(entry.player.animation, "name", None) for entry in self.entries]
            index = names.index(checks.choice("name", index, [name for name in names if name]))
        entry = self.entries[checks.whole("index", index, 0, len(self.entries) - 1)]
        self.history = self.history[1 - _HISTORY :] + [before]
        self._switch_to(entry)

    def _end_with_this_cycle(self) -> None:
        self.rounds_left = min(self.rounds_left, 1)

    def frame(self) -> tuple[Frame, bool]:
        """The next one, and whether a round has ended since the last."""
        stage, entry = self.stage, self.current()
        if entry.length_us is not None:
            late_us = stage._clock.read() - self.start_us - entry.length_us
            if late_us >= 0:
                # The next one counts from when it was due, unless the program has stalled.
                self.advance(late_us if late_us < entry.length_us else 0)
        elif entry.cycles and entry.player.animation.cycle_count >= self.last_cycle:
            self.advance(0)
        entry, animation = self.entry, self.entry.player.animation
        is_last = entry.cycles and animation.cycle_count + 1 >= self.last_cycle
        if is_last and len(self.entries) > 1 and hasattr(animation, "_end_with_this_cycle"):
            animation._end_with_this_cycle()
        if self.ease.at(stage._clock.read()) == 1 or not self.transition:
            self.transition = self.leaving = None
        if entry not in self.loaded or len(self.loaded) > 1 + bool(self.leaving):
            self._load()
        # These are read first, since a cycle's receiver may call next() while an entry is stepped.
        transition, leaving, done = self.transition, self.leaving, self.ease.at(stage._clock.read())
        entry.player.step(stage._interval_us)
        if leaving:
            leaving.player.step(stage._interval_us)
        if transition:
            self.mixed.copy(stage._blended(leaving.player.layers) if leaving else self.still)
            transition(self.mixer, self.mixed, stage._blended(entry.player.layers), done)
        self.shown = self.mixed if transition else stage._blended(entry.player.layers)
        has_ended, self.cycle_complete = self.cycle_complete, False
        return self.shown, has_ended

    def _transition(self, name: str) -> Any:
        """It is worked out ahead, so that its first frame is not late."""
        if checks.choice("transition", name, _NAMES.split()) not in self.transitions:
            from . import transitions

            self.transitions[name] = transitions.make(name, self.stage.layout, self.random)
        return self.transitions[name]

    def _shuffled(self) -> Entry:
        self.unplayed = self.unplayed or self.entries[:]
        choices = [entry for entry in self.unplayed if entry is not self.entry]
        if not choices:
            choices = [each for each in self.entries if each is not self.entry] or self.entries
        chosen = self.random.choice(choices)
        self.unplayed = [entry for entry in self.unplayed if entry is not chosen]
        return chosen

    def _switch_to(self, entry: Entry, late_us: int = 0) -> None:
        self.start_us = self.stage._clock.read() - late_us
        if entry is not self.entry:
            if self.shown:
                # During a transition, what leaves is the picture as it stands, so nothing jumps.
                self.leaving = None if self.transition else self.entry
                self.still.copy(self.shown)
                self.transition, self.shown = entry.transition, self.still
                self.ease.restart(self.start_us)
            self.entry = entry
            self.stage._restart(entry.player)
        if entry.cycles:
            self.last_cycle = entry.player.animation.cycle_count + entry.cycles

    def _load(self) -> None:
        """Pass the memory from the entries that have ended to the one that begins."""
        entry, is_first = self.entry, not self.mixer
        if is_first:
            unload(_SET_UP + _FORMULAS)
            from .._math import mixer

            self.mixer = mixer.Mixer(len(self.stage.layout))
        if not self.is_on_demand:
            playing = [each for each in (entry, self.leaving) if each]
            self._release([each for each in self.loaded if each not in playing])
            try:
                for each in self.entries if is_first else ():
                    each.player.acquire()  # its code is loaded now, and not in mid-show
                    each.player.release(False)
                entry.player.acquire()
                self.loaded = playing
                return
            except MemoryError:
                self._go_on_demand()
        self._release(self.loaded)
        unload(("_canvas", "_steps", "_lettering", "_layouts.lattice"))
        entry.player.acquire(False)
        unload(_FORMULAS)
        entry.player.acquire()
        self.loaded, self.leaving, self.start_us = [entry], None, self.stage._clock.read()
        self.stage._restart(entry.player)
        self.ease.restart(self.start_us)

    def _release(self, entries: list[Entry]) -> None:
        for entry in entries:
            entry.player.release(self.is_on_demand)

    def _go_on_demand(self) -> None:
        self.is_on_demand, self.loaded, self.leaving = True, [], None
        self._release(self.entries)
        gc.collect()
        for count in frames.TABLE_SIZE, len(self.stage.layout):  # each entry has these in its turn
            frames.recycle(frames.Frame(count).pixels)
        print("Playlist: memory is short, so each entry will be prepared when its turn comes.")


def _fade(mixer: Any, old: Frame, new: Frame, done: float) -> None:
    mixer.mix(old, new, round(done * 255))


def _fits(player: Any) -> bool:
    """Prepare it, and tell whether that leaves the reserve."""
    if not ON_BOARD:
        player.acquire(False)
        return True
    try:
        gc.collect()
        held = bytearray(_LARGE_BLOCK)
        player.acquire(False)
        gc.collect()
        return bool(gc.mem_free() + len(held) >= _RESERVE)  # type: ignore[attr-defined]
    except MemoryError:
        return False
