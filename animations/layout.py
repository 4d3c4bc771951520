"""Where each pixel of a chain is."""

from __future__ import annotations

from ._math import FLOAT, ON_BOARD, TURN, floats, fraction, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence
    from typing import Any

    from ._layouts.geometry import Geometry
    from ._math import Array


class Layout:
    """The place of each pixel, in chain order, in any unit, with Y down.

        Layout([(0, 0), (10, 0), (5, 8)])
        Layout.grid(16, 16, serpentine=True)

    A third coordinate makes it a volume, which effects fill.
    """

    _kept: Any = None  # the arrays that have been read, since `paint` reads them in every frame
    _is_preparing = False  # `prepare` reads each only a few times, and a board needs the room
    _points: Any = None
    _geometry: Any = None
    _grid_cells: Any = None

    def __init__(self, points: Iterable[Sequence[float]]) -> None:
        # `_given` is their x, their y and perhaps their z, or else the file that has those.
        # Each of the `_axes` is (values, side, margin), and a place is value / side + margin.
        self._given, self._axes = _makers().fitted(points)

    @classmethod
    def line(cls, n: int) -> Layout:
        """A straight strip from left to right: `Layout.line(60)`."""
        return cls(_makers().line(n))

    @classmethod
    def ring(cls, n: int, offset: float = 0, *, clockwise: bool = True) -> Layout:
        """A circle: `Layout.ring(24, offset=6)`.

        The first pixel is `offset` pixels clockwise from the top.
        """
        return cls(_makers().ring(n, offset, clockwise))

    @classmethod
    def grid(
        cls,
        width: int,
        height: int,
        *,
        serpentine: bool = False,
        vertical: bool = False,
        panel: tuple[int, int] | None = None,
        panel_serpentine: bool = False,
        panel_rotate: Sequence[int] | None = None,
        rotate: int = 0,
        flip_x: bool = False,
        flip_y: bool = False,
    ) -> Layout:
        """A matrix: `Layout.grid(32, 16, serpentine=True, panel=(16, 16))`.

        The chain starts at the top left and runs along rows, or down columns if `vertical`.
        With `serpentine`, every second one runs back. A matrix made of panels of size `panel`
        chains them row by row, each turned clockwise by its own entry of `panel_rotate`. The whole
        is then turned by `rotate` degrees, and flipped.
        """
        wiring = serpentine, vertical, panel, panel_serpentine, panel_rotate, rotate, flip_x, flip_y
        return cls(_makers().grid(width, height, wiring))

    @classmethod
    def load(cls, path: Any) -> Layout:
        """Read a JSON list of `[x, y]` or `[x, y, z]`: `Layout.load("badge.json")`."""
        return cls(_makers().from_file(str(path)))

    def __len__(self) -> int:
        return len(self._axes[0][0])

    def __repr__(self) -> str:
        return f"<Layout of {len(self)} points>"

    @property
    def points(self) -> tuple[tuple[float, float], ...]:
        """The `(x, y)` pairs as they were given."""
        if self._points is None:
            self._points = tuple(zip(*self._columns()[:2]))
        return self._points

    @property
    def x(self) -> Array:
        """Left to right. The longest side runs from 0 to 1, and the centre is at 0.5."""
        return self._read(0)

    @property
    def y(self) -> Array:
        """Top to bottom, on the same scale as `x`."""
        return self._read(1)

    @property
    def z(self) -> Array:
        """Front to back, on the same scale. It is 0.5 on a flat layout."""
        return self._read(2)

    @property
    def geometry(self) -> Geometry:
        """What kind of thing it is, so that one effect can suit a strip, a ring and a matrix."""
        if not self._geometry:
            from ._layouts.geometry import Geometry

            self._geometry = Geometry(self._places, len(self._axes) == 3)
        return self._geometry

    @property
    def angle(self) -> Array:
        """Turns clockwise from straight above the centre, from 0 up to 1."""
        return self._read("angle")

    @property
    def radius(self) -> Array:
        """The distance from the centre: 1 at the farthest pixel."""
        return self._read("radius")

    def _read(self, name: Any) -> Array:
        if self._is_preparing:
            return self._places(name)
        kept = self._kept = self._kept or {}
        if name not in kept:
            kept[name] = self._places(name)
        return kept[name].copy()

    def _places(self, name: Any) -> Array:
        """A new array of the "angle", the "radius", or the axis with this number."""
        if name not in ("angle", "radius"):
            if name == len(self._axes):
                return np.full(len(self), 0.5, dtype=FLOAT)
            values, side, margin = self._axes[name]
            places = floats(values)
            places /= side
            places += margin
            return places
        across, up = self._places(0), self._places(1)
        across -= 0.5
        up *= -1
        up += 0.5
        if name == "radius":
            across *= across
            up *= up
            across += up
            np.sqrt(across, out=across)
            across /= float(np.max(across)) or 1.0
            return across
        turns = np.arctan2(across, up)
        del across, up
        turns /= TURN
        turns += 1.00001  # the nudge keeps a pixel at the very top from rounding to a whole turn
        return fraction(turns)

    def _forget(self, is_preparing: bool = False) -> None:
        """Let a board have back the memory of what was worked out before."""
        if ON_BOARD:
            self._kept = self._geometry = None
            self._is_preparing = is_preparing

    def _cells(self) -> Any:
        """Its rows and columns."""
        if not self._grid_cells:
            from ._layouts.lattice import cells_of

            self._grid_cells = cells_of(*self._columns()[:2])
        return self._grid_cells

    def _columns(self) -> Any:
        given = self._given
        return _makers().from_file(given).columns if isinstance(given, str) else given


def _makers() -> Any:
    from ._layouts import makers

    return makers
