"""The package on a board's interpreter, with ulab in place of numpy."""

import ast
import json
from pathlib import Path

import numpy as np
import pytest

import animations
from tests import vm

from .support import EFFECTS, LAYOUTS, repeatable
from .test_blends import FORMULAS
from .test_playlist import GRADUAL

# `dir(ulab.numpy)` in CircuitPython 10, less complex numbers and `random`, which boards leave out,
# and `where`, which crashes the MicroPython that these tests run on.
CIRCUITPYTHON_HAS = set(
    """acos acosh all any arange arctan2 argmax argmin argsort around array asarray asin asinh atan
    atanh bitwise_and bitwise_or bitwise_xor bool ceil clip compress concatenate convolve cos cosh
    cross degrees delete diag diff dot e empty equal exp expm1 eye flip float floor frombuffer full
    inf int16 int8 interp isfinite isinf left_shift linspace log log10 log2 logspace max maximum
    mean median min minimum nan ndarray nonzero not_equal ones pi polyfit polyval radians
    right_shift roll sin sinc sinh size sort sqrt std sum tan tanh trace trapz uint16 uint8
    vectorize zeros""".split()  # noqa: SIM905
)
ARRAYS_HAVE = {"copy", "dtype", "flatten", "itemsize", "reshape", "shape", "size", "tobytes"}
ARRAYS_HAVE |= {"tolist", "transpose"}
NOT_OF_ARRAYS = {"fill", "dot", "put", "partition"}  # we call these on layers, modules and strings
# What is used only in a branch that boards do not take.
ONLY_WITH_NUMPY = {"float32"}

# Both interpreters run this, each with its own `advance` and `report`.
SHOW = """
import adafruit_pixelbuf
from adafruit_led_animation.animation.comet import Comet
from animations import Effect, Layout, Playlist, Scene, palettes, wave

class Strip(adafruit_pixelbuf.PixelBuf):
    def _transmit(self, buffer):
        report([self.name, list(buffer)])

def strip(name, count, order="GRB"):
    pixels = Strip(count, byteorder=order)
    pixels.name = name
    return pixels

def play(animation, frames=3, step_ms=730):
    for _ in range(frames):
        advance(step_ms)
        animation.animate()

layouts = [Layout.line(1), Layout.line(2), Layout.line(3), Layout.line(40), Layout.ring(24, 3)]
layouts += [Layout.grid(8, 6, serpentine=True, rotate=90), Layout(BADGE)]
layouts += [Layout.grid(19, 18), Layout.line(49)]
for module, name, options in EFFECTS:
    kind = getattr(__import__(module, None, None, [name]), name)
    for layout in layouts:
        play(kind(strip(name, len(layout)), layout=layout, **options))
    effect = kind(strip(name + " after weeks", 40, "GRBW"), period=4, **options)
    for _ in range(8):
        advance(300_000_000)
        effect.animate(False)
    play(effect)
    effect.color = 0x2040FF
    play(effect, step_ms=100)

class Own(Effect):
    def paint(self, at, t):
        # It keeps clear of black, where one level more or less decides what is transparent.
        return at.angle + at.radius - t, 0.1 + 0.9 * wave(at.x + at.y)

for blend in BLENDS:
    scene = Scene(strip(blend, 48), layouts[5])
    scene.add(Own(scene.layer(), palette=palettes.SUNSET))
    mask = scene.layer(start=3, mirror=True)
    mask[:] = [(10 * index, 0, 0) for index in range(len(mask))]
    scene.add(Own(scene.layer(blend, 0.7, start=1, reverse=True, mask=mask), period=2))
    scene.add(Comet(scene.layer(blend, count=9), 0.01, 0xFF8040))
    play(scene)

for blend in BLENDS:
    scene = Scene(strip(blend + " with white", 8, "GRBW"))
    mask = scene.layer()
    mask[:] = [(0, 0, 0, 255)] * 7 + [(0, 90, 0, 0)]
    scene.layer().blit(bytes([200, 200, 200, 9, 99, 199] * 4))
    colors = [(0, 0, 0, 128), (50, 50, 50), (255, 128, 64), (1, 2, 3, 4)]
    scene.layer(blend, mask=mask, reverse=True)[:] = colors + colors[::-1]
    play(scene, 1)

for transition in TRANSITIONS:
    pixels = strip(transition, 48, "GRBW" if transition == "wipe" else "GRB")
    playlist = Playlist(pixels, layouts[5], transition=transition, seed=1)
    playlist.add(Own(playlist.layer()), seconds=0.5)
    playlist.add(Own(playlist.layer(), color=0x00FF00), cycles=1)
    play(playlist, 5, 300)
"""


def lacking(source, also=()):
    """The names in this source that numpy or its arrays have, and a board's ulab does not."""
    found = set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute):
            if isinstance(node.value, ast.Name) and node.value.id == "np":
                found |= {node.attr} - CIRCUITPYTHON_HAS
            elif hasattr(np.ndarray, node.attr) and not node.attr.startswith("_"):
                found |= {node.attr} - ARRAYS_HAVE - NOT_OF_ARRAYS
    return found - set(also)


def test_no_array_function_is_used_that_circuitpython_lacks():
    assert lacking("np.take(a, b).astype(np.uint8).copy()") == {"take", "astype"}
    for path in Path(animations.__file__).parent.rglob("*.py"):
        if not path.stem.endswith("_cpython"):
            assert not lacking(path.read_text("utf-8"), ONLY_WITH_NUMPY), path


def test_a_board_draws_what_linux_draws(clock):
    settings = f"""
EFFECTS = {[(kind.__module__, kind.__name__, repeatable(kind)) for kind in EFFECTS]}
BADGE = {LAYOUTS["badge"].points}
BLENDS = {list(FORMULAS)}
TRANSITIONS = {GRADUAL}
"""
    on_linux = []
    exec(
        settings + SHOW, {"report": on_linux.append, "advance": lambda ms: clock.advance(ms / 1e3)}
    )
    prelude = "fake_time.step_us = 0\ndef advance(ms):\n    fake_time.now_ms += ms\n"
    on_board = vm.run(prelude + settings + SHOW, ulab=True)
    assert [name for name, _ in on_board] == [name for name, _ in on_linux]
    gaps = {}
    for (name, expected), (_, got) in zip(on_linux, on_board):
        gaps.setdefault((name, len(got)), []).extend(np.abs(np.subtract(expected, got)))
    for (name, size), each in gaps.items():
        if name in FORMULAS or name in GRADUAL:
            assert max(each) <= 4, name
        else:  # a board rounds each step of a formula, which shows most on a steep edge
            assert np.mean(each) <= 1.5 and max(each) <= 10, (name, size)


def test_mistakes_are_named_on_a_board_too():
    program = """
        from animations import Effect, Layout, Palette, Scene
        import adafruit_pixelbuf

        class Nan(Effect):
            def paint(self, at, t):
                return at.x / 0.0

        def scene():
            return Scene(adafruit_pixelbuf.PixelBuf(3, byteorder="GRB"))

        for mistake in (
            lambda: Nan(scene().layer()).animate(),
            lambda: Nan(scene().layer(), period=float("nan")),
            lambda: Palette([(256, 0, 0)]),
            lambda: Layout([(0, 0), 5]),
            lambda: scene().layer("plus"),
        ):
            try:
                mistake()
            except ValueError as error:
                report(str(error))
    """
    expected = ["is NaN", "period must be", "not a color", "point 1 must be", "unknown blend"]
    messages = vm.run(program, ulab=True)
    assert len(messages) == len(expected)
    assert all(part in message for part, message in zip(expected, messages))


def test_a_board_loads_a_layout_file(tmp_path):
    # The MicroPython with ulab has a file system of its own, so the program writes the file.
    path = str(tmp_path / "map.json") if vm.CIRCUITPYTHON else "/map.json"
    program = f"""
        from animations import Layout
        for content in {[" [[0, 1], [2.5, 3],]".encode(each) for each in ("utf-8-sig", "utf-16")]}:
            with open({path!r}, "wb") as file:
                file.write(content)
            report(Layout.load({path!r}).points)
    """
    assert vm.run(program, ulab=True) == [[[0, 1], [2.5, 3]]] * 2


@pytest.mark.parametrize(
    "text", ["[[0, 1] [2, 3]]", "[[0, 1], [2]]", "[[0, 1]", "[[0, 1]] 5", "[]", '{"a": [1, 2]}']
)
def test_a_board_refuses_a_bad_layout_file_by_name(text, tmp_path):
    path = str(tmp_path / "map.json") if vm.CIRCUITPYTHON else "/map.json"
    program = f"""
        from animations import Layout
        with open({path!r}, "w") as file:
            file.write({text!r})
        try:
            report(Layout.load({path!r}).points)
        except ValueError as error:
            report(str(error).split(":")[0])
    """
    # A board's own JSON reader takes a space for a comma.
    assert vm.run(program, ulab=True) == [[[0, 1], [2, 3]] if "] [" in text else path]


def test_a_long_layout_file_keeps_its_points_on_a_board(tmp_path):
    path = str(tmp_path / "map.json") if vm.CIRCUITPYTHON else "/map.json"
    points = [[at * 1.5, at % 7] for at in range(600)]
    program = f"""
        from animations import Layout
        with open({path!r}, "w") as file:
            file.write({json.dumps(points, indent=1)!r})
        report(Layout.load({path!r}).points)
    """
    assert vm.run(program, ulab=True) == [points]


def test_a_star_import_gives_every_name_on_a_board():
    program = """
        from animations import *
        class Mine(Effect):
            pass
        import animations
        count = len(Layout.line(3))
        report([issubclass(Mine, animations.Effect), count, Scene is animations.Scene])
    """
    assert vm.run(program, ulab=True) == [[True, 3, True]]


def test_without_ulab_the_import_says_so_and_points_to_adafruits_animations():
    program = """
        sys.modules["ulab"] = json  # hides it from an interpreter that has it
        try:
            import animations
        except ImportError as error:
            report(str(error))
    """
    (message,) = vm.run(program)
    assert "needs ulab" in message and "adafruit_led_animation" in message
