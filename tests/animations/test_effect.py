"""The base class, as a user's own effect meets it."""

import math

import numpy as np
import pytest

from animations import Effect, Layout, Scene, palettes, wave

from .support import BLACK, BLUE, GREEN, RED, Flat, Ramp, Strip, gap


def painted_by(function, count=3, **options):
    class Mine(Effect):
        def paint(self, at, t):
            return function(at, t)

    strip = Strip(count)
    Mine(strip, **{"palette": [BLACK, (200, 0, 0)]} | options).animate()
    return strip.shown[:, 0].tolist()


@pytest.mark.parametrize(
    ("function", "reds"),
    [
        (lambda at, t: at.x, [0, 100, 200]),
        (lambda at, t: wave(at.x), [0, 200, 0]),
        (lambda at, t: wave(t + 0.25), [100, 100, 100]),
        (lambda at, t: 1, [200, 200, 200]),
        (lambda at, t: at.x > 0.7, [0, 0, 200]),
        (lambda at, t: np.arange(3) / 4, [0, 50, 100]),
        (lambda at, t: (at.x, 0.5), [0, 50, 100]),
        (lambda at, t: (1, at.x * 3 - 1), [0, 100, 200]),
        (lambda at, t: (0.5, 7), [100, 100, 100]),
    ],
)
def test_paint_gives_a_place_and_perhaps_a_level(function, reds):
    assert painted_by(function) == reds


@pytest.mark.parametrize(
    ("function", "colors"),
    [
        (lambda at, t: (10, 20.4, 300), [(10, 20, 255)] * 3),
        (lambda at, t: (at.x * 600 - 200, 7, at.x * 100), [(0, 7, 0), (100, 7, 50), (255, 7, 100)]),
    ],
)
def test_paint_may_give_red_green_and_blue(function, colors):
    class Mine(Effect):
        def paint(self, at, t):
            return function(at, t)

    strip = Strip(3)
    Mine(strip).animate()
    assert strip.colors == colors


@pytest.mark.parametrize(
    "function",
    [
        lambda at, t: list(at.x),
        lambda at, t: tuple(at.x),
        lambda at, t: [at.x, at.y],
        lambda at, t: [RED] * len(at),
        lambda at, t: (at.x, at.x, at.x, at.x),
        lambda at, t: (at.x, "dim" * 1000),
        lambda at, t: np.stack([at.x] * 3, 1),
        lambda at, t: dict(enumerate(at.x)),
        lambda at, t: (each for each in at.x),
    ],
)
def test_a_wrong_answer_from_paint_gets_a_short_error(function):
    with pytest.raises((TypeError, ValueError), match=r"Mine.paint\(\)") as caught:
        painted_by(function, 1000)
    assert len(str(caught.value)) < 160


def test_an_effect_takes_the_layout_of_its_layer():
    layout = Layout.ring(4)
    assert Flat(Scene(Strip(4), layout).layer()).layout is layout


def test_speed_is_the_seconds_between_frames(clock):
    strip = Strip(1)
    clock.play(Ramp(strip, 0.25, period=1), 0.99)
    assert [frame[0, 0] for frame in strip.frames] == pytest.approx([0, 64, 128, 191], abs=1)


def test_reverse_runs_time_backward(clock):
    strip = Strip(1)
    clock.play(Ramp(strip, period=1, reverse=True), 0.2)
    assert strip.colors == [(204, 0, 0)]


def test_a_new_period_changes_the_pace_and_not_the_picture(clock):
    strip = Strip(1)
    ramp = Ramp(strip, period=1)
    clock.advance(1000.2)
    ramp.period = 10
    clock.play(ramp, 2, step=2)
    assert [frame[0, 0] for frame in strip.frames] == [51, 102]


@pytest.mark.parametrize(("name", "value"), [("color", BLUE), ("palette", [GREEN, BLUE])])
def test_new_colors_fade_in(clock, name, value):
    strip = Strip(1)
    flat = Flat(strip, color=RED)
    flat.animate()
    setattr(flat, name, value)
    clock.play(flat, 0.4)
    assert strip.colors == [BLUE]
    assert gap(strip.frames[1:], strip.frames[:-1]) <= 10


def test_a_color_that_changes_in_every_frame_is_followed_with_no_jump(clock):
    strip = Strip(1)
    flat = Flat(strip, color=RED)
    for step in range(100):
        flat.color = (RED, GREEN, BLUE)[step // 7 % 3]
        clock.play(flat, 0.01)
    clock.play(flat, 0.7)
    assert strip.colors == [flat.color]
    assert gap(strip.frames[1:], strip.frames[:-1]) <= 10


def test_without_its_color_it_goes_back_to_its_palette():
    strip = Strip(1)
    flat = Flat(strip, palette=[GREEN])
    flat.color = RED
    flat.color = None
    flat.animate()
    assert strip.colors == [GREEN]


@pytest.mark.parametrize("step", [0.01, 0.07, 0.2])
def test_cycles_are_counted_by_the_clock(clock, step):
    ramp = Ramp(Strip(1), period=0.5)
    clock.play(ramp, 7, step)
    assert ramp.cycle_count == 14


def test_time_is_exact_across_the_tick_wrap_and_after_weeks(clock):
    strip = Strip(1)
    ramp = Ramp(strip, period=1)
    for _ in range(10):  # the ticks wrap every 6.2 days
        clock.advance(5 * 86400)
        ramp.animate()
    clock.advance(0.2)
    ramp.animate()
    assert strip.colors == [(51, 0, 0)]


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(
    ("mistake", "error", "message"),
    [
        (lambda: Flat(Strip(1), period=0), ValueError, "period must be at least 0.001, not 0"),
        (lambda: Flat(Strip(1), period=math.nan), ValueError, "period .* NaN"),
        (lambda: setattr(Flat(Strip(1)), "period", -1), ValueError, "period must be at least"),
        (lambda: Flat(Strip(1), speed=-1), ValueError, "speed must be at least 0"),
        (lambda: Flat(Strip(1), palettes.LAVA), TypeError, "speed must be a number"),
        (lambda: Flat(Strip(1), palette=[]), ValueError, "the palette is empty"),
        (lambda: Flat(Strip(1), color=RED, palette=[RED]), ValueError, "not both"),
        (lambda: Flat(Strip(1), layout=Layout.line(2)), ValueError, "2 points"),
        (lambda: Effect(Strip(1)).animate(), NotImplementedError, r"paint\(self, at, t\)"),
        (lambda: painted_by(lambda at, t: None), TypeError, r"Mine.paint\(\) must be a number"),
        (lambda: painted_by(lambda at, t: at.x[1:]), ValueError, "each of the 3 pixels"),
        (lambda: painted_by(lambda at, t: at.x / 0), ValueError, "place that is NaN"),
        (lambda: painted_by(lambda at, t: (0, math.nan)), ValueError, "level .* NaN"),
    ],
)
def test_a_mistake_is_named(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake()
