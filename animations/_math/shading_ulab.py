"""Colours frames in whole numbers. `shading_cpython` says what each operation means."""

from __future__ import annotations

from math import ceil

from .frames_ulab import Frame, Int16Buffer, scalar

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any


def table(stops: tuple[float, ...], colors: tuple[int, ...], size: int) -> Any:
    entries = Frame(size).pixels
    for stop in range(len(colors) - 1):
        start, end = stops[stop], stops[stop + 1]
        first, last = max(0, ceil(start)), min(size, ceil(end))
        if first < last:
            # Each channel counts in 65,536ths of a level.
            levels, slopes = [], []
            for shift in 16, 8, 0:
                before, after = colors[stop] >> shift & 255, colors[stop + 1] >> shift & 255
                slope = (after - before) * 65536 / (end - start)
                levels.append((before << 16) + int(slope * (first - start)) + 32768)
                slopes.append(int(slope))
            (red, green, blue), (red_slope, green_slope, blue_slope) = levels, slopes
            for at in range(first, last):
                entries[at] = red & 0xFF0000 | green >> 8 & 0xFF00 | blue >> 16
                red += red_slope
                green += green_slope
                blue += blue_slope
    return entries


class Shader:
    """Places are buffers with 65,536 to two places. Levels are in buffers' high bytes."""

    def __init__(self, count: int, has_many_lights: bool = False) -> None:
        self.spare, self.other = Int16Buffer.shared(0, count), Int16Buffer.shared(1, count)
        self.colors = Frame.shared("spare", count)
        self.totals = [Int16Buffer.shared(slot, count) for slot in (2, 3, 4) if has_many_lights]

    def begin(self, frame: Frame) -> None:
        frame.fill()
        self.frame = frame
        self.targets = [total.load() for total in self.totals] if self.totals else frame.channels

    def add(self, rgb: Sequence[Any], levels: Any) -> None:
        spare, is_even = self.spare, levels.__class__ is float
        if is_even and rgb[0].__class__ is int:
            for target, color in zip(self.targets, rgb):
                target += scalar(int(color * levels + 0.5))
            return
        weights = self.other.load()  # in 256ths, so that a level of 255 keeps all the light
        if not is_even:
            weights += levels.high
        weights += scalar(int(levels * 256 + 0.5) if is_even else 1)
        for target, color in zip(self.targets, rgb):
            light = spare.load(weights)
            light *= scalar(color) if color.__class__ is int else color
            target += spare.high

    def add_mapped(self, entries: Any, is_cyclic: bool, places: Any, levels: Any) -> None:
        if levels.__class__ is float and levels == 1 and not self.totals:
            self.look_up(self.frame, entries, is_cyclic, places)
        else:
            self.look_up(self.colors, entries, is_cyclic, places)
            self.add(self.colors.channels, levels)

    def look_up(self, frame: Frame, entries: Any, is_cyclic: bool, places: Any) -> None:
        """A loop, since ulab cannot index by an array. It is the slowest part of most frames."""
        laps = self.spare.load(places.values)
        if is_cyclic:
            laps += laps
        laps += scalar(64)  # half an entry
        pixels, at = frame.pixels, 0
        for lap in memoryview(laps):
            pixels[at] = entries[lap >> 7]
            at += 1  # noqa: SIM113 (enumerate would allocate)

    def end(self) -> None:
        for total, channel in zip(self.totals, self.frame.channels) if self.totals else ():
            # Where a total has a high byte, the negative of that is a mask of all ones.
            mask = self.spare.load()
            mask -= total.high
            channel += total.low
            total.values *= self.spare.sign
            channel += total.low
            channel += self.spare.sign
