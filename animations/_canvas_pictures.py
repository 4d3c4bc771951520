"""A layer's drawing methods that take or move whole pictures."""

from __future__ import annotations

from . import _checks as checks
from ._canvas_shapes import CanvasShapes, whole
from ._math import floats, gather, np
from .palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._canvas import Canvas
    from ._checks import Color

_BOOL = type((np.zeros(1) > 0)[0])  # in ulab the dtype of truths is that of bytes


class CanvasPictures:
    _raster: Any = None
    _stamps: Any = None
    _palette: Any = None
    _order: Any = None

    def __init__(self, layer: Any, canvas: Canvas) -> None:
        self._layer, self._cells, self._shapes = layer, canvas.cells, CanvasShapes(layer, canvas)

    def text(
        self, string: str, x: float, y: float, color: Color, *, font_name: Any = None, size: int = 1
    ) -> None:
        """Words with their top left at (x, y). `font_name` is as `Text`'s `font`."""
        x, y = whole(x, y)
        self._shapes.plot(self._stamper().text(string, x, y, font_name, size), color)

    def image(self, picture: Any, x: float = 0, y: float = 0) -> None:
        """A sprite: rows of colours with None where it is clear, a path or a Pillow image."""
        x, y = whole(x, y)
        layer, cells, count = self._layer, self._cells, len(self._layer)
        rows, pixels = self._stamper().rows(picture), layer._open().pixels
        for down in range(max(0, -y), min(len(rows), cells.height - y)):
            colors, row = rows[down], cells.rows[y + down]
            for across in range(max(0, -x), min(len(colors), cells.width - x)):
                if (color := colors[across]) is not None:
                    at, value = row[x + across], layer._pixel_for(color)
                    while at < count:
                        pixels[at] = value
                        at = cells.others[at] if cells.others else count

    def scroll(self, delta_x: float, delta_y: float) -> None:
        """Move the picture right and down. The cells that it leaves stay as they were."""
        right, down = whole(delta_x, delta_y)
        self._as_raster().scroll(self._layer._open(), right, down, keep=True)

    def blur(self, amount: float) -> None:
        """Each cell gives this share of its light to its neighbours, across and then down."""
        share = round(checks.number("amount", amount, 0, 1) * 128)
        self._as_raster().blur(self._layer._open(), share)

    def colorize(self, values: Any, palette: Any) -> None:
        """Give each cell a colour by its byte, in row order: 255 is the palette's place 1."""
        values, cells = _as_bytes(values), self._cells
        if len(values) != cells.width * cells.height:
            raise ValueError(
                f"colorize got {len(values)} values: it needs {cells.width} x {cells.height}"
            )
        if palette != self._palette or not self._order:
            is_list = not isinstance(palette, Palette)
            from ._palette_mapper import table

            self._table = table(Palette(palette) if is_list else palette, 256, 255)
            self._palette = palette[:] if is_list else palette
            self._order = self._order or cells.row_order()
        gather.colorize(self._layer._open(), self._table, values, self._order)
        self._layer._move_greys()

    def _as_raster(self) -> Any:
        if not self._raster:
            from ._compose.raster import Raster

            self._raster = Raster(self._cells)
        return self._raster

    def _stamper(self) -> Any:
        if not self._stamps:
            from ._stamps import Stamps

            self._stamps = Stamps(self._cells.height)
        return self._stamps


def _as_bytes(values: Any) -> Any:
    if isinstance(values, (bytes, bytearray)):
        return values
    if not checks.length(values):
        return b""
    if not isinstance(values, np.ndarray):
        values = floats(values)
    if type(values[(0,) * len(values.shape)]) is _BOOL:
        values = values * 255
    if values.dtype != np.uint8:
        values = np.array(np.floor(np.clip(floats(values), 0.0, 255.0) + 0.5), dtype=np.uint8)
    try:
        return values.tobytes()
    except ValueError:  # ulab refuses an array that has gaps
        return values.flatten().tobytes()
