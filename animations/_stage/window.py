"""Gives a layer's picture transparency, for as long as nothing else is drawn on it."""

from __future__ import annotations

from ..layer import Layer
from .surface import Surface

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._kit import Array


class Window:
    """It is a mask that lies just as the layer does, in front of any other."""

    def __init__(self, layer: Layer) -> None:
        self._surface = own = layer._surface
        self._mask = mask = Surface(own.setting, own.start, own.span, own.count)
        mask.reverse, mask.area, mask.mask = own.reverse, own.area, own.mask
        self._levels = Layer(mask, layer.layout, "normal", 1)

    def open(self, rgb: Array) -> None:
        """As far as these greys are lit."""
        setting = self._mask.setting
        on_show, setting.on_show = setting.on_show, None  # no player is to hold this back
        self._levels.blit(rgb)
        setting.on_show = on_show

    def apply(self) -> None:
        self._surface.window = self._mask
