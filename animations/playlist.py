"""Animations in turn, with a transition from each to the next."""

from __future__ import annotations

from .scene import Stage

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, TypeVar

    from .layout import Layout

    AnyAnimation = TypeVar("AnyAnimation")


class Playlist(Stage):
    """Plays its entries one after another, and then starts again.

        playlist = Playlist(pixels, transition="wipe")
        playlist.add(Fire(playlist.layer()), seconds=10)
        playlist.add(Comet(playlist.layer(), 0.02, BLUE), cycles=3)

    Both entries keep moving during a transition. With `shuffle`, each round has a new order.
    `index` is the number of the entry that is playing or coming in.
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
        # Every program loads this file, so its larger parts wait until there is a playlist.
        from ._compose.rotation import Rotation

        super().__init__(pixel_object, layout, fps, name)
        self.shuffle = shuffle
        self._rotation = Rotation(self, seed, transition, transition_seconds, easing)

    @property
    def current_animation(self) -> Any:
        """The animation that is playing or coming in. None in an empty playlist."""
        return self._rotation.current().player.animation if self._players else None

    def __getattr__(self, name: str) -> Any:
        if name != "index":  # it is no property, so that a program may use the name itself
            raise AttributeError(f"a playlist has no attribute {name!r}")
        return self._players.index(self._rotation.current().player) if self._players else None

    def __len__(self) -> int:
        return len(self._players)

    def __bool__(self) -> bool:
        return True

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
        self._players.append(self._rotation.add(animation, seconds, cycles, transition))
        return animation

    def next(self) -> None:
        """Move on to the next entry."""
        self._rotation.advance()

    def previous(self) -> None:
        """Go back to the entry before; in a shuffle, to the one that played before."""
        self._rotation.previous()

    def activate(self, index: int | str) -> None:
        """Go to an entry by its number or its animation's name: `playlist.activate("calm")`."""
        self._rotation.activate(index)

    def draw(self) -> None:
        if self._tweens:
            self._tweens.advance(self._clock.read())
        if not self._players:
            self._write(self._blended([]))
            return
        while True:
            try:
                if self._rotation.move_on():
                    self._rotation.load()  # from here, since it needs most of a small stack
                frame, has_ended = self._rotation.frame()
                break
            except MemoryError as error:
                self._rotation.make_room(error)
        self._write(frame)
        self.cycle_complete = self.cycle_complete or has_ended

    def freeze(self) -> None:
        """Stop the picture, its tweens, and the clocks of the entry and its transition."""
        super().freeze()
        for entry in self._rotation.entry, self._rotation.leaving:
            if entry:
                entry.player.freeze()

    def resume(self) -> None:
        """Go on from where `freeze()` stopped."""
        super().resume()
        for player in self._players:
            player.resume()

    def reset(self) -> None:
        """Go back to the first entry, with no transition."""
        self._release(False)

    def _release(self, whole: bool = True) -> None:
        super()._release(whole or bool(self._rotation.on_demand))
        self._rotation.reset()

    def _end_with_this_cycle(self) -> None:
        self._rotation._end_with_this_cycle()
