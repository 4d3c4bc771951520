"""Animations on layers, blended into one frame."""

from __future__ import annotations

from . import _checks as checks
from ._paced import Paced, frame_writer
from .layer import Layer, LayerContext

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any, TypeVar

    from ._checks import Color
    from ._math.frames_cpython import Frame
    from ._paced import Player
    from .layout import Layout

    AnyAnimation = TypeVar("AnyAnimation")


class Stage(Paced):
    """What scenes and playlists share: layers, animations that draw on them, and tweens."""

    _compositor: Any = None
    _tweens: Any = None

    def __init__(
        self, pixel_object: Any, layout: Layout | None, fps: float | None, name: str | None
    ) -> None:
        from ._build import parts

        self._layers: list[Layer] = []
        self._masks: list[Layer] = []
        self._players: list[Player] = []
        super().__init__(pixel_object, 0, parts.layout_for(pixel_object, layout), name)
        self.fps = fps
        self._context = LayerContext(self._clock, parts.byte_order(pixel_object))
        self._write = frame_writer(pixel_object, len(self._context.order) == 4)

    @property
    def fps(self) -> float | None:
        """Frames a second. With None, every call to `animate()` draws one."""
        return round(1 / self.speed, 2) if self._interval_us else None

    @fps.setter
    def fps(self, fps: float | None) -> None:
        self.speed = 0 if fps is None else 1 / checks.number("fps", fps, 0.01, 100_000)

    @property
    def color(self) -> Any:
        """Setting it sets the colour of every animation, as in Adafruit's groups."""
        return self._color

    @color.setter
    def color(self, color: Color | None) -> None:
        self._color = None if color is None else checks.rgb(color)
        if color is not None:
            for player in self._players:
                player.animation.color = color

    def layer(
        self,
        blend: str = "normal",
        opacity: float = 1.0,
        *,
        start: int = 0,
        count: int | None = None,
        reverse: bool = False,
        mirror: bool | str = False,
        mask: Layer | None = None,
        area: tuple[int, int, int, int] | None = None,
        pixels: Sequence[int] | None = None,
        along: str | None = None,
        tile: tuple[int, int] | None = None,
        trails: float = 0,
    ) -> Layer:
        """Put a new layer on top: `Comet(scene.layer(blend="add"), 0.02, WHITE)`.

        It covers `count` pixels from `start`, an `area=(x, y, width, height)` of a grid, a list of
        `pixels`, or else all. It has fewer pixels of its own if it is reflected by `mirror`,
        repeated by `tile`, or a strip `along` an axis. It is seen only as far as the layer `mask`
        is lit, and that layer is itself no longer seen. What it showed fades over `trails` seconds.
        """
        from ._build import parts

        cover, fold = (start, count, area, pixels), (mirror, tile, along, reverse)
        layer = parts.new_layer(self, cover, fold, mask, trails)
        layer.blend, layer.opacity = blend, opacity
        if area is not None:
            layer.position = area[0], area[1]  # type: ignore[attr-defined]
        if mask is not None:
            self._masks.append(mask)
        self._layers = self._layers + [layer]
        return layer

    def tween(
        self,
        thing: Any,
        name: str,
        to: Any,
        seconds: float,
        easing: str = "linear",
        then: Callable[[], Any] | None = None,
    ) -> None:
        """Start to move a number, a colour or a position, and return at once.

            scene.tween(meter, "value", 1, seconds=2, then=beep)

        A list is passed through in turn. Setting the attribute, or tweening it again, takes over.
        """
        if not self._tweens:
            from ._compose.tweens import Tweens

            self._tweens = Tweens()
        self._tweens.start(self._clock.read(), thing, name, to, seconds, easing, then)

    def _restart(self, player: Player) -> None:
        player.restart()
        if self._paused:
            player.freeze()

    def _release(self, whole: bool = True) -> None:
        if self._compositor:
            self._compositor.release()
            self._compositor = None
        for player in self._players:
            player.release(whole)

    def _prepare_to_blend(self, layers: list[Layer]) -> None:
        """Take the memory for blending now, unless these layers may never need it."""
        if len(layers) > 1 or any(each._map or each._blending for each in layers):
            self._composer().prepare(layers)

    def _blended(self, layers: list[Layer]) -> Frame:
        """A frame that holds until the next call, or until a layer is next shown."""
        if layers and layers[-1]._hides_all_under() and layers[-1] not in self._masks:
            return layers[-1]._picture()
        return self._composer().blend(layers, self._masks)

    def _composer(self) -> Any:
        if not self._compositor:
            from ._compose.compositor import Compositor

            self._compositor = Compositor(len(self._layout), self._context)
        return self._compositor


class Scene(Stage):
    """A stack of layers, shown with one `show()` a frame.

        scene = Scene(pixels)
        scene.add(Ocean(scene.layer()))
        scene.add(Sparkle(scene.layer(blend="add"), speed=0.05, color=WHITE))

    It completes a cycle when the first of its animations that has cycles does.
    """

    _leader_cycles: int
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
        known = [player for player in self._players if player.animation is animation]
        player = known[0] if known else self._join(animation)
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
        from ._build import parts

        player = parts.new_player(self, animation)
        # A scene on a layer may be a playlist's entry, whose pictures are made in its turn.
        whole = not isinstance(self.pixel_object, Layer) or self.draw_count > 0
        player.acquire(whole)
        if whole:
            self._prepare_to_blend(self._layers)
        if self._paused:
            player.freeze()
        # Lists are replaced and not changed, since a cycle's receiver may call this in mid-frame.
        self._players = self._players + [player]
        return player

    def _choose_leader(self) -> None:
        played_once = self._one_shots.players if self._one_shots else ()
        counted = [p for p in self._players if p.counts_cycles() and p not in played_once]
        if not counted or counted[0] is not self._leader:
            self._leader = counted[0] if counted else None
            self._leader_cycles = counted[0].animation.cycle_count if counted else 0
        self.on_cycle_complete_supported = self.on_cycle_complete_supported or bool(counted)

    def _acquire(self, whole: bool = True) -> None:
        for player in self._players:
            player.acquire(whole)
        if whole:
            self._prepare_to_blend(self._layers)

    def _end_with_this_cycle(self) -> None:
        if self._leader and hasattr(self._leader.animation, "_end_with_this_cycle"):
            self._leader.animation._end_with_this_cycle()
