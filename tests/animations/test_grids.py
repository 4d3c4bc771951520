"""Cells, areas, turned panels, and layouts with depth."""

import json

import numpy as np
import pytest

from animations import Effect, Layout, Playlist, Scene, effects

from .support import BLACK, BLUE, EFFECTS, GREEN, LAYOUTS, RED, Strip, gap, seeded, seen

WIRINGS = [
    {},
    {"serpentine": True},
    {"vertical": True, "serpentine": True},
    {"rotate": 180, "flip_x": True},
    {"panel": (4, 2), "panel_serpentine": True},
    {"panel": (4, 4), "panel_rotate": [90, 270], "serpentine": True},
]
CUBE = [(x, y, z) for z in range(5) for y in range(5) for x in range(5)]


def scene_on(layout):
    return Scene(Strip(len(layout)), layout, fps=None)


@pytest.mark.parametrize("wiring", WIRINGS)
def test_a_cell_is_the_same_place_however_it_is_wired(wiring):
    scene = scene_on(Layout.grid(8, 4, **wiring))
    layer = scene.layer()
    layer[5, 1], layer[-1, -1] = RED, BLUE
    expected = np.zeros((4, 8, 3))
    expected[1, 5], expected[3, 7] = RED, BLUE
    assert (seen(scene) == expected).all()
    assert (layer[5, 1], layer[7, 3], layer[0, 0]) == (RED, BLUE, BLACK)


def test_a_boards_grid_in_millimetres_has_cells_and_may_have_gaps():
    points = [(10 + 2.54 * x, 3 * y) for x in range(4) for y in range(3) if (x, y) != (1, 1)]
    layer = scene_on(Layout(points)).layer()
    layer[1, 1] = layer[3, 2] = RED
    assert (layer[1, 1], layer[:]) == (BLACK, [BLACK] * 10 + [RED])


@pytest.mark.parametrize(
    ("layout", "cell", "error", "words"),
    [
        (Layout.grid(4, 2), (4, 0), IndexError, r"no cell \(4, 0\) in a grid of 4 x 2"),
        (Layout.grid(4, 2), (0.5, 0), TypeError, "two whole numbers"),
        (LAYOUTS["badge"], (0, 0), ValueError, "not a flat grid"),
        (Layout(CUBE), (0, 0), ValueError, "not a flat grid"),
    ],
)
def test_a_wrong_cell_is_named(layout, cell, error, words):
    with pytest.raises(error, match=words):
        scene_on(layout).layer()[cell] = RED


@pytest.mark.parametrize("wiring", WIRINGS)
def test_an_area_is_a_grid_that_covers_only_its_rectangle(wiring):
    scene = scene_on(Layout.grid(8, 4, **wiring))
    scene.layer().fill(GREEN)
    area = scene.layer(area=(2, 1, 5, 2))
    area[0, 0], area[4, 1] = RED, BLUE
    expected = np.full((4, 8, 3), GREEN)
    expected[1:3, 2:7], expected[1, 2], expected[2, 6] = BLACK, RED, BLUE
    assert (seen(scene) == expected).all()


def test_an_area_can_be_a_mask_and_have_one():
    scene = scene_on(Layout.grid(4, 1))
    stencil = scene.layer(area=(0, 0, 2, 1))
    stencil.fill(0xFFFFFF)
    scene.layer(area=(1, 0, 3, 1), mask=stencil).fill(RED)
    assert seen(scene)[0, :, 0].tolist() == [0, 255, 0, 0]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"area": (0, 0, 4)}, r"\(x, y, width, height\)"),
        ({"area": (2, 0, 3, 1)}, "the area's width"),
        ({"area": (0, 0, 1, 1), "mirror": True}, "not both"),
    ],
)
def test_a_wrong_area_is_named(options, words):
    with pytest.raises(ValueError, match=words):
        scene_on(Layout.grid(4, 2)).layer(**options)


def test_four_panels_in_a_u():
    options = {"panel": (2, 2), "panel_serpentine": True, "panel_rotate": [0, 0, 180, 180]}
    points = Layout.grid(4, 4, **options).points
    assert points[:8] == Layout.grid(4, 2, panel=(2, 2)).points
    assert points[8:] == ((3, 3), (2, 3), (3, 2), (2, 2), (1, 3), (0, 3), (1, 2), (0, 2))


def test_each_panel_needs_a_turn():
    with pytest.raises(ValueError, match="a turn for each of the 4 panels"):
        Layout.grid(4, 4, panel=(2, 2), panel_rotate=[0, 90])


def test_z_reaches_paint_from_a_file(tmp_path):
    class Depth(Effect):
        def paint(self, at, t):
            return 1.0, at.z

    (tmp_path / "cube.json").write_text(json.dumps(CUBE))
    strip, layout = Strip(125), Layout.load(tmp_path / "cube.json")
    Depth(strip, color=RED, layout=layout).animate()
    assert gap(strip.shown[::25, 0], [0, 64, 128, 191, 255]) <= 1
    assert layout.points[7] == (2, 1)


@pytest.mark.parametrize("name", ["Plasma", "Clouds", "Fire", "Gradient", "Ripple"])
def test_no_two_planes_of_a_cube_are_alike(clock, name):
    strip = Strip(125)
    clock.play(seeded(getattr(effects, name), strip, layout=Layout(CUBE)), 3, step=0.3)
    planes = np.array(strip.frames).reshape(-1, 5, 25, 3).swapaxes(0, 1)
    assert min(gap(planes[a], planes[b]) for a in range(5) for b in range(a)) > 40


@pytest.mark.parametrize("kind", EFFECTS)
def test_every_effect_lights_a_cube_and_takes_an_even_z_as_flat(clock, kind):
    flat = LAYOUTS["badge"]
    layouts = [Layout(CUBE), flat, Layout([(x, y, 7) for x, y in flat.points])]
    strips = [Strip(len(each)) for each in layouts]
    for strip, layout in zip(strips, layouts):
        clock.play(seeded(kind, strip, layout=layout), 3, step=0.3)
    assert np.max(strips[0].frames) > 100 and gap(strips[1].frames, strips[2].frames) == 0


THIN_VOLUMES = {
    "floor": [(x, 0, z) for x in range(5) for z in range(5)],
    "wall": [(0, y, z) for y in range(5) for z in range(5)],
    "pole": [(0, 0, z) for z in range(9)],
    "halo": [(x, 0, y) for x, y in Layout.ring(12).points],
    "spring": [(x, y, at / 9) for at, (x, y) in enumerate(Layout.ring(12).points)],
    "pair": [(0, 0, 0), (1, 0, 2)],
}


@pytest.mark.parametrize("points", THIN_VOLUMES.values(), ids=THIN_VOLUMES)
@pytest.mark.filterwarnings("error")
def test_every_effect_lights_a_volume_that_is_thin(clock, points):
    dark = []
    for kind in EFFECTS:
        strip = Strip(len(points))
        clock.play(seeded(kind, strip, layout=Layout(points)), 6, step=0.2)
        dark += [] if np.max(strip.frames) > 20 else [kind.__name__]
    assert dark == []


@pytest.mark.parametrize("points", THIN_VOLUMES.values(), ids=THIN_VOLUMES)
@pytest.mark.parametrize("transition", ["wipe", "iris"])
def test_signs_and_transitions_take_a_volume_that_is_thin(clock, points, transition):
    strip = Strip(len(points))
    playlist = Playlist(strip, Layout(points), transition=transition)
    for kind in (effects.Text, effects.Spectrum, effects.Picture):
        playlist.add(kind(playlist.layer()), seconds=2)
    clock.play(playlist, 6, step=0.2)
    assert np.max(strip.frames) > 100


def test_an_effect_goes_by_its_classs_name():
    playlist = Playlist(Strip(4), transition="cut")
    playlist.add(effects.LavaLamp(playlist.layer()))
    fire = playlist.add(effects.Fire(playlist.layer()))
    playlist.activate("Fire")
    assert playlist.current_animation is fire
    with pytest.raises(ImportError):
        from animations.effects import Disco  # noqa: F401
