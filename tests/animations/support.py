"""A clock, a strip and layouts for the tests."""

import importlib
import math
import pkgutil
import random

import adafruit_pixelbuf
import numpy as np

import animations.effects
from animations import Effect, Layout


class Clock:
    """Moves only when told to, or slept on."""

    def __init__(self):
        self.ns = 10**12
        self.sleeps = []

    def install(self, patch):
        patch("animations._paced.ticks_ms", lambda: self.ns // 10**6 % 2**29)
        patch("adafruit_led_animation.monotonic_ns", lambda: self.ns)
        patch("time.monotonic", lambda: self.ns / 10**9)
        patch("time.sleep", self.sleep)

    def advance(self, seconds):
        self.ns += round(seconds * 10**9)

    def sleep(self, seconds):
        self.sleeps.append(seconds)
        self.advance(seconds)

    def play(self, animation, seconds, step=0.01):
        """Call `animate()` now, and after each step until the time is up."""
        animation.animate()
        for _ in range(round(seconds / step)):
            self.advance(step)
            animation.animate()


class PlainStrip(adafruit_pixelbuf.PixelBuf):
    """Adafruit's own pixel buffer. It keeps each frame that it shows, as rows of numbers."""

    def __init__(self, count, order="RGB"):
        self.frames = []
        super().__init__(count, byteorder=order, auto_write=False)

    def _transmit(self, buffer):
        self.frames.append(np.array(buffer, dtype=int).reshape(len(self), -1))

    @property
    def shown(self):
        return self.frames[-1]

    @property
    def colors(self):
        return [tuple(pixel) for pixel in self.shown.tolist()]


class Strip(PlainStrip):
    """With the bulk path, as the driver has."""

    def blit(self, rgb):
        self._post_brightness_buffer[:] = bytes(rgb)


def badge():
    """An irregular board: a heart's outline and a scatter inside it, in no useful order."""
    dice = random.Random(3)
    points = []
    for scale, count in ((1, 44), (0.72, 30), (0.44, 18), (0.16, 5)):
        for index in range(count):
            turn = math.tau * (index + 0.5) / count
            x = 16 * math.sin(turn) * (0.35 + 0.65 * math.sin(turn) ** 2)
            y = 13 * math.cos(turn) - 5 * math.cos(2 * turn) - 2 * math.cos(3 * turn)
            points.append((x * scale + dice.uniform(-0.3, 0.3), -y * scale))
    return Layout(points)


LAYOUTS = {
    "line": Layout.line(60),
    "ring": Layout.ring(24),
    "matrix": Layout.grid(16, 16, serpentine=True),
    "badge": badge(),
}


RED, GREEN, BLUE, WHITE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255), (0, 0, 0)

# These show what they are given, and have tests of their own.
GIVEN = ("clock_face", "picture", "solid", "spectrum", "text")
EFFECTS = [
    getattr(importlib.import_module(f"animations.effects.{name}"), name.title().replace("_", ""))
    for _, name, _ in pkgutil.iter_modules(animations.effects.__path__)
    if name not in GIVEN
]


def repeatable(kind, seed=1):
    """The arguments with which a built-in effect is the same each time, and is not dark."""
    return {"seed": seed} | ({"value": 0.8} if kind.__name__ == "Meter" else {})


def seeded(kind, pixels, seed=1, **options):
    return kind(pixels, **repeatable(kind, seed), **options)


class Flat(Effect):
    """One steady colour, which counts its cycles."""

    def paint(self, at, t):
        return 1.0


class Ramp(Effect):
    """Red, as bright as the cycle is far along."""

    def __init__(self, pixels, speed=0, **options):
        options.setdefault("palette", [BLACK, RED])
        super().__init__(pixels, speed, **options)

    def paint(self, at, t):
        return t % 1


def gap(one, other):
    """The largest difference of any byte."""
    return np.abs(np.array(one, dtype=float) - np.array(other, dtype=float)).max()


def seen(animation):
    """Its next frame on a grid, by row, column and channel."""
    animation.animate()
    xs, ys = np.array(animation.layout.points, int).T
    picture = np.zeros((ys.max() + 1, xs.max() + 1, 3), int)
    picture[ys, xs] = animation.pixel_object.shown
    return picture
