"""Rings of light on a canvas."""

import numpy as np
import pytest

from animations import Layout, Scene
from animations._math import rings

from ..support import Strip, gap
from .programs import by_cell


def test_a_ring_is_a_bump_of_the_distance_and_adds(run):
    plain, added, white = run("""
        for order, under, color, level in (
            ("RGB", 0, (200, 40, 0), 0.5), ("RGB", 0x640001, 0xC82800, 7), ("RGBW", 0, 0xC8C8C8, 1)
        ):
            scene = scene_on(Layout.grid(9, 5, serpentine=True), order)
            layer = scene.layer()
            layer.fill(under)
            layer.ring(15, 0.3, 0.4, color, level)
            report(frame(scene))
        """)
    rows, columns = np.mgrid[:5, :9]
    distances = np.hypot(columns - 2, rows - 1) / 8  # pixel 15 is in the row that runs back
    bump = np.maximum(0, 1 - ((distances - 0.3) / 0.2) ** 2)[..., None] ** 2
    for sent, expected in (
        (plain, bump * (100, 20, 0)),
        (added, np.minimum(bump * (200, 40, 0) + (100, 0, 1), 255)),
        (white, bump * (0, 0, 0, 200)),
    ):
        assert gap(by_cell(sent, 9, 5, serpentine=True), expected.round()) <= 5


def test_rings_that_cannot_be_seen_draw_nothing(run):
    (sent,) = run("""
        scene = scene_on(Layout.line(6))
        layer = scene.layer()
        for radius, width, level in (0, 0, 1), (0, -1, 1), (0, 1, 0), (0, 1, -1), (500, 1, 1):
            layer.ring(-1, radius, width, 0xFFFFFF, level)
        report(frame(scene))
        """)
    assert sent == [0] * 18


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ((6, 0, 1, 1), ValueError, "index must be from -6 to 5"),
        (((1, 0), 0, 1, 1), TypeError, "index must be a number"),
        ((0, "wide", 1, 1), TypeError, "radius must be a number"),
        ((0, 0, np.inf, 1), ValueError, "width must be a finite number"),
        ((0, 0, 1, "red"), ValueError, "is not a color"),
        ((0, 0, 1, 1, np.nan), ValueError, "level must be a finite number"),
    ],
)
def test_a_mistake_is_named(arguments, error, message):
    with pytest.raises(error, match=message):
        Scene(Strip(6)).layer().ring(*arguments)


@pytest.mark.parametrize(("room", "measured"), [(99, 22), (1, 600)])
def test_distances_are_kept_for_live_rings_as_far_as_there_is_room(room, measured, monkeypatch):
    made, pixels = [], []

    class Counted(rings.Distances):
        def __init__(self, count):
            if len(made) == room:
                raise MemoryError
            made.append(super().__init__(count))

        def measure(self, axes, pixel, unit):
            pixels.append(pixel)
            super().measure(axes, pixel, unit)

    monkeypatch.setattr(rings, "Distances", Counted)
    layer = Scene(Strip(30), Layout.line(30)).layer()
    for frame in range(200):  # three rings, of which one ends in every tenth frame
        layer.fill(0)
        for pixel in (live := range(frame // 10, frame // 10 + 3)):
            layer.ring(pixel, 0, 0.02, 0xFF0000)
        assert [at for at in range(30) if layer[at][0] > 250] == list(live)
    assert len(pixels) == measured and len(made) <= 4
