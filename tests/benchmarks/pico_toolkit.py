"""What drawing, steps and events cost on an emulated Pico. `pico.py` runs these cases."""

from importlib.util import find_spec
from pathlib import Path
from statistics import median
from textwrap import dedent

from tests import pico
from ws2812b_variants.host.files.board_files import examples

SHAPES = """
    def frame():
        canvas.fill(0)
        canvas.line(0, turn % 16, 15, 15 - turn % 16, 0xFF0000)
        canvas.circle(8, 8, 6, 0x00FF00)
        canvas.rect(turn % 4, 2, 12, 12, 0x0000FF)
        show()
    """
DOTS = """
    from animations import Effect, wave
    class Juggle(Effect):
        steps_per_second = None
        def step(self, canvas, t):
            canvas.dim(0.9)
            for ball in range(3):
                canvas.dot(wave(t * (ball + 1)) * 59, self.palette.color_at(t + ball / 3))
    stage.add(Juggle(stage.layer()))
    """
HEAT = """
    from animations import palettes
    canvas, heat = stage.layer(), bytearray(at * 37 % 256 for at in range(256))
    def frame():
        heat[turn] = 255
        canvas.colorize(heat, palettes.FIRE)
        canvas.blur(0.5)
        stage.animate()
    """
# The board has a dead border, so that each neighbour is a fixed step away.
LIFE = """
    from animations import Effect, np
    class Life(Effect):
        steps_per_second = None
        def start(self, canvas):
            self.board = np.zeros((18, 18), dtype=np.uint8)
            for at in range(100):
                self.board[1 + self.random.randrange(16), 1 + self.random.randrange(16)] = 1
        def step(self, canvas, t):
            board = self.board
            rows = board[:-2] + board[1:-1] + board[2:]
            around = rows[:, :-2] + rows[:, 1:-1] + rows[:, 2:]
            alive = (around == 3) + (around == 4) * board[1:-1, 1:-1]
            board[1:-1, 1:-1] = alive
            canvas.colorize(alive * 255, self.palette)
    stage.add(Life(stage.layer(), seed=1, palette=[0, 0xFFFFFF]))
    """
# It runs at 60 frames/s, and holds the marker high for each frame and any key press before it.
MACROPAD = f"""
import board, digitalio, supervisor
from animations import Layout, Scene
from animations.effects import Gradient, Ripple
from ws2812b_variants import WS2812B, XL_1615
marker = digitalio.DigitalInOut(board.GP{pico.MARKER})
marker.switch_to_output()
scene = Scene(WS2812B(board.GP0, 18, variant=XL_1615, max_current_ma=27), Layout.grid(6, 3))
scene.add(Gradient(scene.layer(opacity=0.2)))
ripple = scene.add(Ripple(scene.layer("add"), count=0, period=0.7))
last_press = 0
for frame in range(180):
    press = supervisor.ticks_ms() // 125
    marker.value = frame >= 60
    if press != last_press:
        ripple.trigger(press * 7 % 18)
    scene.animate()
    marker.value, last_press = False, press
    scene.wait()
"""
TWEENS = """
    from animations.effects import Solid
    light = stage.add(Solid(stage.layer(), color=0xFF0000))
    stage.tween(light, "color", [0x00FF00, 0x0000FF], 60)
    """
COLOR_AT = """
from animations import palettes
color_at = palettes.RAINBOW.color_at
def frame():
    for _ in range(10):
        color_at(0.37)
"""
# The firmware's search for room for the answer is part of each call, and varies with the heap.
ONLY_A_TUPLE = COLOR_AT + "def color_at(place):\n    return place, place, place\n"
# It takes the place of `keypad`, and turns the marker over at each scan.
PRESSING = f"""
import board, digitalio, supervisor, sys
marker = digitalio.DigitalInOut(board.GP{pico.MARKER})
marker.switch_to_output()
class keypad:
    pressed, key_number, due_ms = True, 0, 0
    def __init__(self, *pins, **options):
        self.events, self.count = self, 12 if len(pins) == 2 else len(pins[0])
    def __enter__(self):
        return self
    def __exit__(self, *error):
        pass
    def get(self):
        marker.value = False
        marker.value = True
        if supervisor.ticks_ms() >= self.due_ms:
            self.due_ms = supervisor.ticks_ms() // 125 * 125 + 125
            self.key_number = (self.key_number + 7) % self.count
            return self
keypad.Keys = keypad.KeyMatrix = keypad
sys.modules["keypad"] = keypad
"""


def with_presses(example, seconds):
    """An example's run, with 8 key presses a second. Its marks are the gaps between key scans."""
    return pico.run(PRESSING + examples()[example].read_text(encoding="utf-8"), seconds=seconds)


def key_scans():
    """The median and the longest gap between the macropad's key scans, after its first frame."""
    run = with_presses("macropad", 9)
    assert not run.error, run.error
    return median(run.marks[1:]), max(run.marks[1:])


def macropad_frames():
    """The median and the 90th percentile of a frame's time, with 8 key presses a second."""
    run = pico.run(MACROPAD, pins=())
    assert not run.error, run.error
    return median(run.marks), sorted(run.marks)[len(run.marks) * 9 // 10]


def cases():
    from tests.benchmarks.pico import Case, grid, staged, strip  # it imports this module

    def drawn(name, shape, body):
        """As `staged`, for a body that has a `frame()` of its own."""
        case = staged(name, shape, "")
        case.code += dedent(body)
        return case

    matrix, shapes = grid(16, 16), "Clear, a line, a circle and a rectangle"
    yield drawn(shapes, matrix, f"canvas, show = stage.layer(), stage.animate\n{dedent(SHAPES)}")
    libraries = "adafruit_framebuf", "adafruit_pixel_framebuf"
    yield Case(
        f"{shapes}, by Adafruit's pixel_framebuf, 256 px",
        f"from adafruit_pixel_framebuf import PixelFramebuffer\n{strip(256)}"
        f"canvas = PixelFramebuffer(pixels, 16, 16)\nshow = canvas.display\n{dedent(SHAPES)}",
        {f"lib/{name}.py": Path(find_spec(name).origin).read_bytes() for name in libraries},
    )
    yield staged("dim and three dots", (60, "Layout.line(60)"), DOTS)
    yield drawn("colorize and blur", matrix, HEAT)
    yield staged("Life, in a step", matrix, LIFE)
    yield staged("A tween of a colour", (60, "Layout.line(60)"), TWEENS)
    yield Case("Ten calls of palette.color_at", COLOR_AT)
    yield Case("Ten calls that only return a new tuple, to compare with color_at", ONLY_A_TUPLE)
