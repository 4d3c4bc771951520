"""The transitions that have a direction: pushes, wipes and the clock."""

import math

import numpy as np
import pytest

from animations import Effect, Layout, Playlist

from .support import LAYOUTS, Strip, gap
from .test_layer_options import CUBE, GRIDS, HEIGHT, WIDTH, every_grid

DIRECTIONS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
OLD, NEW = (200, 0, 0), (0, 0, 200)
every_direction = pytest.mark.parametrize("direction", DIRECTIONS)


class Still(Effect):
    def step(self, canvas, t):
        canvas[:] = self.colors


def played(clock, layout, transition, old, new, steps=12, order="RGB"):
    """The frames of a transition, at even steps from its start to its end."""
    strip = Strip(len(layout), order)
    playlist = Playlist(
        strip, layout, None, transition=transition, transition_seconds=steps / 10, easing="linear"
    )
    for colors in old, new:
        entry = playlist.add(Still(playlist.layer()))
        entry.colors = [tuple(color) for color in np.array(colors).tolist()]
    playlist.animate()
    playlist.next()
    clock.play(playlist, steps / 10, step=0.1)
    return np.array(strip.frames[1:])


def noise(*shape):
    return np.random.default_rng(1).integers(0, 256, shape)


@every_grid
@every_direction
@pytest.mark.parametrize("order", ["RGB", "RGBW"])
def test_a_push_slides_both_pictures(clock, layout, direction, order):
    (old, new), (x, y) = noise(2, HEIGHT, WIDTH, len(order)), np.array(layout.points, int).T
    frames = played(clock, layout, f"push_{direction}", old[y, x], new[y, x], 6, order)
    right, down = DIRECTIONS[direction]
    band = np.concatenate([old, new], axis=abs(right))
    for sixths, frame in enumerate(frames):
        shift = down * HEIGHT * sixths // 6, right * WIDTH * sixths // 6
        assert gap(frame, np.roll(band, shift, (0, 1))[y, x]) == 0, sixths


@every_direction
@pytest.mark.parametrize("layout", [Layout.line(12), Layout.ring(12)], ids=["line", "ring"])
def test_on_a_strip_or_a_ring_right_and_up_push_along_it(clock, layout, direction):
    old, new = noise(2, 12, 3)
    way = 1 if direction in ("right", "up") else -1
    for gone, frame in enumerate(played(clock, layout, f"push_{direction}", old, new)):
        assert gap(frame, np.roll(np.vstack([old, new]), way * gone, 0)[:12]) == 0


def changes_in_order(clock, layout, transition, order):
    """Whether each pixel goes from old to new, and none ahead of one that is earlier in order."""
    frames = played(clock, layout, transition, [OLD] * len(layout), [NEW] * len(layout), 40)
    assert gap(frames[0], [OLD]) == gap(frames[-1], [NEW]) == 0 and gap(frames.sum(2), 200) <= 1
    new = frames[:, np.argsort(order), 2]
    assert (np.diff(new, axis=0) >= 0).all()
    return (np.diff(new, axis=1) <= 1).all() and new[20, 0] == 200 and new[20, -1] == 0


@every_direction
@pytest.mark.parametrize("layout", [GRIDS["panels"], LAYOUTS["badge"]], ids=["grid", "badge"])
def test_a_wipe_goes_its_way(clock, layout, direction):
    order = np.array(layout.points) @ DIRECTIONS[direction]
    assert changes_in_order(clock, layout, f"wipe_{direction}", order)


@every_direction
@pytest.mark.parametrize("kind", ["wipe", "push"])
def test_a_cube_is_wiped_even_by_a_push(clock, kind, direction):
    order = np.array(CUBE)[:, :2] @ DIRECTIONS[direction]
    assert changes_in_order(clock, Layout(CUBE), f"{kind}_{direction}", order)


@every_direction
@pytest.mark.parametrize("shape", ["line", "ring"])
def test_on_a_strip_or_a_ring_right_and_up_wipe_along_it(clock, shape, direction):
    order = np.arange(len(LAYOUTS[shape])) * (1 if direction in ("right", "up") else -1)
    assert changes_in_order(clock, LAYOUTS[shape], f"wipe_{direction}", order)


@pytest.mark.parametrize("shape", LAYOUTS)
def test_the_clock_goes_round_from_the_top(clock, shape):
    points = np.array(LAYOUTS[shape].points)
    x, y = (points - (points.max(0) + points.min(0)) / 2).T
    order = x if shape == "line" else (np.arctan2(x, -y) + 1e-6) % math.tau
    assert changes_in_order(clock, LAYOUTS[shape], "clock", order)


@pytest.mark.parametrize("name", ["clock", "push_left", "push_down", "wipe_up"])
@pytest.mark.parametrize(
    "points",
    [[(0, 0)], [(1, 1)] * 3, [(0, 0), (0, 1)], [(0, 0), (1, 1), (2, 2)], [(0, 0, 0), (0, 0, 1)]],
    ids=str,
)
def test_the_smallest_layouts_get_from_old_to_new(clock, name, points):
    frames = played(clock, Layout(points), name, [OLD] * len(points), [NEW] * len(points))
    assert gap(frames[0], [OLD]) == gap(frames[-1], [NEW]) == 0 and gap(frames.sum(2), 200) <= 1
