"""Subclasses of the effects that build on `super().paint`, as released programs have them."""

import numpy as np
import pytest

from animations import Effect, Layout
from animations.effects.breathe import Breathe
from tests import vm

from ..support import LAYOUTS, Strip, seeded
from .reference import KINDS

WITHOUT_LEVELS = "Clouds", "Gradient", "LavaLamp", "Ocean", "Plasma"
NEW_NAMES = """step prepare start random seed reverse default_period default_palette
    steps_per_second particles trigger"""


def frames(clock, kind, like, layout=LAYOUTS["matrix"]):
    strip = Strip(len(layout))
    options = {"value": 0.8} if like.__name__ == "Meter" else {}
    clock.play(kind(strip, layout=layout, period=1, seed=1, **options), 1.2, 0.3)
    return np.array(strip.frames)


def child_of(kind):
    class Child(kind):
        def paint(self, at, t):
            return super().paint(at, t)

    return Child


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("shape", ["line", "matrix"])
def test_paint_gives_floats_in_the_shape_that_it_always_has(kind, shape):
    at = LAYOUTS[shape]
    effect = seeded(kind, Strip(len(at)), layout=at)
    for t in 0, 0.4, 239.9:
        painted = effect.paint(at, t)
        assert isinstance(painted, tuple) == (kind.__name__ not in WITHOUT_LEVELS)
        if isinstance(painted, tuple):
            painted, level = painted
            assert np.shape(level) == np.shape(painted)
            assert np.min(level) >= -1e-6 and np.max(level) <= 1 + 1e-6
        assert np.shape(painted) == (() if kind is Breathe else (len(at),))


@pytest.mark.parametrize("kind", KINDS)
def test_a_subclass_that_passes_the_picture_on_looks_like_its_parent(kind, clock):
    parent, child = frames(clock, kind, kind), frames(clock, child_of(kind), kind)
    # They differ where two lights cross, since a pixel then has only one place.
    assert np.abs(parent - child).sum() < 0.12 * parent.sum()


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("as_methods", [False, True])
def test_a_subclass_may_use_the_new_names_for_things_of_its_own(kind, as_methods, clock):
    def own(self, *arguments):
        raise AssertionError("the engine called a method that is not for it")

    class Mine(child_of(kind)):
        def __init__(self, *arguments, **options):
            super().__init__(*arguments, **options)
            for name in () if as_methods else NEW_NAMES.split():
                setattr(self, name, name)

        def paint(self, at, t):
            painted = super().paint(at, t)
            for name in NEW_NAMES.split():
                assert getattr(self, name) == (own.__get__(self) if as_methods else name)
            return painted

    mine = type("Mine", (Mine,), dict.fromkeys(NEW_NAMES.split() if as_methods else (), own))
    assert (frames(clock, mine, kind) == frames(clock, child_of(kind), kind)).all()


SUBCLASS_WITHOUT_PAINT = """
import adafruit_pixelbuf
from animations import Layout, effects

class Strip(adafruit_pixelbuf.PixelBuf):
    def _transmit(self, buffer):
        self.shown = list(buffer)

def first_frame(kind):
    strip = Strip(30)
    kind(strip, layout=Layout.grid(6, 5), seed=1, period=1000).animate()
    return strip.shown

def own(self):
    raise AssertionError("the engine called a method that is not for it")

for parent in effects.Fire, effects.Fireworks, effects.Ripple:
    for name in "prepare", "start", "step":
        for thing in own, 0:
            report(first_frame(type("Mine", (parent,), {name: thing})) == first_frame(parent))

class Dark(effects.Fire):
    def prepare(self, at, level=0):
        return super().prepare(at)[0], level

class Blank(effects.Ripple):
    def step(self, *arguments):
        pass

report(any(first_frame(effects.Fire)) and not any(first_frame(Dark) + first_frame(Blank)))
"""


def test_a_subclass_with_no_paint_may_have_such_methods_or_override_ours(clock):
    on_linux = []
    exec(SUBCLASS_WITHOUT_PAINT, {"report": on_linux.append})
    on_board = vm.run("fake_time.step_us = 0" + SUBCLASS_WITHOUT_PAINT, ulab=True)
    assert on_linux == on_board == [True] * 19


def test_an_effect_of_ones_own_may_use_the_new_names_too(clock):
    class Mine(Effect):
        step, prepare, default_period, default_palette = 0, "no", "slow", None

        def paint(self, at, t):
            self.step += 1
            self.random = self.seed = self.reverse = self.start = "mine"
            return self.step / 5

    strip = Strip(1)
    clock.play(Mine(strip, layout=Layout.line(1), palette=[0, 0xFA0000]), 0.02)
    assert [frame[0, 0] for frame in strip.frames] == [50, 100, 150]


def test_super_paint_gives_the_same_floats_on_a_board():
    program = f"""
import adafruit_pixelbuf
from animations import Layout, effects, np
at = Layout.grid(7, 6)
for name in {[kind.__name__ for kind in KINDS]}:
    class Mine(getattr(effects, name)):
        def paint(self, at, t):
            return super().paint(at, t)
    painted = Mine(adafruit_pixelbuf.PixelBuf(42), layout=at, seed=1).paint(at, 0.6)
    place, level = painted if isinstance(painted, tuple) else (painted, 1)
    report([name, (np.zeros(42) + level).tolist(), (np.zeros(42) + place * level).tolist()])
"""
    on_linux = []
    exec(program, {"report": on_linux.append})
    on_board = vm.run(program, ulab=True)
    assert len(on_board) == len(KINDS)
    for (name, *expected), (_, *got) in zip(on_linux, on_board):
        assert np.abs(np.subtract(expected, got)).max() < 0.04, name
