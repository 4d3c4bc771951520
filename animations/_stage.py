"""What scenes and playlists share: layers, animations that draw on them, and tweens."""

from __future__ import annotations

from . import _checks as checks
from ._paced import Paced, Player, frame_writer
from .layer import Layer, LayerContext

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from ._checks import Color
    from ._math.frames_cpython import Frame
    from .layout import Layout


class Stage(Paced):
    _compositor: Any = None
    _tweens: Any = None

    def __init__(
        self, pixel_object: Any, layout: Layout | None, fps: float | None, name: str | None
    ) -> None:
        from ._build import byte_order

        self._layers: list[Layer] = []
        self._masks: list[Layer] = []
        self._players: list[Player] = []
        super().__init__(pixel_object, 0, layout, name)
        self.fps = fps
        self._context = LayerContext(self._clock, byte_order(pixel_object))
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
        from ._build.parts import new_layer

        cover, fold = (start, count, area, pixels), (mirror, tile, along, reverse)
        layer = new_layer(self, cover, fold, mask, trails)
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

    def _release(self, wholly: bool = True) -> None:
        self._compositor = None
        for player in self._players:
            player.release(wholly)

    def _prepare_to_blend(self, layers: list[Layer]) -> None:
        """Take the memory for blending now, unless these layers may never need it."""
        if len(layers) > 1 or any(each._map or each._blend != "normal" for each in layers):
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
