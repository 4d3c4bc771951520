"""Runs a playlist's entries: whose turn it is, the change to the next, and their memory."""

from __future__ import annotations

import random
from collections import namedtuple

from .. import _checks as checks
from .._math import frames
from .._memory import collect, has_room, set_aside, unload
from ..layer import Layer
from .easing import Ease

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._math.frames_cpython import Frame

_HISTORY = 32  # how far back previous() can retrace a shuffle
_TO_PLAY, _TO_PLAY_A_PIXEL = 16_000, 20  # bytes, for the code and the pictures of two entries
_SET_ASIDE = 7800  # of those, in one piece: enough for the firmware's table of names to grow
_RESERVE = 2000  # the bytes that the entries leave for the program, in one piece

Entry = namedtuple("Entry", "player transition length_us cycles")


class Rotation:
    """Only the entries that are playing have pictures and colour tables.

    The others keep what is slow to make, such as formulas. If memory is too short for two pictures,
    the entry that leaves stands still. If it is too short for the formulas, see `on_demand`.
    """

    def __init__(self, stage: Any, seed: Any, name: str, seconds: float, easing: str) -> None:
        from .._build.entries import transition

        self.stage, self.name = stage, name
        self.seed = random.getrandbits(24) if seed is None else checks.whole("seed", seed)
        self.generator: Any = None
        self.ease = Ease(0, seconds, easing, "transition_seconds")
        self.transitions: dict[str, Any] = {"cut": None, "fade": _fade}
        self.entries: list[Entry] = []
        self.mixer: Any = None
        self.mixed: Any = None
        self.on_demand: Any = None  # that module, once it is needed
        self.is_one_at_a_time = self.is_warm = self.cycle_complete = False
        self.start_us = self.last_cycle = self.misses = 0
        # Preparing the entries would else leave no large hole for the first frame.
        can_spare = not isinstance(stage.pixel_object, Layer) and has_room(5 * _SET_ASIDE)
        self.spare = set_aside(_SET_ASIDE) if can_spare else None
        self.reserve: Any = None  # the program's, which is held until a new entry has drawn
        transition(self, name)
        self.reset()

    def reset(self) -> None:
        self.loaded: list[Entry] = []  # those that have all their memory
        self.entry: Any = None  # the one that is playing or coming in
        self.leaving: Any = None  # without one, a transition starts from the `still` frame
        self.transition: Any = None
        self.shown: Any = None  # the last frame
        self.still: Any = None
        self.rounds_left = 2  # which stands for any number
        self.unplayed: list[Entry] = []
        self.history: list[Entry] = []

    def add(self, animation: Any, seconds: Any, cycles: Any, name: Any) -> Any:
        """Prepare an entry, so that its errors come now and not in mid-show. Returns its player."""
        entry = _new_entry(self, animation, seconds, cycles, name)
        self.stage._prepare_to_blend(entry.player.layers)
        wanted = _TO_PLAY + _TO_PLAY_A_PIXEL * len(self.stage.layout)
        while not (self.on_demand or _fits(entry.player, wanted - len(self.spare or ""))):
            if self.spare:
                self.spare = None
            else:
                entry.player.release()
                self._go_on_demand()
        self.entries.append(entry)
        collect()
        return entry.player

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

    def move_on(self) -> bool:
        """Go to the next entry if it is due, and tell whether memory must be passed on."""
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
            self._drop_still()
        return entry not in self.loaded or len(self.loaded) > 1 + bool(self.leaving)

    def frame(self) -> tuple[Frame, bool]:
        """The next one, and whether a round has ended since the last."""
        stage, entry = self.stage, self.entry
        self._take_still()
        # These are read first, since a cycle's receiver may call next() while an entry is stepped.
        transition, leaving, done = self.transition, self.leaving, self.ease.at(stage._clock.read())
        if transition and not leaving:
            self.mixed.copy(self.still)
        entry.player.step(stage._interval_us)
        if leaving:
            leaving.player.step(stage._interval_us)
            self.mixed.copy(stage._blended(leaving.player.layers))
        if transition:
            transition(self.mixer, self.mixed, stage._blended(entry.player.layers), done)
        self.shown = self.mixed if transition else stage._blended(entry.player.layers)
        has_ended, self.cycle_complete = self.cycle_complete, False
        self.reserve, self.misses = None, 0
        return self.shown, has_ended

    def random(self) -> Any:
        """Its seeded random numbers, whose code only a shuffle or a dissolve loads."""
        from .._random import Random

        self.generator = self.generator or Random(self.seed)
        return self.generator

    def _shuffled(self) -> Entry:
        self.unplayed = self.unplayed or self.entries[:]
        choices = [entry for entry in self.unplayed if entry is not self.entry]
        if not choices:
            choices = [each for each in self.entries if each is not self.entry] or self.entries
        chosen = self.random().choice(choices)
        self.unplayed = [entry for entry in self.unplayed if entry is not chosen]
        return chosen

    def _switch_to(self, entry: Entry, late_us: int = 0) -> None:
        self.start_us = self.stage._clock.read() - late_us
        if entry is not self.entry:
            if self.shown:
                # During a transition, what leaves is the picture as it stands, so nothing jumps.
                self.leaving = (
                    self.entry if self.entry in self.loaded and not self.transition else None
                )
                if self.shown is not self.mixed:
                    self.mixed.copy(self.shown)
                self._drop_still()
                self.transition, self.shown = entry.transition, self.mixed
                self.ease.restart(self.start_us)
            self.entry = entry
            self.stage._restart(entry.player)
        if entry.cycles:
            self.last_cycle = entry.player.animation.cycle_count + entry.cycles

    def _take_still(self) -> None:
        if self.transition and not (self.leaving or self.still):
            self.still = frames.Frame(self.mixed.count)
            self.still.copy(self.mixed)

    def _drop_still(self) -> None:
        if self.still:
            frames.recycle(self.still.pixels)
            self.still = None

    def load(self) -> None:
        """Pass the memory from the entries that have ended to the one that begins."""
        entry, on_demand = self.entry, self.on_demand
        if self.is_one_at_a_time:
            self.leaving = None
        for each in self.loaded[:]:
            if each is not entry and each is not self.leaving:
                each.player.release(bool(on_demand))
                self.loaded.remove(each)
        if entry in self.loaded:
            return
        if not self.mixed:
            unload()
            self.mixed = frames.Frame(len(self.stage.layout))
            self.stage._write(self.mixed)  # loads the strip's code
        if on_demand:
            self.mixer = None
            on_demand.clear()
            self.reserve = set_aside(_RESERVE)  # it has nothing more to give up for that
            entry.player.acquire(False)
            unload()
        else:
            for each in () if self.is_warm else self.entries:
                each.player.acquire()  # loads its code now, and not in mid-show
                each.player.release(False)
            self.spare, self.is_warm = None, True
            self.reserve = bytearray(_RESERVE)
        entry.player.acquire()
        if not self.mixer:
            from .._math import mixer

            self.mixer = mixer.Mixer(self.mixed.count)
        if on_demand:  # the time that preparing took is no part of its turn
            self._switch_to(entry)
            self.stage._restart(entry.player)
            self.ease.restart(self.start_us)
        self.loaded.append(entry)

    def make_room(self, error: MemoryError) -> None:
        """Give something up for lack of memory, so that the frame can be tried again."""
        self.reserve = None
        for each in [self.entry] if self.shown else self.entries:
            each.player.release(bool(self.on_demand))
        self.loaded = [each for each in self.loaded if each is not self.entry]
        if self.spare:
            self.spare = None
        elif self.on_demand and self.transition:
            self.transition = None  # its still picture is then freed
            print("Playlist: memory is short, so this transition is a cut.")
        elif self.on_demand:
            self.misses += 1
            if self.misses >= len(self.entries):
                raise error
            print("Playlist: an entry misses its turn.", error)
            self.advance()
        elif self.leaving:
            self.is_one_at_a_time = True
            print("Playlist: memory is short, so an entry will stand still as it leaves.")
        else:
            self._go_on_demand()

    def _go_on_demand(self) -> None:
        for entry in self.entries:
            entry.player.release()
        collect()
        from . import on_demand

        on_demand.begin(len(self.stage.layout))
        self.on_demand, self.is_one_at_a_time, self.loaded = on_demand, True, []


def _fade(mixer: Any, old: Frame, new: Frame, done: float) -> None:
    mixer.mix(old, new, round(done * 255))


def _fits(player: Any, size: int) -> bool:
    """Prepare it, and tell whether that leaves so many bytes."""
    try:
        player.acquire(False)
    except MemoryError:
        return False
    return has_room(size)


def _new_entry(*arguments: Any) -> Entry:
    """A function of its own, so that a board can unload that module as it builds a formula."""
    from .._build.entries import new_entry

    return Entry(*new_entry(*arguments))
