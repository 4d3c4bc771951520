"""Animations in turn, with a transition from each to the next."""

from __future__ import annotations

from ._base import checks, memory
from ._base.dice import Dice, seed_or_any
from ._base.easing import EASINGS
from ._base.paced import end_with_this_cycle
from ._kit import Mixer, blank
from ._stage import transitions
from ._stage.stage import Stage

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, TypeVar

    from ._kit import Array
    from ._stage.player import Player
    from .layout import Layout

    AnyAnimation = TypeVar("AnyAnimation")

_TRANSITIONS = ("cut", "fade", "fade_through_black", "wipe", "dissolve", "iris")
_HISTORY = 32  # how far back previous() can retrace a shuffle


class _Entry:
    def __init__(
        self,
        player: Player,
        length_us: int | None,
        cycles: int | None,
        transition: str | None,
    ) -> None:
        self.player, self.transition = player, transition
        self.length_us, self.cycles = length_us, cycles
        self.last_cycle = 0


class Playlist(Stage):
    """Plays its entries one after another, and then starts again.

        playlist = Playlist(pixels, transition="wipe")
        playlist.add(Fire(playlist.layer()), seconds=10)
        playlist.add(Comet(playlist.layer(), 0.02, BLUE), cycles=3)

    Both entries keep moving during a transition. With `shuffle`, each round has a new order.
    """

    def __init__(
        self,
        pixel_object: Any,
        layout: Layout | None = None,
        fps: float | None = 60,
        *,
        transition: str = "fade",
        transition_seconds: float = 1.0,
        easing: str = "ease_in_out",
        shuffle: bool = False,
        seed: int | None = None,
        name: str | None = None,
    ) -> None:
        super().__init__(pixel_object, layout, fps, name)
        self._dice = Dice(seed_or_any(seed))
        self._transitions: dict[str, Any] = {}
        self._tools: tuple[Mixer, Array] | None = None
        self._usual_transition = self._prepared(transition)
        self._transition_us = checks.microseconds("transition_seconds", transition_seconds)
        self._ease = EASINGS[checks.choice("easing", easing, EASINGS)]
        self.shuffle = shuffle
        self._entries: list[_Entry] = []
        self._current: _Entry | None = None
        self._began_us = 0
        self.reset()

    @property
    def current_animation(self) -> Any:
        """The animation that is playing or coming in. None in an empty playlist."""
        return self._playing().player.animation if self._entries else None

    def add(
        self,
        animation: AnyAnimation,
        seconds: float | None = None,
        *,
        cycles: int | None = None,
        transition: str | None = None,
    ) -> AnyAnimation:
        """Append an animation that draws on a layer of its own, and return it.

            playlist.add(Fire(playlist.layer()), seconds=10, transition="iris")

        It plays for `seconds` or for `cycles`, counted from when it starts to come in; with
        neither, until `next()`. `transition` is its own way in, in place of the playlist's.
        """
        length_us = None if seconds is None else checks.microseconds("seconds", seconds, 0.001)
        if transition is not None:
            self._prepared(transition)
        player = self._player_for(animation)
        if cycles is not None:
            cycles = checks.whole("cycles", cycles, 1)
            if seconds is not None:
                raise ValueError("give an entry seconds or cycles, not both")
            if not player.counts_cycles():
                raise ValueError(f"this {type(animation).__name__} has no cycles: give it seconds")
        taken = [surface for each in self._players for surface in each.surfaces]
        # A wrapper of the user's own hides its layer, which must then be one that is still free.
        player.surfaces = player.surfaces or [each for each in self._surfaces if each not in taken]
        if not player.surfaces or any(surface in taken for surface in player.surfaces):
            raise ValueError("each entry needs a layer of its own: give it a new playlist.layer()")
        # What stays for good is made now, or it would split the holes that buffers need.
        if len(player.surfaces) > 1 or not player.surfaces[0].is_plain():
            self._composer()
        self._make_room()
        try:
            player.warm_up()
        except MemoryError:  # enough may be free, but in pieces
            self._rest_the_idle()
            player.rest()
            player.warm_up()
        self._entries.append(_Entry(player, length_us, cycles, transition))
        self._players.append(player)
        self._make_room()
        return animation

    def next(self) -> None:
        """Move on to the next entry."""
        self._advance(self._clock.read())

    def previous(self) -> None:
        """Go back to the entry before; in a shuffle, to the one that played before."""
        index = self._entries.index(self._playing())
        entry = self._history.pop() if self.shuffle and self._history else self._entries[index - 1]
        self._switch_to(entry, self._clock.read())

    def activate(self, index: int | str) -> None:
        """Go to an entry by its number or its animation's name: `playlist.activate("calm")`."""
        self._remember(self._playing())
        if isinstance(index, str):
            names = [getattr(player.animation, "name", None) for player in self._players]
            index = names.index(checks.choice("name", index, [name for name in names if name]))
        entry = self._entries[checks.whole("index", index, 0, len(self._entries) - 1)]
        self._switch_to(entry, self._clock.read())

    def draw(self) -> None:
        if not self._entries:
            self._write(self._blended([]))
            return
        entry = self._playing()
        now = self._clock.read()
        if entry.length_us is not None:
            late_us = now - self._began_us - entry.length_us
            if late_us >= 0:
                # The next one counts from when it was due, unless the program has stalled.
                self._advance(now - late_us if late_us < entry.length_us else now, True)
        elif entry.cycles and entry.player.animation.cycle_count >= entry.last_cycle:
            self._advance(now, True)
        entry = self._playing()
        if entry.cycles and len(self._entries) > 1:
            animation = entry.player.animation
            if animation.cycle_count + 1 >= entry.last_cycle:
                end_with_this_cycle(animation)
        self._write(self._frame_that_fits(now))
        self._has_drawn = True

    def freeze(self) -> None:
        """Stop the picture, and the time that the entry and its transition have left."""
        super().freeze()
        for entry in (self._current, self._leaving):
            if entry:
                entry.player.freeze()

    def resume(self) -> None:
        """Go on from where `freeze()` stopped."""
        super().resume()
        for player in self._players:
            player.resume()

    def reset(self) -> None:
        """Go back to the first entry, with no transition."""
        self._current = None
        self._leaving: _Entry | None = None
        self._transition: Any = None
        self._has_drawn = False
        self._rounds_left = 2  # which stands for any number
        self._mixed: Array = None  # the last frame of the transition that is under way
        self._still: Array = None  # stands in for the entry that leaves
        self._unplayed: list[_Entry] = []
        self._history: list[_Entry] = []

    def _prepared(self, transition: str) -> str:
        """Work a transition out ahead, so that its first frame is not late."""
        if checks.choice("transition", transition, _TRANSITIONS) not in self._transitions:
            made = transition != "cut" and transitions.make(
                transition, self._layout, self._dice, self._setting.width
            )
            self._transitions[transition] = made
            if made:
                self._transition_tools()  # before garbage has split a board's free memory
        return transition

    def _transition_tools(self) -> tuple[Mixer, Array]:
        size = self._setting.width * len(self._layout)
        self._tools = self._tools or (Mixer(size), blank(size))
        return self._tools

    def _rest(self) -> None:
        super()._rest()
        self._tools = None

    def _make_room(self) -> None:
        """Where memory is short, the entries that are not playing give theirs up."""
        if memory.is_short(len(self._layout)):
            self._rest_the_idle()

    def _rest_the_idle(self) -> None:
        for entry in self._entries:
            if entry is not self._current and entry is not self._leaving:
                entry.player.rest()

    def _frame_that_fits(self, now: int) -> Array:
        for _ in range(2):
            try:
                return self._next_frame(now)
            except MemoryError:
                self._do_with_less()
        return self._next_frame(now)

    def _do_with_less(self) -> None:
        """With no room for two entries, one leaves as a still picture, or failing that at once."""
        surfaces = self._leaving.player.surfaces if self._leaving else []
        if len(surfaces) == 1 and surfaces[0].is_plain():
            self._still = surfaces[0].picture()
        else:
            self._transition = self._tools = self._still = self._mixed = None
        self._leaving = None
        for player in self._players:
            player.rest()

    def _playing(self) -> _Entry:
        if self._current is not None:
            return self._current
        if not self._entries:
            raise ValueError("the playlist is empty: add() an animation first")
        first = self._shuffled() if self.shuffle else self._entries[0]
        self._switch_to(first, self._clock.read())
        return first

    def _end_with_this_cycle(self) -> None:
        self._rounds_left = min(self._rounds_left, 1)

    def _advance(self, began_us: int, by_itself: bool = False) -> None:
        current = self._playing()
        round_is_over = not self._unplayed if self.shuffle else current is self._entries[-1]
        if round_is_over:
            if self._rounds_left:
                self.cycle_complete = True
            if by_itself and self._rounds_left < 2:  # its first entry would flash as it leaves
                self._rounds_left = 0
                return
        self._remember(current)
        if self.shuffle:
            following = self._shuffled()
        else:
            following = self._entries[0 if round_is_over else self._entries.index(current) + 1]
        self._switch_to(following, began_us)

    def _shuffled(self) -> _Entry:
        self._unplayed = self._unplayed or self._entries[:]
        choices = [entry for entry in self._unplayed if entry is not self._current]
        if not choices:
            choices = [e for e in self._entries if e is not self._current] or self._entries
        chosen = choices[self._dice.below(len(choices))]
        self._unplayed = [e for e in self._unplayed if e is not chosen]
        return chosen

    def _remember(self, entry: _Entry) -> None:
        self._history = self._history[1 - _HISTORY :] + [entry]

    def _switch_to(self, entry: _Entry, began_us: int) -> None:
        if entry is not self._current:
            if self._has_drawn:
                if self._mixed is not None:  # its last frame is what leaves, so nothing jumps
                    self._leaving, self._still, self._tools = None, self._mixed, None
                elif not self._transition:
                    self._leaving = self._current
                elif entry is self._leaving:  # back again, before a frame was drawn
                    self._leaving, self._still = None, self._blended(entry.player.surfaces).copy()
                self._transition = self._transitions[entry.transition or self._usual_transition]
                self._transition_began_us = began_us
            self._current = entry
            self._make_room()
            self._restart(entry.player)
        self._began_us = began_us
        if entry.cycles:
            entry.last_cycle = entry.player.animation.cycle_count + entry.cycles

    def _next_frame(self, now: int) -> Array:
        if self._transition and now - self._transition_began_us >= self._transition_us:
            self._transition = None
        # Read first: a cycle's receiver may call next() while an entry is stepped.
        transition, leaving, still = self._transition, self._leaving, self._still
        entry = self._playing()
        for surface in entry.player.surfaces:
            surface.picture()  # before an effect's smaller buffers take a board's last large hole
        if not transition:
            self._leaving = self._still = self._mixed = None
            entry.player.step(self._interval_us)
            return self._blended(entry.player.surfaces)
        done = self._ease(max(0, now - self._transition_began_us) / self._transition_us)
        entry.player.step(self._interval_us)
        if leaving:
            leaving.player.step(self._interval_us)
        mixer, mixed = self._transition_tools()
        self._mixed = mixed
        mixer.copy(mixed, self._blended(leaving.player.surfaces) if leaving else still)
        transition(mixer, mixed, self._blended(entry.player.surfaces), done)
        return mixed
