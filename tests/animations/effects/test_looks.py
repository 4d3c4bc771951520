"""What makes single effects what their names say, and their own arguments."""

import math

import numpy as np
import pytest
from PIL import Image

from animations import Layout, palettes
from animations.effects.bouncing_balls import BouncingBalls
from animations.effects.breathe import Breathe
from animations.effects.fire import Fire
from animations.effects.fireworks import Fireworks
from animations.effects.gradient import Gradient
from animations.effects.meteors import Meteors
from animations.effects.meter import Meter
from animations.effects.radar import Radar
from animations.effects.ripple import Ripple
from animations.effects.spiral import Spiral
from animations.effects.twinkle import Twinkle

from ..support import BLACK, LAYOUTS, RED, Strip, gap, seeded
from . import reference


def reds(clock, kind, layout, seconds, step, **options):
    strip = Strip(len(layout))
    clock.play(kind(strip, layout=layout, color=RED, **options), seconds, step)
    return np.array(strip.frames)[:, :, 0]


@pytest.mark.parametrize("kind", reference.EVERY_KIND)
def test_an_effect_draws_its_reference_picture(kind, clock):
    with Image.open(reference.path(kind)) as expected:
        assert gap(reference.picture(kind, clock), expected) <= 2


@pytest.mark.parametrize(
    ("kind", "name", "value"),
    [
        (Gradient, "repeats", 3),
        (Gradient, "angle", 200),
        (Spiral, "arms", 5),
        (Twinkle, "density", 0.9),
        (Meter, "reverse", True),
        *((kind, "count", 7) for kind in (Ripple, Fireworks, Meteors, BouncingBalls)),
        *((kind, "seed", 2) for kind in (Fire, Twinkle, Ripple, Fireworks, Meteors, BouncingBalls)),
    ],
)
def test_an_argument_that_is_set_later_acts_as_if_it_had_been_given(kind, name, value, clock):
    at = LAYOUTS["matrix"]
    given = seeded(kind, Strip(len(at)), layout=at, **{name: value})
    changed, left = (seeded(kind, Strip(len(at)), layout=at) for _ in range(2))
    clock.play(changed, 0.9, 0.3)
    setattr(changed, name, value)
    for effect in given, changed, left:
        effect.animate()
    assert getattr(changed, name) == value
    assert changed.pixel_object.colors == given.pixel_object.colors != left.pixel_object.colors


@pytest.mark.parametrize("kind", [kind for kind in reference.KINDS if kind is not Meter])
def test_reverse_turns_an_effect_round_where_it_is(kind, clock):
    strip = Strip(60)
    effect = seeded(kind, strip, period=1)
    clock.play(effect, 0.6, 0.2)
    effect.reverse = True
    clock.play(effect, 0.4, 0.2)
    assert gap(strip.frames[4:], strip.frames[3:0:-1]) <= 2 < gap(strip.frames[1], strip.frames[3])


def test_a_meters_peak_can_be_turned_off(clock):
    strip = Strip(20)
    meter = Meter(strip, color=RED, period=1, value=1)
    meter.value = 0
    clock.play(meter, 0.5, 0.5)
    assert strip.shown[12:].any()
    meter.peak = False
    meter.animate()
    assert not strip.shown[12:].any()


@pytest.mark.parametrize("repeats", [1, 3, 0.5])
def test_a_gradient_is_the_palette_scrolling_along_the_strip(clock, repeats):
    strip = Strip(100)
    gradient = Gradient(strip, repeats=repeats, period=2)
    clock.advance(0.6)
    gradient.animate()
    places = (np.arange(100) + 0.5) / 100 * repeats - 0.3
    assert gap(strip.shown, [palettes.RAINBOW.color_at(place) for place in places]) <= 4


def test_a_gradient_runs_toward_its_angle(clock):
    frame = reds(clock, Gradient, Layout.grid(8, 8), 0, 1, angle=90).reshape(8, 8)
    assert np.ptp(frame, axis=1).max() <= 1
    assert np.ptp(frame) > 150


def test_fire_is_hottest_at_the_bottom(clock):
    rows = reds(clock, Fire, Layout.grid(8, 8), 20, 0.1, seed=1).reshape(-1, 8, 8).mean(axis=(0, 2))
    assert (np.diff(rows) > 0).all()
    assert rows[0] < 10 and rows[-1] > 150


def test_the_radar_goes_round_clockwise_once_a_period(clock):
    frames = reds(clock, Radar, Layout.ring(8), 0.875, 0.125, period=1, seed=1)
    assert frames.argmax(axis=1).tolist() == [7, 0, 1, 2, 3, 4, 5, 6]


def test_a_spiral_has_its_arms(clock):
    lit = reds(clock, Spiral, Layout.ring(60), 0, 1, arms=3)[0] > 100
    assert (lit & ~np.roll(lit, 1)).sum() == 3


def test_a_ball_bounces_lower_each_time(clock):
    frames = reds(clock, BouncingBalls, Layout.line(200), 12, 0.02, count=1, seed=1)
    heights = frames @ np.arange(200) / frames.sum(axis=1)
    tops = heights[1:-1][(heights[1:-1] > heights[:-2]) & (heights[1:-1] >= heights[2:])]
    assert (np.diff(tops) < 0).sum() >= 11
    assert (np.diff(tops) > 0).sum() <= 2


def test_density_is_the_share_of_twinkles_that_are_lit(clock):
    few, many = (reds(clock, Twinkle, Layout.line(500), 9, 1, density=d) for d in (0.1, 0.8))
    assert 0.07 < (few > 0).mean() <= 0.1
    assert 0.6 < (many > 0).mean() <= 0.8


def test_a_breath_swells_once_a_period_and_never_goes_out(clock):
    levels = reds(clock, Breathe, Layout.line(1), 4, 0.1)[:, 0]
    top = levels.argmax()
    assert (np.diff(levels[: top + 1]) >= 0).all() and (np.diff(levels[top:]) <= 0).all()
    assert 0 < levels[0] == levels[-1] < 10 and levels[top] == 255


@pytest.mark.parametrize(
    ("value", "reverse", "lit"),
    [(0, False, "....."), (0.4, False, "##..."), (0.4, True, "...##"), (7, False, "#####")],
)
def test_a_meter_fills_to_its_value(value, reverse, lit):
    strip = Strip(5)
    Meter(strip, color=RED, value=value, reverse=reverse).animate()
    assert strip.colors == [RED if mark == "#" else BLACK for mark in lit]


def test_a_meter_on_a_matrix_fills_from_the_bottom(clock):
    assert reds(clock, Meter, Layout.grid(2, 4), 0, 1, value=0.5).tolist() == [[0] * 4 + [255] * 4]


@pytest.mark.parametrize(("peak", "lit"), [(True, [*range(10), 17, 18]), (False, [*range(10)])])
def test_a_meter_catches_a_value_between_frames_and_falls_by_the_clock(clock, peak, lit):
    strip = Strip(20)
    meter = Meter(strip, color=RED, period=1, peak=peak)
    meter.value = 1
    meter.value = 0
    clock.advance(0.5)
    meter.animate()
    assert np.flatnonzero(strip.shown[:, 0] > 100).tolist() == lit
    clock.advance(10)
    meter.animate()
    assert not strip.shown.any()


@pytest.mark.parametrize(
    ("kind", "options", "message"),
    [
        (Gradient, {"repeats": -1}, "repeats must be from 0"),
        (Gradient, {"angle": math.inf}, "angle must be a finite number"),
        (Spiral, {"arms": 0}, "arms must be from 1"),
        (Twinkle, {"density": 2}, "density must be from"),
        (Ripple, {"count": 65}, "count must be from 0 to 64"),
        (Fire, {"seed": 0.5}, "seed must be a whole number"),
        (Meter, {"value": math.nan}, "value .* NaN"),
    ],
)
def test_a_mistake_is_named(kind, options, message):
    with pytest.raises(ValueError, match=message):
        kind(Strip(4), **options)
