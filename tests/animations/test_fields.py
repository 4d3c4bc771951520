"""Each operation of fields, on Linux and in a board's whole numbers, against plain floats.

A formula is text. The library builds it as fields, and `exactly` works it out in float64.
"""

import random

import numpy as np
import pytest

from animations import Effect, Layout, fields
from tests import vm

from .support import Strip

WIDTH, HEIGHT = 9, 7
TIMES = 0, 0.37, 1.5, 17.77, 239.99
LEVEL = 1 / 255

# A formula, and how far a board may be from it. `rates` are 0 to 255 240ths, in a jumbled order.
OPERATIONS = [
    ("drift(x)", 0.0001),
    ("drift(x, 0.25)", 0.0001),
    ("drift(x * 1e6 - 3e5)", 100),
    ("drift(x * 1e-6)", 1e-10),
    ("drift(x * 0 + 7)", 0.0001),
    ("drift(x, of_t(lambda t: t % 1))", 0.001),
    ("drift(x, rates).wrap()", 0.002),
    ("drift(x, -rates - 1).wrap()", 0.002),
    ("drift(x, rates * 20).wrap()", 0.002),
    ("drift(x * 3, -1).wrap()", 0.001),
    ("drift(x * 1000 + 0.1, 7).wrap()", 0.002),
    ("drift(0.3, 0.7).wrap()", 0.0001),
    ("(drift(x) * of_t(lambda t: t % 7 - 3)).wrap()", 0.002),
    ("(drift(x * 5).wrap() * 3 + y).wrap()", 0.002),
    ("(wave(x, 1) * 3 + y).wrap()", 0.04),
    ("wave(x * 2, -1)", 0.012),
    ("wave(x * 500 + y, 3.5)", 0.012),
    ("wave(x, of_t(lambda t: t % 1))", 0.012),
    ("wave(x, rates)", 0.03),
    ("wave(0.2, 0.5)", 0.006),
    ("wave(drift(x * 2, 0.5) + y, 1)", 0.025),
    ("wave(wave(x, 1) * 0.5 + y)", 0.04),
    ("wave(x, 1) + wave(y, -2) * 0.5 - wave(x + y, 0.3) * 2", 0.04),
    ("wave(x, 1) * 1e5 + wave(y, 2) * 1e-3", 1200),
    ("wave(x, 1) * of_t(lambda t: t % 3 - 1) + y", 0.02),
    ("wave(x, 1) * of_t(lambda t: 0) + wave(y, 1) * of_t(lambda t: 0)", 0.0001),
    ("sum([wave(x * n + y, n) for n in range(40)])", 0.2),
    ("sum([wave(x * 0, 1) for n in range(200)])", 2.5),
    ("drift(x) + drift(y)", 0.0002),
    ("2 - drift(x) - y", 0.0002),
    ("-drift(x) / 4", 0.0001),
    ("drift(x) / of_t(lambda t: t + 1)", 0.0001),
    ("drift(x) * y", 2 * LEVEL),
    ("drift(x * 4 - 2) * drift(y * 6 - 3)", 48 * 2 * LEVEL),  # its terms span 48
    ("wave(x, 1) * wave(y, 2)", 0.025),
    ("drift(x) ** 2", 2 * LEVEL),
    ("drift(x) ** 7", 6 * LEVEL),
    ("drift(x * 2 - 1) ** 3", 16 * LEVEL),
    ("drift(x * 2 - 1) ** 8", 0.1),
    ("(drift(x) - 0.5) * (drift(y) + 1) * (drift(x) - 2)", 0.06),
    ("drift(x + 0.01, 1).wrap().ramp()", 1.5 * LEVEL),
    ("drift(x).ramp()", LEVEL),
    ("drift(x * 4 - 2).ramp(-1.5, 1)", 1.5 * LEVEL),
    ("drift(x).ramp(0.9, 0.2)", 1.5 * LEVEL),
    ("drift(x).ramp(-100, 100)", 1.5 * LEVEL),
    ("drift(x).ramp(5, 6)", 0.0001),
    ("drift(x).ramp(-6, -5)", 0.0001),
    ("drift(x).ramp(0.3, 0.3)", LEVEL),
    ("drift(x).ramp(0.3, 0.30001)", LEVEL),
    ("drift(x).ramp(0.49, 0.51)", 2 * LEVEL),
    ("drift(x * 1e6).ramp(3e5, 8e5)", 1.5 * LEVEL),
    ("drift(x * 1e-8).ramp(3e-9, 8e-9)", 1.5 * LEVEL),
    ("drift(x, 1).ramp(of_t(lambda t: t), of_t(lambda t: t + 0.5))", 1.5 * LEVEL),
    ("drift(x * 3 + 0.1).wrap().ramp(1, 0.5)", 1.5 * LEVEL),
    ("drift(x).ramp().ramp(0.2, 0.7)", 3 * LEVEL),
    ("drift(x).ramp().ramp(2, -1)", 2 * LEVEL),
    ("drift(0, 0.01).ramp(0.1, 2)", 0.0001),
    ("drift(x).bump(0.5, 1)", 5 * LEVEL),
    ("drift(x).bump(0.3, 0)", 0.0001),
    ("drift(x).bump(0.3, -0.5)", 5 * LEVEL),
    ("drift(x).bump(0.3, 50)", 5 * LEVEL),
    ("drift(x).bump(0.5, 0.01)", 5 * LEVEL),
    ("drift(x).bump(9, 1)", 0.0001),
    ("drift(x + y).bump(of_t(lambda t: t % 2), of_t(lambda t: t % 1))", 5 * LEVEL),
    ("drift(x, 1).wrap().bump(0.5, 1)", 5 * LEVEL),
    ("drift(0, 0.1).bump(0.2, 0.5)", 0.0001),
    ("(lambda f: f * f + f.ramp(0.5, 1) - f)(wave(x + y, 1))", 0.05),
]

# A list of lights: each is a colour and a level.
LIGHTS = [
    "[]",
    "[((255, 128, 3), wave(x, 1))]",
    "[((255, 128, 3), wave(x, 1) * 3 - 1)]",
    "[((255, 255, 255), of_t(lambda t: t % 2 - 0.2))]",
    "[((255, 0, 90), wave(x, 1)), ((200, 255, 90), wave(y, 2)), ((9, 9, 9), 1)]",
    "[((255, 1, 100), drift(x))] * 2 + [((255, 1, 100), 1)] * 2",
    "[((255, 255, 0), drift(x) * of_t(lambda t: t % 1 - 0.5)), ((0, 9, 255), drift(y))]",
    "(lambda f: [((255, 0, 0), f * of_t(lambda t: t % 1)), ((0, 0, 255), 1 - f)])(wave(y, 1))",
    "(lambda f: [((255, 0, 0), f), ((0, 255, 0), wave(x, 1) * y), ((0, 0, 255), f)])(wave(y) ** 2)",
    "[((200, 99, n * 60), drift(x + y * n / 4).bump(of_t(lambda t: t % 1), 0.9))"
    " for n in range(4)]",
    # These are places in a palette from black to red.
    "drift(x)",
    "drift(x * 3 - 1), wave(y, 1)",
    "drift(x * 0 + 0.5), wave(y, 1)",
    "wave(x, 1) * 0.5 + y, drift(x * y) * of_t(lambda t: t % 1)",
    "drift(x, 0.3), of_t(lambda t: t % 1)",
    "drift(x * x + y), drift(y)",
    "drift(x).ramp(0, 0.5), drift(y)",
    "(lambda f: (f, f))(drift(x))",
    "[(drift(x), 0.5), (drift(y, 1), wave(x, 1)), (0.3, drift(y))]",
]

# Both interpreters run this. It reports each formula's floats or its frames, at each time.
PROGRAM = """
import adafruit_pixelbuf
from animations import Effect, Layout, fields, np

class Strip(adafruit_pixelbuf.PixelBuf):
    def _transmit(self, buffer):
        self.shown = list(buffer)

class Formula(Effect):
    def prepare(self, at):
        names = {"x": at.x, "y": at.y, "drift": fields.drift, "wave": fields.wave, "at": at}
        names["rates"] = np.array([n * 255 * 5 // 62 % 256 / 240 for n in range(len(at))])
        names["noise"], names["of_t"] = fields.noise, lambda function: function
        return eval(self.name, names)

layout = Layout.grid(WIDTH, HEIGHT)
for text in FORMULAS:
    strip, results, now = Strip(len(layout), byteorder="RGB"), [], 0
    effect = Formula(strip, layout=layout, name=text, period=1, palette=[0, 0xFF0000], seed=1)
    for t in TIMES:
        if AS_FRAMES:
            advance(round((t - now) * 1000))
            now = t
            effect.animate()
            results.append(strip.shown)
        else:
            results.append((np.zeros(len(layout)) + effect.paint(layout, t)).tolist())
    report(results)
"""


class Exact(np.ndarray):
    def ramp(self, dark=0, full=1):
        return np.clip((self - dark) / ((full - dark) or 1e-12), 0, 1)

    def bump(self, center, width):
        return np.maximum(1 - ((self - center) / (width / 2 or 1e-12)) ** 2, 0) ** 2

    def wrap(self):
        return self % 1


def exactly(text, t):
    rows, columns = np.divmod(np.arange(WIDTH * HEIGHT), WIDTH)
    x, y = columns / (WIDTH - 1), 0.5 + (rows - (HEIGHT - 1) / 2) / (WIDTH - 1)

    def drift(places, rate=0):
        return (x * 0 + places + rate * t).view(Exact)

    names = {"x": x, "y": y, "drift": drift, "of_t": lambda function: function(t)}
    names["rates"] = np.arange(len(x)) * 255 * 5 // 62 % 256 / 240
    names["wave"] = lambda turns, rate=0: np.sin(np.pi * drift(turns, rate)) ** 2
    return eval(text, names)


def exact_frame(text, t):
    lights, total = exactly(text, t), np.zeros((WIDTH * HEIGHT, 3))
    for light in lights if isinstance(lights, list) else [lights]:
        place, level = light if isinstance(light, tuple) else (light, 1)
        if not isinstance(place, tuple):
            place = np.outer(1 - abs(place % 2 - 1), (255, 0, 0))
        total += np.reshape(np.clip(level, 0, 1), (-1, 1)) * np.array(place)
    return np.minimum(total, 255).ravel()


def program_for(formulas, as_frames, times=TIMES):
    settings = WIDTH, HEIGHT, times, formulas, as_frames
    return f"WIDTH, HEIGHT, TIMES, FORMULAS, AS_FRAMES = {settings}\n{PROGRAM}"


def run(where, clock, formulas, as_frames=False, times=TIMES):
    """For each formula, its numbers at each time."""
    program, results = program_for(formulas, as_frames, times), []
    if where == "board":
        prelude = "fake_time.step_us = 0\ndef advance(ms):\n    fake_time.now_ms += ms\n"
        results = vm.run(prelude + program, ulab=True)
    else:
        exec(program, {"report": results.append, "advance": lambda ms: clock.advance(ms / 1000)})
    assert len(results) == len(formulas)
    return np.array(results)


def error(text, got, times=TIMES):
    gaps = got - [exactly(text, t) for t in times]
    if text.endswith(".wrap()"):  # 0.999 is next to 0
        gaps = (gaps + 0.5) % 1 - 0.5
    return float(np.abs(gaps).max())


def random_formula(dice, depth):
    """One that stays between 0 and 1, and how far a board may be from it.

    Each step adds its own rounding to that of its inputs times its steepest slope.
    """

    def number(low, high):
        return round(dice.uniform(low, high), 2)

    if not depth:
        slope = f"x * {number(-3, 3)} + y * {number(-3, 3)}"
        return dice.choice(
            [
                (f"wave({slope}, {number(-2, 2)})", 0.012),
                ("drift(x * y)", 0.0001),
                (f"(drift(x * {number(0, 1)}) * of_t(lambda t: t % 1))", 0.0002),
                (f"drift({slope}, {number(-2, 2)}).wrap().bump(0.5, 1)", 5 * LEVEL),
            ]
        )
    (one, slack), (other, more) = (random_formula(dice, dice.randrange(depth)) for _ in range(2))
    share, start, width = number(0, 1), number(-0.5, 1), dice.choice((-1, 1)) * number(0.6, 3)
    gain, offset = 10 ** dice.randint(-3, 4), dice.randint(-9, 9)
    ends = f"{(start + offset) * gain}, {(start + offset + width) * gain}"
    knob = f"of_t(lambda t: (t + {share}) * 0.31 % 1)"
    text, slack = dice.choice(
        [
            (f"({one} * {share} + {other} * {1 - share})", max(slack, more)),
            (f"({one} * {knob} + {other} * (1 - drift({knob})))", max(slack, more)),
            (f"(({one} - {other}) / 2 + 0.5)", max(slack, more)),
            (f"({one} * (1 - {other}))", slack + more + LEVEL),
            (f"({one} ** 2)", 2 * slack + LEVEL),
            (f"(({one} + {offset}) * {gain}).ramp({ends})", slack / abs(width)),
            (f"{one}.bump({knob}, {width})", 3.1 * slack / abs(width) + 3 * LEVEL),
            (f"wave({one} * {share} + y, {start})", np.pi * share * slack + 5 * LEVEL),
        ]
    )
    return text, slack + 2 * LEVEL


everywhere = pytest.mark.parametrize("where", ["linux", "board"])


@everywhere
def test_each_operation_gives_what_floats_give(where, clock):
    results = run(where, clock, [text for text, _ in OPERATIONS])
    errors = [(text, error(text, got), most) for (text, most), got in zip(OPERATIONS, results)]
    assert not [each for each in errors if each[1] > each[2]]


@everywhere
def test_random_formulas_give_what_floats_give(where, clock):
    dice = random.Random(1)
    cases = [random_formula(dice, 1 + index % 4) for index in range(200)]
    results = run(where, clock, [text for text, _ in cases])
    errors = [(text, error(text, got), most) for (text, most), got in zip(cases, results)]
    assert not [each for each in errors if each[1] > each[2]]
    assert np.median([each[1] for each in errors]) < 0.015


@everywhere
def test_lights_are_coloured_and_added_as_floats_would_be(where, clock):
    for text, got in zip(LIGHTS, run(where, clock, LIGHTS, as_frames=True)):
        gaps = np.abs(got - [exact_frame(text, t) for t in TIMES])
        assert gaps.max() <= 9 and gaps.mean() <= 1.2, text


@everywhere
def test_noise_is_smooth_keeps_its_range_and_loops(where, clock):
    times = (*range(0, 240, 6), 239.999)
    (noise,) = run(where, clock, ["noise(at)"], times=times)
    assert noise.min() >= 0 and noise.max() <= 1 and noise.std() > 0.1
    assert np.mean(abs(noise - 0.5) < 0.3) > 0.85
    assert np.abs(np.diff(noise.reshape(-1, HEIGHT, WIDTH))).mean() < 0.75 * noise.std()
    assert np.abs(noise[-1] - noise[0]).max() < 0.02


@everywhere
def test_the_wind_carries_noise_along(where, clock):
    one_column = Layout.grid(WIDTH, HEIGHT).geometry.detail / (WIDTH - 1)
    (noise,) = run(where, clock, ["noise(at, 1, 0, wind=(1, 0))"], times=(0, one_column))
    before, after = noise.reshape(2, HEIGHT, WIDTH)
    assert np.abs(after[:, 1:] - before[:, :-1]).max() < 0.015 < np.abs(after - before).mean()


def test_noise_is_the_same_on_a_board(clock):
    formulas = ["noise(at)", "noise(at, 3, -2, wind=(0.3, 1), stretch=(2, 0.5), waves=16)"]
    formulas += ["noise(at, 0.1, of_t(lambda t: t % 1), waves=1)"]
    assert np.abs(run("board", clock, formulas) - run("linux", clock, formulas)).max() < 0.012


@pytest.mark.parametrize(
    ("formula", "error", "message"),
    [
        (lambda at: fields.drift(at.x[:2]), ValueError, "one for each of the 4 pixels"),
        (lambda at: fields.drift(at.x + np.nan), ValueError, "NaN"),
        (lambda at: fields.drift(at.x, "fast"), TypeError, "rate must be a number"),
        (lambda at: fields.drift(at.x).ramp(0, np.inf), ValueError, "full must be a finite"),
        (lambda at: fields.drift(at.x) * (lambda t: None), TypeError, "a function of t must"),
        (lambda at: fields.drift(at.x) / fields.drift(at.x), TypeError, "divisor"),
        (lambda at: fields.drift(at.x) ** 1.5, ValueError, "power must be a whole number"),
        (lambda at: fields.noise(at, waves=0), ValueError, "waves must be from 1"),
        (lambda at: fields.noise(at, wind=1), ValueError, r"wind must be \(x, y\)"),
        (lambda at: fields.noise(at, stretch=(0, 1)), ValueError, "stretch must be"),
        (lambda at: None, TypeError, r"prepare\(\) gave None"),
    ],
)
def test_a_mistake_is_named(formula, error, message):
    class Mistaken(Effect):
        def prepare(self, at):
            return formula(at)

    with pytest.raises(error, match=message):
        Mistaken(Strip(4)).animate()
