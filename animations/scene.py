"""Animations on layers, blended into one frame."""

from __future__ import annotations

from ._stage import Stage

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, TypeVar

    from ._paced import Player
    from .layout import Layout

    AnyAnimation = TypeVar("AnyAnimation")


class Scene(Stage):
    """A stack of layers, shown with one `show()` a frame.

        scene = Scene(pixels)
        scene.add(Ocean(scene.layer()))
        scene.add(Sparkle(scene.layer(blend="add"), speed=0.05, color=WHITE))

    It completes a cycle when the first of its animations that has cycles does.
    """

    _one_shots: Any = None
    _leader: Any = None  # the player whose cycles count

    def __init__(
        self,
        pixel_object: Any,
        layout: Layout | None = None,
        fps: float | None = 60,
        *,
        name: str | None = None,
    ) -> None:
        super().__init__(pixel_object, layout, fps, name)
        self.on_cycle_complete_supported = False

    def add(self, animation: AnyAnimation) -> AnyAnimation:
        """Run an animation, group or sequence that draws on this scene's layers, and return it.

        fire = scene.add(Fire(scene.layer()))
        """
        self._join(animation)
        self._choose_leader()
        return animation

    def play(self, animation: Any, then: Callable[[], Any] | None = None) -> None:
        """Play one cycle of an animation from its start, clear its layer, and call `then`.

            flash = Wipe(scene.layer(), period=0.3)
            scene.play(flash)

        It returns at once, and can be called again and again.
        """
        if not self._one_shots:
            from ._compose.one_shots import OneShots

            self._one_shots = OneShots()
        self._one_shots.check(animation, then)
        player = self._player_of(animation) or self._join(animation)
        self._one_shots.start(player, then)
        self._choose_leader()
        self._restart(player)

    def remove(self, item: Any) -> None:
        """Take out an animation with its layers, or a layer with its animations.

        scene.remove(fire)
        """
        leaving = [p for p in self._players if p.animation is item or item in p.layers]
        if not leaving and item not in self._layers:
            raise ValueError(f"this {type(item).__name__} is not in the scene")
        freed = [item] + [layer for player in leaving for layer in player.layers]
        self._players = [player for player in self._players if player not in leaving]
        in_use = [layer for player in self._players for layer in player.layers]
        self._layers = [each for each in self._layers if each in in_use or each not in freed]
        self._masks = [each for each in self._masks if each in self._layers]
        if self._one_shots:
            self._one_shots.forget(leaving)
        self._choose_leader()

    def draw(self) -> None:
        if self._tweens:
            self._tweens.advance(self._clock.read())
        one_shots, leader = self._one_shots, self._leader
        compositor = self._compositor
        unseen = compositor.unseen(self._layers, self._masks, self._players) if compositor else ()
        for player in self._players:
            if one_shots and player in one_shots.players:
                one_shots.step(player, self._interval_us)
            elif not (player in unseen and player.can_skip(player is leader)):
                player.step(self._interval_us)
        if (
            leader
            and leader is self._leader
            and leader.animation.cycle_count != self._leader_cycles
        ):
            self.cycle_complete, self._leader_cycles = True, leader.animation.cycle_count
        self._write(self._blended(self._layers))

    def freeze(self) -> None:
        """Stop every animation, fade and tween."""
        super().freeze()
        for player in self._players:
            player.freeze()

    def resume(self) -> None:
        """Go on from where `freeze()` stopped."""
        super().resume()
        for player in self._players:
            player.resume()

    def reset(self) -> None:
        """Start every animation again, on a cleared layer."""
        for player in self._players:
            self._restart(player)

    def _join(self, animation: Any) -> Player:
        from ._build.parts import new_player

        player = new_player(self, animation)
        player.acquire()
        self._prepare_to_blend(self._layers)
        if self._paused:
            player.freeze()
        # Lists are replaced and not changed, since a cycle's receiver may call this in mid-frame.
        self._players = self._players + [player]
        return player

    def _player_of(self, animation: Any) -> Player | None:
        for player in self._players:
            if player.animation is animation:
                return player
        return None

    def _choose_leader(self) -> None:
        played_once = self._one_shots.players if self._one_shots else ()
        counted = [p for p in self._players if p.counts_cycles() and p not in played_once]
        if not counted or counted[0] is not self._leader:
            self._leader = counted[0] if counted else None
            self._leader_cycles = counted[0].animation.cycle_count if counted else 0
        self.on_cycle_complete_supported = self.on_cycle_complete_supported or bool(counted)

    def _acquire(self, will_play: bool = True) -> None:
        for player in self._players:
            player.acquire(will_play)
        if will_play:
            self._prepare_to_blend(self._layers)

    def _end_with_this_cycle(self) -> None:
        if self._leader and hasattr(self._leader.animation, "_end_with_this_cycle"):
            self._leader.animation._end_with_this_cycle()
