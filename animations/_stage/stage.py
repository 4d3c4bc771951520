"""What scenes and playlists share: layers, and animations that draw on them."""

from __future__ import annotations

from .._base import checks, strips
from .._base.paced import Paced
from ..layer import Layer
from ..layout import part
from .player import Player
from .surface import Setting, Surface

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._base.checks import Color
    from .._kit import Array
    from ..layout import Layout


class Stage(Paced):
    def __init__(
        self, pixel_object: Any, layout: Layout | None, fps: float | None, name: str | None
    ) -> None:
        self._surfaces: list[Surface] = []
        self._players: list[Player] = []
        self._compositor: Any = None
        super().__init__(pixel_object, 0, layout, name)
        self.fps = fps
        order = "RGBW" if strips.has_white(pixel_object) else "RGB"
        own = getattr(pixel_object, "byteorder", "")
        self._setting = Setting(
            self._clock, len(self._layout), own if len(own) == len(order) else order
        )
        if len(order) == 4:
            from . import white

            self._setting.white, self._write = white, white.frame_writer(pixel_object)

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
        mirror: bool = False,
        mask: Layer | None = None,
        area: tuple[int, int, int, int] | None = None,
    ) -> Layer:
        """Put a new layer on top: `Comet(scene.layer(blend="add"), 0.02, WHITE)`.

        It covers `count` pixels from `start`, by default all. With `mirror` it is half as long,
        and is shown from both ends. It is seen only as far as the layer `mask` is lit, and that
        layer is itself no longer seen. With `area=(x, y, width, height)` it covers that rectangle
        of a grid, and is a grid itself.
        """
        total = len(self._layout)
        start = checks.whole("start", start, 0, total - 1)
        count = total - start if count is None else checks.whole("count", count, 1, total - start)
        stencil = self._surface_of(mask)
        if mask is not None and not stencil:
            raise ValueError(f"mask must be a layer of the same {type(self).__name__}")
        if area is None:
            surface = Surface(self._setting, start, count, (count + 1) // 2 if mirror else count)
            surface.reverse, surface.mask = reverse, stencil
            layout = part(self._layout, start, surface.count)
        elif count < total or reverse or mirror:
            raise ValueError("give a layer an area, or start, count, reverse and mirror: not both")
        else:
            from .area import Area

            surface = Area(self._layout, area).surface(self._setting, stencil)
            layout = surface.area.layout
        surface.layer = Layer(surface, layout, blend, opacity)
        if stencil:
            stencil.is_mask = True
        self._surfaces.append(surface)
        return surface.layer

    def _surface_of(self, layer: Any) -> Surface | None:
        for surface in self._surfaces:
            if surface.layer is layer:
                return surface
        return None

    def _player_for(self, animation: Any) -> Player:
        kind = type(self).__name__.lower()
        if any(player.animation is animation for player in self._players):
            raise ValueError(f"this {type(animation).__name__} is in the {kind} already")
        if isinstance(animation, Paced):
            player = Player(animation, self._setting)
        else:
            from .adafruit_player import AdafruitPlayer

            player = AdafruitPlayer(animation, self._setting)
        used = []
        for member in player.members():
            chain = strips.beneath(member.pixel_object)
            used.append(self._surface_of(chain[-1]))
            is_astray = isinstance(chain[-1], Layer) or any(e is self.pixel_object for e in chain)
            if is_astray and not used[-1]:
                raise ValueError(
                    f"this {type(animation).__name__} does not draw on a layer of the {kind}: "
                    + f"give it {kind}.layer() as its pixels"
                )
        player.surfaces = [surface for surface in self._surfaces if surface in used]
        return player

    def _restart(self, player: Player) -> None:
        player.restart()
        if self._paused:
            player.freeze()

    def _rest(self) -> None:
        self._compositor = None
        for player in self._players:
            player.rest()

    def _blended(self, surfaces: list[Surface]) -> Array:
        """A frame that holds until the next call, or until a layer is next shown."""
        if len(surfaces) == 1 and surfaces[0].is_plain():
            return surfaces[0].picture()
        return self._composer().blend(surfaces)

    def _composer(self) -> Any:
        if not self._compositor:
            from .compositor import Compositor

            self._compositor = Compositor(self._setting)
        return self._compositor
