"""Where LEDs go in a picture."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

Points = Sequence[Sequence[float]]

_ROW = 32
_SAMPLE = 200
_AWAY = (0.4, -0.25)  # the shift in x and y for each unit of depth


def in_rows(n: int) -> list[tuple[float, float]]:
    """A strip with no layout, wrapped like text."""
    row = max(_ROW, round((2 * n) ** 0.5))
    return [(at % row, at // row * (1.5 if row == _ROW else 1)) for at in range(n)]


def in_pitches(points: Points) -> np.ndarray:
    """The points on a flat picture from (0, 0) on, scaled so that neighbours are about 1 apart."""
    xy = np.array(points, dtype=float)
    xy = xy[:, :2] + xy[:, 2:] * _AWAY if xy.shape[1] == 3 else xy
    return _scaled(xy)


def in_space(strips: Sequence[Points]) -> np.ndarray:
    """Like `stacked`, with a third column for depth if any strip is three-dimensional."""
    solids = [np.array(points, dtype=float) for points in strips]
    if not any(each.shape[1] == 3 and np.ptp(each[:, 2]) for each in solids):
        return stacked(strips)
    return _below_each_other([_scaled(np.pad(s, [(0, 0), (0, 3 - s.shape[1])])) for s in solids])


def covered(lengths: Sequence[int], count: int) -> slice | None:
    """The strips that a layout of `count` points is for: one, or else several in a row."""
    for many in range(1, len(lengths) + 1):
        for first in range(len(lengths) - many + 1):
            if sum(lengths[first : first + many]) == count:
                return slice(first, first + many)
    return None


def stacked(strips: Sequence[Points]) -> np.ndarray:
    """Several strips, one below the other."""
    return _below_each_other([in_pitches(points) for points in strips])


def _scaled(points: np.ndarray) -> np.ndarray:
    points = points - points.min(axis=0)
    gaps = []
    for point in points[:: max(1, len(points) // _SAMPLE)]:
        distances = np.hypot.reduce(points - point, axis=1)
        if distances.any():
            gaps.append(distances[distances > 0].min())
    return points / np.median(gaps) if gaps else points


def _below_each_other(strips: list[np.ndarray]) -> np.ndarray:
    top = 0.0
    for points in strips:
        points[:, 1] += top
        top = points[:, 1].max() + 2
    return np.concatenate(strips)
