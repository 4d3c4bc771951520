"""What scenes and playlists share: layers, and animations that draw on them."""

from __future__ import annotations

from . import _checks, _strips
from ._arrays import black
from ._paced import Paced
from ._player import Player
from .layer import Layer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._arrays import Array
    from ._checks import Color
    from .layout import Layout


class Stage(Paced):
    def __init__(
        self, pixel_object: Any, layout: Layout | None, fps: float | None, name: str | None
    ) -> None:
        self._layers: list[Layer] = []
        self._players: list[Player] = []
        self._shown_in_step: list[Layer] | None = None  # None between steps
        super().__init__(pixel_object, 0, layout, name)
        self.fps = fps
        self._has_white = _strips.has_white(pixel_object)
        self._black = black(len(self._layout))

    @property
    def fps(self) -> float | None:
        """Frames a second. With None, every call to `animate()` draws one."""
        return round(1 / self.speed, 2) if self._interval_us else None

    @fps.setter
    def fps(self, fps: float | None) -> None:
        self.speed = 0 if fps is None else 1 / _checks.number("fps", fps, 0.01, 100_000)

    @property
    def color(self) -> Any:
        """Setting it sets the colour of every animation, as in Adafruit's groups."""
        return self._color

    @color.setter
    def color(self, color: Color | None) -> None:
        self._color = None if color is None else _checks.rgb(color)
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
        mirror: bool = False,
        mask: Layer | None = None,
    ) -> Layer:
        """Put a new layer on top: `Comet(scene.layer(blend="add"), 0.02, WHITE)`.

        It covers `count` pixels from `start`, by default all. With `mirror` it is half as long,
        and is shown from both ends. It is seen only as far as the layer `mask` is lit, and that
        layer is itself no longer seen.
        """
        total = len(self._layout)
        start = _checks.whole("start", start, 0, total - 1)
        count = total - start if count is None else _checks.whole("count", count, 1, total - start)
        if mask is not None and mask not in self._layers:
            raise ValueError(f"mask must be a layer of the same {type(self).__name__}")
        layer = Layer(self, blend, opacity, start, count, reverse, mirror, mask)
        if mask is not None:
            mask._is_mask = True
        self._layers.append(layer)
        return layer

    def _player_for(self, animation: Any) -> tuple[Player, list[Layer]]:
        """A player for a new animation, and those of our layers that it is known to draw on."""
        kind = type(self).__name__.lower()
        if any(player.animation is animation for player in self._players):
            raise ValueError(f"this {type(animation).__name__} is in the {kind} already")
        player = Player(animation, self)
        used = []
        for chain in player.surfaces():
            surface = chain[-1]
            if isinstance(surface, Layer) and surface._stage is self:
                used.append(surface)
            elif isinstance(surface, Layer) or any(each is self.pixel_object for each in chain):
                raise ValueError(
                    f"this {type(animation).__name__} does not draw on a layer of the {kind}: "
                    + f"give it {kind}.layer() as its pixels"
                )
        return player, [layer for layer in self._layers if layer in used]

    def _restart(self, player: Player, layers: list[Layer]) -> None:
        """Start an animation again, on cleared layers."""
        for layer in layers:
            layer.fill(0)
            layer.show()
            layer._flash = None
        player.restart()
        if self._paused:
            player.freeze()

    def _blended(self, layers: list[Layer]) -> Array:
        canvas = self._black
        for layer in layers:
            if not layer._is_mask:
                canvas = layer._blend_onto(canvas)
        for layer in layers:
            layer._flash = None
        return canvas
