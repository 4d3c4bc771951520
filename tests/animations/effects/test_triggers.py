"""Particles that a program starts."""

import gc
import sys

import numpy as np
import pytest

from animations import Layout
from animations.effects.fireworks import Fireworks
from animations.effects.meteors import Meteors
from animations.effects.ripple import Ripple

from ..support import LAYOUTS, RED, Strip

each_kind = pytest.mark.parametrize("kind", [Ripple, Fireworks, Meteors])


@each_kind
@pytest.mark.parametrize("shape", list(LAYOUTS))
@pytest.mark.parametrize("reverse", [False, True])
def test_one_starts_at_its_pixel_and_lives_for_a_period(kind, shape, reverse, clock):
    at = LAYOUTS[shape]
    pixel = int(np.hypot(at.x - 0.55, at.y - 0.4).argmin())
    strip = Strip(len(at))
    effect = kind(strip, color=RED, layout=at, count=0, period=2, reverse=reverse, seed=1)
    clock.advance(479.9)  # `t` starts again in its life
    effect.animate()
    assert not strip.shown.any()
    effect.trigger(pixel)
    effect.animate()
    away = np.hypot(at.x - at.x[pixel], at.y - at.y[pixel])
    assert strip.shown[pixel, 0] > 200 and away[strip.shown[:, 0] > 0].max() < 0.2
    strip.frames.clear()
    clock.play(effect, 2.1, 0.1)
    assert away[np.any(strip.frames, axis=(0, 2))].max() > 0.1
    assert not strip.shown.any()


@each_kind
def test_a_trigger_adds_to_those_that_come_by_themselves(kind, clock):
    plain, triggered = (kind(Strip(60), color=RED, seed=1) for _ in range(2))
    for effect in plain, triggered:
        effect.animate()
    dark = int(plain.pixel_object.shown[:, 0].argmin())
    triggered.trigger(dark - 60)
    triggered.animate()
    changed = np.flatnonzero((plain.pixel_object.shown != triggered.pixel_object.shown).any(axis=1))
    assert dark in changed and np.abs(changed - dark).max() <= 2


@each_kind
def test_the_seventh_takes_the_place_of_the_first_and_reset_ends_them_all(kind):
    strip = Strip(70)
    effect = kind(strip, color=RED, count=0, seed=1)
    for pixel in range(5, 70, 10):
        effect.trigger(pixel)
    effect.animate()
    assert (strip.shown[5::10, 0] > 200).tolist() == [False] + [True] * 6
    effect.reset()
    effect.animate()
    assert not strip.shown.any()


@pytest.mark.parametrize(("index", "error"), [(4, ValueError), (0.5, ValueError), ("a", TypeError)])
def test_a_wrong_pixel_is_named(index, error):
    with pytest.raises(error, match="index must be"):
        Ripple(Strip(4), layout=Layout.line(4)).trigger(index)


@each_kind
def test_triggers_do_not_grow_the_heap(kind, clock):
    effect, held = kind(Strip(12), layout=Layout.grid(3, 4), count=0, seed=1), []
    for _ in range(2):
        for turn in range(600):
            clock.advance(0.125)
            effect.trigger(turn % 12)
            effect.animate(False)
        gc.collect()
        held.append(sys.getallocatedblocks())
    assert held[1] - held[0] < 60
