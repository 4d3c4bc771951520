"""Brightens the dark colours of a palette."""

from __future__ import annotations

from . import _checks as checks
from .palette import Palette


def brightened(palette: Palette, least: float) -> Palette:
    """Each colour's highest channel is raised to `least`. Black takes the nearest lit one's hue."""
    colors = [checks.rgb(color) for color in palette._colors]
    places = palette._places or [at / (len(colors) - 1) for at in range(len(colors))]
    lit = [at for at, color in enumerate(colors) if max(color)]
    stops = []
    for at, place in enumerate(places):
        if 0 <= place <= 1:
            color = colors[min((abs(other - at), other) for other in lit)[1]]
            gain = least / max(color) if max(colors[at]) < least else 1
            stops.append((place, tuple(round(part * gain) for part in color)))
    return Palette.from_stops(stops, cyclic=palette.cyclic)
