"""Checks a layer's options, and makes its pixel map from them."""

from __future__ import annotations

from .. import _checks as checks
from .._compose.maps import AreaMap, LayoutMaker, PixelMap
from .._layouts.cells import indices

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ..layout import Layout


def pixel_map_for(layout: Layout, cover: Any, fold: Any) -> tuple[Any, int, Any]:
    """A layer's map, its count of pixels, and its layout or a function that makes it."""
    (start, count, area, pixels), (mirror, tile, along, reverse), total = cover, fold, len(layout)
    is_whole_area = area is not None and pixels is None and not start and count == total
    kinds = (start != 0 or count is not None) + (area is not None) + (pixels is not None)
    if kinds > 1 and not is_whole_area:
        raise ValueError("give a layer an area, pixels, or a start and count: not both")
    own_layout: Any
    if area is not None:
        if not along and (reverse or (mirror and not isinstance(mirror, str))):
            raise ValueError(
                "give a layer an area, or reverse and mirror=True: not both; "
                + 'mirror="x" suits an area'
            )
        area = _checked_area(layout._cells().as_grid(), area)
        size, own_layout = area[2] * area[3], LayoutMaker(None, area[2:])
    else:
        covered = _covered(total, start, count, pixels)
        size = len(covered)
        is_whole = isinstance(covered, range) and size == total
        own_layout = layout if is_whole else LayoutMaker(layout, covered)
    sources = None
    if tile is not None or along is not None or isinstance(mirror, str):
        from .folds import folded

        covered_layout = own_layout() if callable(own_layout) else own_layout
        sources, size, own_layout = folded(covered_layout, mirror, tile, along)
    if mirror and not isinstance(mirror, str):
        whole, size = size, (size + 1) // 2
        sources = [min(at, whole - 1 - at) for at in sources or range(whole)]
        own_layout = LayoutMaker(own_layout, range(size))
    if reverse:
        sources = [size - 1 - at for at in sources or range(size)]
    if area is not None:
        return AreaMap(layout._cells(), area, sources), size, own_layout
    is_plain = is_whole and sources is None
    return None if is_plain else PixelMap(covered, sources, total), size, own_layout


def _covered(total: int, start: Any, count: Any, pixels: Any) -> Sequence[int]:
    if pixels is None:
        start = checks.whole("start", start, 0, total - 1)
        count = total - start if count is None else checks.whole("count", count, 1, total - start)
        return range(start, start + count)
    if isinstance(pixels, (int, float, str)):
        raise TypeError(f"pixels must be a list of indices, such as [3, 4, 9], not {pixels!r}")
    covered = [checks.whole("each of pixels", at, -total, total - 1) % total for at in pixels]
    if not covered or len(set(covered)) < len(covered):
        raise ValueError("pixels must name at least one pixel, and none twice")
    run = range(covered[0], covered[0] + len(covered))
    return run if covered == list(run) else indices(covered, total)


def _checked_area(cells: Any, area: Any) -> tuple[int, ...]:
    if checks.length(area) != 4:
        raise ValueError(f"area must be (x, y, width, height), not {checks.brief(area)}")
    left = checks.whole("the area's x", area[0], 0, cells.width - 1)
    top = checks.whole("the area's y", area[1], 0, cells.height - 1)
    width = checks.whole("the area's width", area[2], 1, cells.width - left)
    return left, top, width, checks.whole("the area's height", area[3], 1, cells.height - top)
