"""The animations on real firmware: their memory, their names, and the bytes that they send."""

import json
import textwrap

import pytest

from animations import Layout
from tests import pico
from tests.animations.effects.test_subclasses import SUBCLASS_WITHOUT_PAINT
from tests.animations.support import GIVEN
from tests.benchmarks.pico import THREE_LAYERS
from tests.benchmarks.pico_programs import BADGE, CLOCK, clock_files
from ws2812b_variants.host.lamp.settings import EFFECTS
from ws2812b_variants.host.playing.show import effect_class, effect_names

KINDS = {name: effect_class(name).__name__ for name in effect_names() if name not in GIVEN}
# A Pico cannot hold the code of all the effects at once. The lamp numbers the newer ones last.
NEWER = EFFECTS[EFFECTS.index("Wipe") :]
HALVES = {
    half: {name: kind for name, kind in KINDS.items() if (kind in NEWER) == (half == "newer")}
    for half in ("older", "newer")
}


def strip(n, budget_ma=2000):
    return (
        "import board\nfrom ws2812b_variants import WS2812B\n"
        f"pixels = WS2812B(board.GP0, {n}, max_current_ma={budget_ma}, auto_write=False)\n"
    )


def imports(*names):
    return "".join(f"from animations.effects.{name} import {KINDS[name]}\n" for name in names)


def playlist_of(kinds, rounds, allocated):
    """Its program allocates so many bytes after each frame."""
    return f"""from animations import Layout, Playlist
from animations.effects import {", ".join(kinds)}
{strip(256, 1500)}
playlist = Playlist(pixels, Layout.grid(16, 16, serpentine=True), transition_seconds=0.2)
for kind in ({", ".join(kinds)}):
    playlist.add(kind(playlist.layer()), seconds=0.6)
while playlist.cycle_count < {rounds}:
    playlist.animate()
    bytearray({allocated})
print("played")
"""


@pytest.mark.parametrize("kinds", HALVES.values(), ids=HALVES)
def test_a_playlist_of_many_effects_runs_three_rounds_and_leaves_a_reserve(kinds):
    run = pico.run(playlist_of(list(kinds.values()), 3, 1500), seconds=120, pins=())
    assert (run.error, run.printed[-1]) == ("", "played")
    assert not [line for line in run.printed if "misses its turn" in line]


@pytest.mark.parametrize("count", [22, 25, len(KINDS)])
def test_a_playlist_that_is_too_long_plays_on_or_fails_before_it_lights(count):
    kinds = [*HALVES["older"].values(), *HALVES["newer"].values()][:count]
    run = pico.run(playlist_of(kinds, 1, 0), seconds=120)
    assert run.printed[-1] == "played" or ("MemoryError" in run.error and not run.pins[0])


def test_a_badge_of_five_effects_keeps_their_formulas():
    run = pico.run(BADGE, pins=())
    assert not run.error and not [line for line in run.printed if "its turn" in line]
    assert int(run.printed[-1].split()[1]) > 15_000


@pytest.mark.parametrize(("more_names", "least_free"), [(0, 15_000), (80, 8000)])
def test_a_clock_fits_beside_two_sensor_drivers(more_names, least_free):
    names = f"for number in range({more_names}):\n    hasattr(int, str(100 + number))\n"
    run = pico.run(names + CLOCK, files=clock_files(), pins=())
    assert not run.error and int(run.printed[-1]) > least_free
    assert not [line for line in run.printed if "misses its turn" in line]


def test_a_playlist_holds_six_icons():
    code = f"""from animations import Layout, Playlist
from animations.effects import Picture
{strip(256)}
playlist = Playlist(pixels, Layout.grid(16, 16), transition_seconds=0.1)
for _ in range(6):
    playlist.add(Picture(playlist.layer(), path="icon.gif"), seconds=0.2)
while not playlist.cycle_count:
    playlist.animate()
"""
    run = pico.run(code, files=clock_files())
    assert not run.printed and all(any(frame.data) for frame in run.pins[0])


def test_a_formula_that_was_packed_into_a_short_heap_gives_the_same_picture():
    def frames(ballast):
        code = f"""from animations import Layout, Scene
{imports("aurora")}{strip(256)}
import gc
scene = Scene(pixels, Layout.grid(16, 16))
gc.collect()
ballast = [bytearray(1000) for _ in range({ballast})]
print(gc.mem_free() < 45_000)
aurora = Aurora(scene.layer(), seed=1)
aurora._t_at = lambda now: 0.3
scene.add(aurora)
scene.animate()
"""
        run = pico.run(code)
        assert not run.error, run.error
        return run.printed[-1], run.pins[0][0].data

    (roomy, first), (short, second) = frames(0), frames(42)
    assert (roomy, short) == ("False", "True") and first == second and any(first)


@pytest.mark.parametrize("layout", ["line(1)", "line(9)", "ring(12)", "grid(5, 4)"])
@pytest.mark.parametrize("kinds", HALVES.values(), ids=HALVES)
def test_every_effect_goes_through_its_whole_cycle(layout, kinds):
    code = f"""from animations import Layout
{imports(*kinds)}layout = Layout.{layout}
{strip("len(layout)", 100)}
for kind in ({", ".join(kinds.values())}):
    # One thing alone leaves some frames all dark.
    options = {{"count": 1}} if hasattr(kind, "particles") else {{}}
    effect = kind(pixels, period=0.13, layout=layout, **options)
    for _ in range(60):
        effect.animate()
print("played")
"""
    run = pico.run(code, seconds=40, pins=())
    assert (run.error, run.printed[-1]) == ("", "played")


@pytest.mark.parametrize("name", KINDS)
def test_every_effect_runs_on_1024_pixels(name):
    code = f"""from animations import Layout, Scene
{imports(name)}{strip(1024)}
scene = Scene(pixels, Layout.grid(32, 32, serpentine=True), fps=None)
scene.add({KINDS[name]}(scene.layer(), period=0.7))
for _ in range(40):
    scene.animate()
print("played")
"""
    run = pico.run(code, seconds=60, pins=())
    assert (run.error, run.printed[-1]) == ("", "played")


@pytest.mark.parametrize("name", ["aurora", "ocean", "ripple"])
def test_a_large_layout_from_a_file_keeps_its_places_and_leaves_room(name):
    points = [[at % 40 * 2.5 + at / 700, at // 40 * 2.5] for at in range(1000)]
    code = f"""from animations import Layout, Scene
{imports(name)}{strip(1000)}
scene = Scene(pixels, Layout.load("layout.json"), fps=None)
scene.add({KINDS[name]}(scene.layer()))
scene.animate()
print(*(scene.layout._axes[0][0][at] / scene.layout._axes[0][1] for at in (0, 421, 999)))
"""
    run = pico.run(code, files={"layout.json": json.dumps(points)}, seconds=40, pins=())
    assert not run.error
    expected = Layout(points).x[[0, 421, 999]]
    assert list(map(float, run.printed[-1].split())) == pytest.approx(expected, abs=1e-4)


def test_three_layers_fit_on_512_pixels():
    code = f"""from animations import Layout, Scene
{imports("plasma", "gradient")}{strip(512)}
stage = Scene(pixels, Layout.grid(32, 16, serpentine=True), fps=None)
{textwrap.dedent(THREE_LAYERS)}
stage.animate()
"""
    run = pico.run(code)
    assert (run.error, len(run.pins[0])) == ("", 1)


@pytest.mark.parametrize("name", ["fireworks", "meteors", "ripple"])
def test_new_particles_need_no_large_hole(name):
    code = f"""
from animations import Layout, Scene
{imports(name)}{strip(256)}
scene = Scene(pixels, Layout.grid(16, 16), fps=None)
effect = scene.add({KINDS[name]}(scene.layer(), period=1, seed=1))
scene.animate()
taken = None
try:
    while True:
        taken = bytes(1500), taken
except MemoryError:
    pass
while effect.cycle_count < 3:
    scene.animate()
print("played")
"""
    run = pico.run(code, seconds=60, pins=())
    assert (run.error, run.printed[-1]) == ("", "played")


@pytest.mark.parametrize(
    ("line", "what"),
    [
        ("Layout.line(30000)", "a layout of 30000 pixels"),
        ("for _ in range(200): scene.layer().fill(1)", "a layer of 1024 pixels"),
        (
            "layer = scene.layer()\nfor _ in range(9): scene.add(Fire(layer))",
            "the Fire of 1024 pixels",
        ),
    ],
)
def test_running_out_of_memory_names_what_was_being_made(line, what):
    code = f"from animations import Layout, Scene\n{imports('fire')}{strip(1024)}"
    run = pico.run(f"{code}scene = Scene(pixels)\n{line}", pins=())
    assert run.printed[-1].startswith(f"MemoryError: Too little memory for {what}")


def test_a_subclass_may_have_methods_with_the_engines_names():
    stopped = "from animations import _paced\n_paced.ticks_ms = lambda: 0\nreport = print"
    assert pico.run(stopped + SUBCLASS_WITHOUT_PAINT, pins=()).printed == ["True"] * 19


def test_a_star_import_gives_every_name():
    code = f"""from animations import *
{strip(4)}
class Flat(Effect):
    def paint(self, at, t):
        return 0.0, wave(np.full(4, 0.5))
scene = Scene(pixels, Layout.line(4))
flat = scene.add(Flat(scene.layer(), palette=Palette([0x000008])))
scene.animate()
print(isinstance(flat.pixel_object, Layer), Playlist.__name__, palettes.NEON.cyclic)
"""
    run = pico.run(code)
    assert (run.error, run.printed[-1]) == ("", "True Playlist True")
    assert run.pins[0][0].data == b"\0\0\10" * 4


@pytest.mark.parametrize(("order", "brightness"), [("GRB", 1), ("BRG", 0.5), ("GRBW", 1)])
def test_blit_sends_what_setting_each_pixel_sends(order, brightness):
    run = pico.run(f"""
        import board
        from ws2812b_variants import WS2812B
        pixels = WS2812B(
            board.GP0, 9, pixel_order={order!r}, brightness={brightness}, auto_write=False
        )
        for turn in range(3):
            rgb = bytes([7, 7, 7] + [(at * 37 + turn * 90) % 256 for at in range(24)])
            pixels.blit(rgb)
            pixels.show()
            read = list(pixels)
            pixels.fill(0)
            for at in range(9):
                pixels[at] = tuple(rgb[3 * at : 3 * at + 3])
            pixels.show()
            assert read == list(pixels)
        """)
    sent = [frame.data for frame in run.pins[0]]
    assert (run.error, len(set(sent)), sent[0::2]) == ("", 3, sent[1::2])


def test_a_scene_is_made_and_shown_from_three_calls_deep():
    code = f"""from animations import Layout, Scene
{imports("fireworks", "gradient")}{strip(64)}
def call(depth):
    if depth < 3:
        return call(depth + 1)
    scene = Scene(pixels, Layout.grid(8, 8))
    scene.add(Gradient(scene.layer()))
    scene.add(Fireworks(scene.layer("add", 0.5)))
    scene.animate()
call(1)
"""
    run = pico.run(code)
    assert (run.error, len(run.pins[0])) == ("", 1)


def test_an_effect_in_a_playlist_in_a_scene_can_be_changed_in_mid_show():
    code = f"""from animations import Layout, Playlist, Scene
{imports("twinkle")}{strip(64)}
scene = Scene(pixels, Layout.grid(8, 8), fps=None)
playlist = scene.add(Playlist(scene.layer(), fps=None))
twinkle = playlist.add(Twinkle(playlist.layer(), density=0.01, color=0x080808))
for name, value in ("reverse", False), ("reverse", True), ("density", 1):
    setattr(twinkle, name, value)
    scene.animate()
    scene.animate()
"""
    run = pico.run(code)
    lit = [sum(map(bool, frame.data)) // 3 for frame in run.pins[0]]
    assert not run.error and lit[3] < 5 < 20 < lit[5]


@pytest.mark.parametrize("name", ["fire", "fireworks"])
def test_a_scene_in_a_scene_can_be_filled_after_it_was_added(name):
    code = f"""from animations import Layout, Scene
{imports(name)}{strip(64)}
scene = Scene(pixels, Layout.grid(8, 8), fps=None)
inner = scene.add(Scene(scene.layer(), fps=None))
inner.add({KINDS[name]}(inner.layer()))
inner.add({KINDS[name]}(inner.layer("add", mirror="x")))
scene.animate()
"""
    run = pico.run(code)
    assert (run.error, len(run.pins[0])) == ("", 1)
