"""Each layer option and each transition with a direction, on a board's interpreter."""

import pytest

from tests import vm

from .support import gap

# Whoever runs a program gives it `advance` and `report`.
_START = """
import adafruit_pixelbuf
from animations import Effect, Layout, Playlist, Scene

class Strip(adafruit_pixelbuf.PixelBuf):
    def _transmit(self, buffer):
        report(list(buffer))

class Pattern(Effect):
    def step(self, canvas, t):
        for at in range(len(canvas)):
            canvas[at] = ((at * 37 + self.seed) % 256, at * at % 251, 9)

def layouts():
    yield Layout.grid(8, 6, serpentine=True)
    yield Layout.grid(6, 8, vertical=True, rotate=90, panel=(3, 4))
    yield Layout.ring(12, 2)
    yield Layout([(at % 3, at // 3 % 3, at // 9) for at in range(27)])
    yield Layout([(at * 7 % 11 + at / 37, at * 5 % 13 - at / 23) for at in range(30)])

ANYWHERE = [{"along": "x"}, {"along": "y", "reverse": True}, {"pixels": [9, 2, 5], "mirror": True}]
ON_GRIDS = [{"along": "radius"}, {"along": "angle"}, {"mirror": "xy"}, {"tile": (2, 3)}]
ON_GRIDS += [{"area": (1, 1, 5, 4), "mirror": "x"}]
for number, layout in enumerate(layouts()):
    order = "GRBW" if number % 2 else "GRB"
    pixels = Strip(len(layout), byteorder=order, auto_write=False)
"""
_OPTIONS = """
    for options in ANYWHERE + ON_GRIDS * (number < 2):
        scene = Scene(pixels, layout, fps=None)
        scene.layer().fill((0, 0, 99))
        mask = scene.layer(along="x")
        mask[:] = [(255 - 20 * at, 0, 0) for at in range(len(mask))]
        layer = scene.layer("add", 0.8, mask=mask, trails=1, **options)
        layer[:] = [(at * 37 % 256, at * at % 251, 9) for at in range(len(layer))]
        scene.animate()
        layer.fill(0)
        layer.position = (-2, 3)
        advance(125)
        scene.animate()
"""
_TRANSITIONS = """
    for name in "push_left", "push_up", "wipe_right", "wipe_down", "clock":
        playlist = Playlist(pixels, layout, None, transition=name)
        for seed in 1, 99:
            playlist.add(Pattern(playlist.layer(), seed=seed))
        playlist.animate()
        playlist.next()
        playlist.animate()
        advance(400)
        playlist.animate()
"""
every_program = pytest.mark.parametrize(
    "program", [_START + _OPTIONS, _START + _TRANSITIONS], ids=["options", "transitions"]
)


def check_against_linux(program, on_board, clock):
    on_linux = []
    exec(program, {"report": on_linux.append, "advance": lambda ms: clock.advance(ms / 1e3)})
    assert len(on_board) == len(on_linux) > 40
    assert [at for at, pair in enumerate(zip(on_board, on_linux)) if gap(*pair) > 4] == []


@every_program
def test_a_board_composes_as_linux_does(clock, program):
    prelude = "fake_time.step_us = 0\ndef advance(ms):\n    fake_time.now_ms += ms\n"
    check_against_linux(program, vm.run(prelude + program, ulab=True), clock)
