"""A playlist's entries: whose turn it is, the change from one to the next, and their memory."""

from __future__ import annotations

import gc
import random

from .. import _checks as checks
from .._math import ON_BOARD
from .._paced import unload
from .._random import Random
from .transitions import Changeover

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._math.frames_cpython import Frame

_HISTORY = 32  # how far back previous() can retrace a shuffle
_RESERVE = 12_000  # the bytes that the entries leave for the rest of the program


def has_reserve() -> bool:
    if not ON_BOARD:
        return True
    gc.collect()
    return bool(gc.mem_free() >= _RESERVE)  # type: ignore[attr-defined]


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
    """Only the entries that are playing have pictures and colour tables. The others keep what is
    slow to make, such as formulas, unless memory is short. Then they are made *on demand*.
    """

    def __init__(self, stage: Any, seed: Any, transition: str, seconds: float, easing: str) -> None:
        self._stage = stage
        self._entries: list[Entry] = []
        self._random = Random(
            random.getrandbits(24) if seed is None else checks.whole("seed", seed)
        )
        self._changeover = Changeover(stage.layout, self._random, seconds, easing)
        self._transition = self._changeover.transition(transition)
        self._is_on_demand = self._has_loaded = False
        self._loaded: list[Entry] = []  # those that have all their memory
        self._start_us = self._last_cycle = 0
        self._is_done = False
        self.reset()

    def reset(self) -> None:
        self._current: Entry | None = None
        self._leaving: Entry | None = None
        self._has_drawn = False
        self._rounds_left = 2  # which stands for any number
        self._unplayed: list[Entry] = []
        self._history: list[Entry] = []
        self._changeover.stop()

    def add(self, animation: Any, seconds: Any, cycles: Any, name: Any) -> Any:
        """Returns its player."""
        from .._build.parts import new_player

        taken = [layer for entry in self._entries for layer in entry.player.layers]
        free = [layer for layer in self._stage._layers if layer not in taken]
        player = new_player(self._stage, animation, free)
        transition = self._transition if name is None else self._changeover.transition(name)
        entry = Entry(player, seconds, cycles, transition)
        if not player.layers or any(layer in taken for layer in player.layers):
            raise ValueError("each entry needs a layer of its own: give it a new playlist.layer()")
        self._stage._prepare_to_blend(player.layers)
        self._entries.append(entry)
        if self._has_loaded:
            self._changeover.acquire()
        try:
            self._prepare(entry)
        except Exception:
            self._entries.pop()
            raise
        return player

    def acquire(self) -> None:
        for entry in () if self._is_on_demand else self._entries:
            entry.player.acquire(False)

    def current(self) -> Entry:
        if self._current:
            return self._current
        if not self._entries:
            raise ValueError("the playlist is empty: add() an animation first")
        first = self._shuffled() if self._stage.shuffle else self._entries[0]
        self._switch_to(first, self._stage._clock.read())
        return first

    def playing(self) -> list[Any]:
        return [entry.player for entry in (self._current, self._leaving) if entry]

    def advance(self, start_us: int, by_itself: bool = False) -> None:
        current, entries, shuffle = self.current(), self._entries, self._stage.shuffle
        round_is_over = not self._unplayed if shuffle else current is entries[-1]
        if round_is_over:
            self._is_done = self._is_done or self._rounds_left > 0
            if by_itself and self._rounds_left < 2:  # its first entry would flash as it leaves
                self._rounds_left = 0
                return
        self._history = self._history[1 - _HISTORY :] + [current]
        index = (entries.index(current) + 1) % len(entries)
        self._switch_to(self._shuffled() if shuffle else entries[index], start_us)

    def go_back(self) -> None:
        before = self._entries[self._entries.index(self.current()) - 1]
        retraces = self._stage.shuffle and self._history
        self._switch_to(self._history.pop() if retraces else before, self._stage._clock.read())

    def go_to(self, index: Any) -> None:
        current = self.current()
        if isinstance(index, str):
            names = [getattr(entry.player.animation, "name", None) for entry in self._entries]
            index = names.index(checks.choice("name", index, [name for name in names if name]))
        entry = self._entries[checks.whole("index", index, 0, len(self._entries) - 1)]
        self._history = self._history[1 - _HISTORY :] + [current]
        self._switch_to(entry, self._stage._clock.read())

    def end_with_this_round(self) -> None:
        self._rounds_left = min(self._rounds_left, 1)

    def take_round(self) -> bool:
        """Whether a round has ended since the last call."""
        is_done, self._is_done = self._is_done, False
        return is_done

    def next_frame(self) -> Frame:
        stage, changeover = self._stage, self._changeover
        self._move_on_if_due()
        entry, done = self.current(), changeover.progress(stage._clock.read())
        self._leaving = self._leaving if done < 1 else None
        if entry not in self._loaded or len(self._loaded) > 1 + bool(self._leaving):
            self._load()
            done = changeover.progress(stage._clock.read())
        # It is read first, since a cycle's receiver may call next() while an entry is stepped.
        leaving = self._leaving
        entry.player.step(stage._interval_us)
        self._has_drawn = True
        if done == 1:
            return stage._blended(entry.player.layers)
        if leaving:
            leaving.player.step(stage._interval_us)
        changeover.set_old(stage._blended(leaving.player.layers) if leaving else None)
        return changeover.mix(stage._blended(entry.player.layers), done)

    def _move_on_if_due(self) -> None:
        entry, now = self.current(), self._stage._clock.read()
        if entry.length_us is not None:
            late_us = now - self._start_us - entry.length_us
            if late_us >= 0:
                # The next one counts from when it was due, unless the program has stalled.
                self.advance(now - late_us if late_us < entry.length_us else now, True)
        elif entry.cycles and entry.player.animation.cycle_count >= self._last_cycle:
            self.advance(now, True)
        entry = self.current()
        animation = entry.player.animation
        is_last_cycle = entry.cycles and animation.cycle_count + 1 >= self._last_cycle
        if is_last_cycle and len(self._entries) > 1 and hasattr(animation, "_end_with_this_cycle"):
            animation._end_with_this_cycle()

    def _shuffled(self) -> Entry:
        self._unplayed = self._unplayed or self._entries[:]
        choices = [entry for entry in self._unplayed if entry is not self._current]
        if not choices:
            choices = [e for e in self._entries if e is not self._current] or self._entries
        chosen = self._random.choice(choices)
        self._unplayed = [entry for entry in self._unplayed if entry is not chosen]
        return chosen

    def _switch_to(self, entry: Entry, start_us: int) -> None:
        changeover = self._changeover
        if entry is not self._current:
            if self._has_drawn:
                if changeover.has_mixed():  # its last frame is what leaves, so nothing jumps
                    self._leaving = None
                    changeover.hold()
                elif not changeover.is_running():
                    self._leaving = self._current
                if entry is self._leaving:  # it is back before a frame was drawn
                    self._hold_leaving()
                changeover.start(entry.transition, start_us)
            self._current = entry
            self._stage._restart(entry.player)
        self._start_us = start_us
        if entry.cycles:
            self._last_cycle = entry.player.animation.cycle_count + entry.cycles

    def _hold_leaving(self) -> None:
        """The entry that leaves does so as a still picture."""
        if self._leaving:
            self._changeover.hold(self._stage._blended(self._leaving.player.layers))
            self._leaving = None

    def _prepare(self, entry: Entry) -> None:
        """Its errors and its imports come now, and not in mid-show."""
        if not self._is_on_demand:
            try:
                entry.player.acquire(False)
                if has_reserve():
                    return
            except MemoryError:
                pass
            self._go_on_demand()
        entry.player.acquire(False)
        entry.player.release()

    def _load(self) -> None:
        """Pass the memory from the entries that have ended to the one that begins."""
        entry = self.current()
        if not self._has_loaded:
            unload(("_build.algebra", "_build.sources", "_layouts.geometry", "_math.convert"))
            self._changeover.acquire()
        if not self._is_on_demand:
            self._release_all_but(entry, self._leaving)
            try:
                for other in () if self._has_loaded else self._entries:
                    other.player.acquire()  # its code is loaded now, and not in mid-show
                    other.player.release(False)
                self._has_loaded = True
                entry.player.acquire()
                self._loaded = [each for each in (entry, self._leaving) if each]
                return
            except MemoryError:
                self._go_on_demand()
        self._has_loaded = True
        self._hold_leaving()
        self._release_all_but()
        gc.collect()  # what is made next then fills small holes, and spares the large ones
        entry.player.acquire()
        self._loaded, self._start_us = [entry], self._stage._clock.read()
        self._stage._restart(entry.player)
        self._changeover.postpone(self._start_us)

    def _release_all_but(self, *playing: Any) -> None:
        for entry in self._loaded:
            if entry not in playing:
                entry.player.release(self._is_on_demand)
        self._loaded = []

    def _go_on_demand(self) -> None:
        self._hold_leaving()
        self._is_on_demand, self._loaded = True, self._entries
        self._release_all_but()
        print("Playlist: memory is short, so each entry will be prepared when its turn comes.")
