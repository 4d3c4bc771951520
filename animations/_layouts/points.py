"""Checks the points that a user gives to a layout."""

from __future__ import annotations

from .. import _checks as checks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def columns(points: Any) -> tuple[list[float], ...]:
    """The points' x, their y, and their z unless they are flat."""
    if isinstance(points, (str, int, dict)) or points is None:
        raise TypeError("a layout is a list of (x, y) points; Layout.load(path) reads a file")
    xs, ys = [], []
    zs: list[float] = []
    for index, point in enumerate(points):
        if isinstance(point, (str, dict)) or checks.length(point) not in (2, 3):
            raise ValueError(f"point {index} must be [x, y] or [x, y, z], not {point!r:.60}")
        for value in point:
            if type(value) not in (int, float) or not abs(value) < 1 << 29:
                checks.number(f"each coordinate of point {index}", value)
        xs.append(point[0] if type(point[0]) is int else float(point[0]))
        ys.append(point[1] if type(point[1]) is int else float(point[1]))
        if zs or (len(point) == 3 and point[2]):
            zs += [0] * (index - len(zs)) + [float(point[2]) if len(point) == 3 else 0]
    if not xs:
        raise ValueError("the layout is empty: it needs one point for each pixel")
    return (xs, ys, zs) if zs and min(zs) < max(zs) else (xs, ys)
