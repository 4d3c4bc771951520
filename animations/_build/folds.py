"""Layers that have fewer pixels than they cover: mirrors, tiles, and strips along an axis."""

from __future__ import annotations

from .. import _checks as checks
from .._layouts.cells import indices
from .._layouts.lattice import canvas_cells
from .._math import TURN, np
from ..layout import Layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_HALF = 0.501  # a pixel on the border of two slices then goes the same way on every platform


def folded(layout: Layout, mirror: Any, tile: Any, along: Any) -> tuple[list[int], int, Any]:
    """Each covered pixel's source, the count of sources, and their layout."""
    sources = list(range(len(layout)))
    if tile is not None or isinstance(mirror, str):
        sources, layout = _part_of_grid(layout, mirror, tile)
    if along is not None:
        slices, layout = _slices(layout, along)
        sources = [slices[at] for at in sources]
    return sources, len(layout), layout


def _part_of_grid(layout: Layout, mirror: Any, tile: Any) -> tuple[list[int], Layout]:
    """Each tile is mirrored. The part's pixels are in the order that the chain reaches them."""
    from .._layouts.makers import Points  # a board may have loaded it anew since the last call

    axes = checks.choice("mirror", mirror, ("x", "y", "xy")) if isinstance(mirror, str) else ""
    cells = canvas_cells(layout)
    if not cells.is_grid():
        raise ValueError('tile and mirror="x", "y" or "xy" need a flat grid: try mirror=True')
    if axes == "y" and cells.height == 1:
        raise ValueError('these pixels are one row, which mirror="y" cannot reflect: try "x"')
    if tile is not None and checks.length(tile) != 2:
        raise ValueError(f"tile must be the tiles (across, down), not {checks.brief(tile)}")
    across, down = tile or (1, 1)
    width = -(-cells.width // checks.whole("the tiles across", across, 1, cells.width))
    height = -(-cells.height // checks.whole("the tiles down", down, 1, cells.height))
    sources, numbers, xs, ys = [], [-1] * (width * height), [], []  # type: Any, Any, Any, Any
    for x, y in zip(cells.xs, cells.ys):
        x, y = x % width, y % height
        x = min(x, width - 1 - x) if "x" in axes else x
        y = min(y, height - 1 - y) if "y" in axes else y
        if numbers[y * width + x] < 0:
            numbers[y * width + x] = len(xs)
            xs.append(x)
            ys.append(y)
        sources.append(numbers[y * width + x])
    points: Any = Points((indices(xs, width), indices(ys, height)))
    return sources, Layout(points)


def _slices(layout: Layout, axis: str) -> tuple[list[int], Layout]:
    """The slices are a pixel thick, and none is empty."""
    places = getattr(layout, checks.choice("along", axis, ("x", "y", "z", "radius", "angle")))
    shape, least = layout.geometry, float(np.min(places))
    span, reach = float(np.max(places)) - least, max(shape.width, shape.height) / 2
    if span < 1e-3 or (axis == "radius" and shape.is_ring):
        raise ValueError(f"all these pixels have the same {axis}: give the layer another `along`")
    distinct = len({round(place * 4096) for place in places})
    if axis == "angle":
        count = distinct if shape.is_ring else min(distinct, round(TURN * reach / shape.pitch) + 1)
        numbers = [int((place - least) * count + _HALF) % count for place in places]
    else:
        if axis == "radius":
            reach = float(np.max(np.sqrt((layout.x - 0.5) ** 2 + (layout.y - 0.5) ** 2)))
        steps = max(1, round(span * (reach if axis == "radius" else 1) / shape.pitch))
        if distinct <= 2 * steps + 1 and axis != "radius":  # the pixels stand in lines
            steps = 4096
        numbers = [int((place - least) / span * steps + _HALF) for place in places]
    ranks = {number: rank for rank, number in enumerate(sorted(set(numbers)))}
    strip = (
        Layout.ring(len(ranks)) if axis == "angle" and len(ranks) > 4 else Layout.line(len(ranks))
    )
    return [ranks[number] for number in numbers], strip
