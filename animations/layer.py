"""A strip in memory, which a scene or a playlist blends onto the real one."""

from __future__ import annotations

from ._base import checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._base.checks import Color
    from ._stage.surface import Surface
    from .layout import Layout

_BLENDS = "normal add subtract multiply screen lighten darken difference overlay transparent_black"


class Layer:
    """Whatever draws on a NeoPixel strip draws on a layer.

        status = scene.layer(blend="transparent_black")
        status[0] = (0, 255, 0)
        status[3, 1] = (0, 0, 255)  # on a grid: x and y, from the top left

    What it shows reaches the LEDs with its scene's next frame. Layers come from `layer()`.
    """

    _drawing: Any = None  # the module, which a board loads when a single pixel is first touched

    def __init__(self, surface: Surface, layout: Layout, blend: str, opacity: float) -> None:
        self._surface, self._layout = surface, layout
        self.blend = blend
        self.opacity = opacity
        self.auto_write = True

    @property
    def layout(self) -> Layout:
        """Where this layer's pixels are."""
        return self._layout

    @property
    def blend(self) -> str:
        """The name of the way in which it combines with what is under it."""
        return self._surface.blend

    @blend.setter
    def blend(self, name: str) -> None:
        self._surface.blend = checks.choice("blend", name, _BLENDS.split())

    @property
    def opacity(self) -> float:
        """From 0, unseen, to 1. Setting it ends a fade."""
        return self._surface.opacity()

    @opacity.setter
    def opacity(self, opacity: float) -> None:
        self._surface.last_opacity = checks.number("opacity", opacity, 0, 1)
        self._surface.fade = None

    def fade(self, opacity: float, seconds: float, easing: str = "linear") -> None:
        """Start to move the opacity, and return at once: `layer.fade(0, seconds=2)`."""
        from ._base.easing import glide

        now_us = self._surface.setting.clock.read()
        fade = glide(self.opacity, opacity, now_us, seconds, easing)
        self.opacity = opacity
        self._surface.fade = fade

    # The interface of a strip

    @property
    def n(self) -> int:
        """The number of pixels."""
        return self._surface.count

    @property
    def bpp(self) -> int:
        """4 over an RGBW strip, else 3."""
        return self._surface.setting.width

    @property
    def byteorder(self) -> str:
        """That of the strip."""
        return self._surface.setting.order

    @property
    def brightness(self) -> float:
        """Dims this layer's colours before they are blended."""
        return self._surface.brightness

    @brightness.setter
    def brightness(self, brightness: float) -> None:
        self._surface.brightness = min(max(checks.number("brightness", brightness), 0.0), 1.0)

    def __len__(self) -> int:
        return self._surface.count

    def __getitem__(self, index: int | slice | tuple[int, int]) -> Any:
        return (self._drawing or _load_drawing()).read(self._surface, index)

    def __setitem__(self, index: int | slice | tuple[int, int], value: Any) -> None:
        (self._drawing or _load_drawing()).write(self._surface, index, value)
        if self.auto_write:
            self.show()

    def fill(self, color: Color) -> None:
        """Set every pixel to one colour."""
        white = self._surface.setting.white
        pixel = bytes(white.rgbw(color) if white else checks.rgb(color, False))
        drawn, filled = self._surface.drawn(), len(pixel)
        drawn[:filled] = pixel
        while filled < len(drawn):  # in place, since a board may have no room for a copy
            more = min(filled, len(drawn) - filled)
            drawn[filled : filled + more] = drawn[:more]
            filled += more
        if self.auto_write:
            self.show()

    def blit(self, rgb: Any, start: int = 0) -> None:
        """Set many pixels from bytes in RGB order: `layer.blit(bytes(RED) * 4, start=2)`."""
        source, surface = memoryview(rgb), self._surface
        if getattr(source, "ndim", 1) > 1 or not getattr(source, "contiguous", True):  # on CPython
            source = memoryview(source.tobytes())
        end = 3 * start + len(source)
        if end % 3 or start < 0 or end > 3 * surface.count or getattr(rgb, "itemsize", 1) != 1:
            raise ValueError(
                f"cannot blit {len(source)} values at pixel {start} of {surface.count}: "
                + "give bytes, three for each pixel, and no more pixels than fit"
            )
        if surface.setting.white:
            surface.setting.white.paste(surface.drawn(), source, start)
        else:
            surface.drawn()[3 * start : end] = source
        if self.auto_write:
            self.show()

    def show(self) -> None:
        """Hand what has been drawn to the scene's next frame."""
        self._surface.show()

    write = show


def _load_drawing() -> Any:
    from ._stage import drawing

    Layer._drawing = drawing
    return drawing
