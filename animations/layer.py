"""A strip in memory, which a scene or a playlist blends onto the real one."""

from __future__ import annotations

from . import _checks as checks
from ._math import clip, frames

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ._checks import Color
    from ._math.frames_cpython import Frame
    from .layout import Layout

_CELLS = "width height pixel cell dot dim"
_SHAPES = "line rect fill_rect circle"
_PICTURES = "text image scroll blur colorize"


class LayerContext:
    """What the layers of one scene share."""

    is_animating = False  # one of the scene's animations is drawing
    on_show: Callable[[Layer], None] | None = None  # it takes what layers show, in their place
    white: Any = None  # the module for the fourth channel, over an RGBW strip

    def __init__(self, clock: Any, order: str) -> None:
        self.clock, self.order = clock, order
        if len(order) == 4:
            from ._compose import white

            self.white = white

    def begin(self, on_show: Callable[[Layer], None] | None = None) -> None:
        self.is_animating, self.on_show = True, on_show

    def end(self) -> None:
        self.is_animating, self.on_show = False, None


class Layer:
    """Whatever draws on a NeoPixel strip draws on a layer. It is a canvas too.

        status = scene.layer(blend="transparent_black")
        status[0] = (0, 255, 0)
        status[3, 1] = (0, 0, 255)  # on a grid: x and y, from the top left
        status.line(0, 0, 7, 7, 0xFF0000)

    What it shows reaches the LEDs with its scene's next frame. Layers come from `layer()`.
    """

    _blend = "normal"
    _opacity = _brightness = 1.0
    _level = 255  # the opacity, as a weight
    _auto_write = True
    _fade: Any = None  # gives the opacity at a time, and None once it is over
    _map: Any = None  # from its pixels to the strip's, unless they are the same
    _mask: Layer | None = None
    _trails: Any = None
    _pixels: Any = None  # those of `_drawn`, while a pixel can simply be stored in them
    _cells: Any = None
    _canvas: Any = None
    _pictures: Any = None
    _is_clear = False  # it lets what is under it through, until it is drawn on
    _is_read = False
    _blending: Any = None  # its row in the table of blends

    def __init__(
        self,
        context: LayerContext,
        count: int,
        layout: Any,
        pixel_map: Any = None,
        mask: Layer | None = None,
        trails: Any = None,
    ) -> None:
        self._context, self._count = context, count
        self._layout = layout  # or a function that makes it, since many layers never need one
        self._shown: Any = None  # the frame that the scene sees
        self._drawn: Any = None  # the same frame, until something drawn has to wait for show()
        self._alpha: Any = None  # a frame that says where it is opaque, until more is drawn
        if pixel_map or mask or trails:
            self._map, self._mask, self._trails = pixel_map, mask, trails

    @property
    def layout(self) -> Layout:
        """Where this layer's pixels are."""
        if callable(self._layout):
            self._layout = self._layout()
        return self._layout

    @property
    def blend(self) -> str:
        """The name of the way in which it combines with what is under it."""
        return self._blend

    @blend.setter
    def blend(self, name: str) -> None:
        if name != "normal":
            from ._compose.blends import BLENDS

            self._blending = BLENDS[checks.choice("blend", name, BLENDS)]
        else:
            self._blending = None
        self._blend = name

    @property
    def opacity(self) -> float:
        """From 0, unseen, to 1. Setting it ends a fade."""
        return self._faded() if self._fade else self._opacity

    @opacity.setter
    def opacity(self, opacity: float) -> None:
        self._opacity, self._fade = checks.number("opacity", opacity, 0, 1), None
        self._level = int(self._opacity * 255 + 0.5)

    def fade(self, opacity: float, seconds: float, easing: str = "linear") -> None:
        """Start to move the opacity, and return at once: `layer.fade(0, seconds=2)`."""
        from ._compose.easing import Ease

        ease, first = Ease(self._context.clock.read(), seconds, easing), self.opacity
        self.opacity = opacity
        self._fade = ease, first

    def __getattr__(self, name: str) -> Any:
        """The canvas's members, which a board loads at their first use."""
        if name in _CELLS.split():
            owner = self._open_canvas()
        elif name in _SHAPES.split():
            from ._canvas_shapes import CanvasShapes

            owner = CanvasShapes(self, self._open_canvas())
        elif name in _PICTURES.split():
            from ._canvas_pictures import CanvasPictures

            owner = self._pictures = self._pictures or CanvasPictures(self, self._open_canvas())
        elif name == "ring":
            from ._canvas_rings import CanvasRings

            self._open_canvas()
            owner = CanvasRings(self)
        else:
            raise AttributeError(f"a layer has no attribute {name!r}")
        setattr(self, name, getattr(owner, name))
        self._canvas.lent.append(name)
        return getattr(self, name)

    # The interface of a strip

    @property
    def n(self) -> int:
        """The number of pixels."""
        return self._count

    @property
    def bpp(self) -> int:
        """4 over an RGBW strip, else 3."""
        return len(self._context.order)

    @property
    def byteorder(self) -> str:
        """That of the strip."""
        return self._context.order

    @property
    def auto_write(self) -> bool:
        """Whether what is drawn is shown at once."""
        return self._auto_write

    @auto_write.setter
    def auto_write(self, auto_write: bool) -> None:
        self._auto_write, self._pixels = auto_write, None
        if not auto_write and not self._shown:  # an animation has taken it, and not yet drawn
            self._is_clear = True

    @property
    def brightness(self) -> float:
        """Dims this layer's colours before they are blended."""
        return self._brightness

    @brightness.setter
    def brightness(self, brightness: float) -> None:
        self._brightness = clip(checks.number("brightness", brightness))

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int | slice | tuple[int, int]) -> Any:
        self._is_read = True
        return _strip_access().read(self, index)

    def __setitem__(self, index: Any, color: Any) -> None:
        pixels = self._pixels
        if pixels:
            # Most writes are of one pixel in a plain colour. A board needs those to be quick.
            try:
                at = self._cells.rows[index[1]][index[0]] if index.__class__ is tuple else index + 0
                if color.__class__ is tuple:
                    red, green, blue = color
                    # A board looks for room from its last 16-byte object on. Without a new one,
                    # the program's next colour tuple would take a search of the whole heap.
                    _ = (at,)
                    pixel = -1 if (red | green | blue) >> 8 else red << 16 | green << 8 | blue
                else:
                    pixel = color
                if not pixel >> 24:
                    pixels[at] = pixel
                    return
            except (AttributeError, IndexError, TypeError, ValueError):
                pass
        _strip_access().write(self, index, color)

    def fill(self, color: Color) -> None:
        """Set every pixel to one colour."""
        pixel = self._pixel_for(color)
        self._open().fill(pixel)

    def blit(self, rgb: Any, start: int = 0) -> None:
        """Set many pixels from bytes in RGB order: `layer.blit(bytes(RED) * 4, start=2)`."""
        _strip_access().blit(self, rgb, start)

    def show(self) -> None:
        """Hand what has been drawn to the scene's next frame."""
        if self._context.on_show:
            self._context.on_show(self)
        else:
            self._present(self._drawn)

    write = show

    # What effects, the canvas and the scene ask of it

    def _picture(self) -> Frame:
        """The frame that was last shown."""
        if not self._shown:
            self._shown = self._drawn = self._new_frame()
        return self._shown

    def _open(self) -> Frame:
        """The frame to draw on."""
        if self._pixels:
            return self._drawn
        shown, context = self._picture(), self._context
        is_ours = context.is_animating and not context.on_show  # those show all that they draw
        self._alpha = None
        if self._auto_write:
            self._present(self._drawn)
            self._drawn = shown
        elif self._drawn is shown and not is_ours:
            self._drawn = self._new_frame()
            self._drawn.copy(shown)
        if not context.white and (self._auto_write or self._drawn is not shown or is_ours):
            self._pixels = self._drawn.pixels
        return self._drawn

    def _open_canvas(self) -> Any:
        if not self._canvas:
            from ._canvas import Canvas

            self._canvas = Canvas(self)
        return self._canvas

    def _close_canvas(self) -> None:
        if self._canvas:
            for name in self._canvas.lent:
                if callable(self.__dict__.get(name)):
                    setattr(self, name, None)  # a board would else keep the deleted value
                    delattr(self, name)
            self._canvas = self._pictures = None

    def _open_cells(self) -> Any:
        self._cells = self._cells or self.layout._cells().as_grid()
        return self._cells

    def _present(self, frame: Any) -> None:
        if frame is not self._shown:
            self._shown.copy(frame)
        if self._is_clear:
            self._is_clear = False

    def _paste(self, frame: Frame) -> None:
        self._open().copy(frame)

    def _move_greys(self) -> None:
        if white := self._context.white:
            white.move_greys(self._drawn)

    def _pixel_for(self, color: Color) -> int:
        white = self._context.white
        return white.packed(color) if white else checks.packed(color, False)

    def _set_alpha(self, frame: Frame) -> None:
        self._alpha, self._pixels = frame, None

    def _blank(self) -> None:
        if self._shown:
            self._shown.fill()
            self._drawn.fill()

    def _clear(self, release: bool = False) -> None:
        """Go dark, and let what is under it through."""
        if release and self._shown:
            frames.recycle(self._shown.pixels)
            self._shown = self._drawn = None
        self._blank()
        self._is_clear, self._alpha, self._pixels = True, None, None

    def _weight(self) -> int:
        """Its opacity from 0 to 255."""
        if self._is_clear and not self._trails:
            return 0
        return int(self._faded() * 255 + 0.5) if self._fade else self._level

    def _hides_all_under(self) -> bool:
        return (
            not (self._blending or self._map or self._mask or self._alpha or self._trails)
            and self._weight() == 255
            and self._brightness == 1
        )

    def _faded(self) -> float:
        ease, first = self._fade
        done = ease.at(self._context.clock.read())
        if done < 1:
            return first + (self._opacity - first) * done
        self._fade = None
        return self._opacity

    def _new_frame(self) -> Frame:
        try:
            return frames.Frame(self._count)
        except MemoryError as error:
            raise checks.too_little_memory(error, "a layer", self._count)


_access: Any = None


def _strip_access() -> Any:
    """The module that reads and writes pixels. An import in each call would be slow on a board."""
    global _access
    if not _access:
        from . import _strip_access as module

        _access = module
    return _access
