"""What the toolkit's tests share. Each runs a small program, on Linux or on a board."""

import textwrap

import numpy as np

from animations import Layout

# A program also has `report(value)`, and `advance(ms)`, which alone moves its clock.
_HEAD = """
import adafruit_pixelbuf
from animations import Effect, Layout, Palette, Playlist, Scene, np

class Strip(adafruit_pixelbuf.PixelBuf):
    def _transmit(self, buffer):
        self.sent = buffer

def scene_on(layout, order="RGB", kind=Scene, **options):
    return kind(Strip(len(layout), byteorder=order), layout, fps=None, **options)

def frame(animation, ms=0):
    advance(ms)
    animation.animate()
    return list(animation.pixel_object.sent)

def refusal(function, *arguments, **options):
    try:
        function(*arguments, **options)
    except Exception as error:
        return type(error).__name__ + ": " + str(error)
"""
BOARD_CLOCK = """
import sys
class supervisor:
    now_ms = (1 << 29) - 300  # it soon wraps
    @staticmethod
    def ticks_ms():
        return supervisor.now_ms
sys.modules["supervisor"] = supervisor
def advance(ms):
    supervisor.now_ms = (supervisor.now_ms + ms) % (1 << 29)
"""


def program(body, values):
    given = "".join(f"{name} = {value!r}\n" for name, value in values.items())
    return _HEAD + given + textwrap.dedent(body)


def by_cell(sent, width, height, **wiring):
    """A grid's frame by row, column and channel."""
    xs, ys = np.array(Layout.grid(width, height, **wiring).points, int).T
    pixels = np.reshape(sent, (width * height, -1))
    picture = np.zeros((height, width, pixels.shape[1]), int)
    picture[ys, xs] = pixels
    return picture


def by_pixel(sent, channels=3):
    return [tuple(sent[at : at + channels]) for at in range(0, len(sent), channels)]


def art(sent, width, height):
    lit = by_cell(sent, width, height).max(axis=2) > 127
    return ["".join(".#"[int(dot)] for dot in row) for row in lit]
