"""Animations on layers, blended into one frame."""

from __future__ import annotations

from ._base.paced import end_with_this_cycle
from ._stage.stage import Stage

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, TypeVar

    from .layout import Layout

    AnyAnimation = TypeVar("AnyAnimation")


class Scene(Stage):
    """A stack of layers, shown with one `show()` a frame.

        scene = Scene(pixels)
        scene.add(Ocean(scene.layer()))
        scene.add(Sparkle(scene.layer(blend="add"), speed=0.05, color=WHITE))

    It completes a cycle when the first of its animations that has cycles does.
    """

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
        player = self._player_for(animation)
        if player.counts_cycles():
            self.on_cycle_complete_supported = True
            player.animation.add_cycle_complete_receiver(self._note_cycle)
        if self._paused:
            player.freeze()
        for surface in player.surfaces:
            surface.picture()  # before the first frame's garbage has split a board's free memory
        # New lists, here and below, since a cycle's receiver may call this in mid-frame.
        self._players = self._players + [player]
        return animation

    def remove(self, item: Any) -> None:
        """Take out an animation with its layers, or a layer with its animations.

        scene.remove(fire)
        """
        surface = self._surface_of(item)
        leaving = [p for p in self._players if p.animation is item or surface in p.surfaces]
        if not leaving and not surface:
            raise ValueError(f"this {type(item).__name__} is not in the scene")
        freed = [surface] + [each for player in leaving for each in player.surfaces]
        self._players = [player for player in self._players if player not in leaving]
        in_use = [each for player in self._players for each in player.surfaces]
        self._surfaces = [each for each in self._surfaces if each in in_use or each not in freed]

    def draw(self) -> None:
        for player in self._players:
            player.step(self._interval_us)
        self._write(self._blended(self._surfaces))

    def freeze(self) -> None:
        """Stop every animation and fade."""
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

    def _end_with_this_cycle(self) -> None:
        for player in self._players:
            if player.counts_cycles():
                return end_with_this_cycle(player.animation)

    def _note_cycle(self, animation: Any) -> None:
        for player in self._players:
            if player.counts_cycles():
                if player.animation is animation:
                    self.cycle_complete = True
                return
