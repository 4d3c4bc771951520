"""The time of a frame on an emulated Pico, with real CircuitPython.

    tests/pico/bench FIRMWARE.uf2 [WORDS ...]

A figure is the CPU time of a whole frame: a new picture, with the limit acting, shown.
"""

import argparse
import json
import os
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path
from statistics import median

from tests import pico
from tests.animations.effects import samples
from tests.benchmarks import pico_composing, pico_programs, pico_toolkit
from ws2812b_variants.host.playing.show import effect_class, effect_names

FRAMES = 31
MA_A_PIXEL = 1.5  # so little that the limit acts on every picture but the sparsest

# The pause lets the wire finish, and spreads the frames over some seconds of the effect.
TIMED = f"""
import digitalio, gc, time
marker = digitalio.DigitalInOut(board.GP{pico.MARKER})
marker.switch_to_output()
for turn in range({FRAMES}):
    prepare(turn)
    marker.value = True
    frame()
    marker.value = False
    time.sleep(0.09)
allocated = 0
for turn in range(4):
    prepare(turn)
    gc.collect()
    free = gc.mem_free()
    frame()
    allocated += free - gc.mem_free()
    time.sleep(0.09)
print(allocated // 4, free)
"""


@dataclass
class Case:
    name: str
    code: str  # it defines `frame()`, and may define `prepare(turn)`, which is not timed
    files: dict = field(default_factory=dict)


def strip(n, options=None):
    options = f"max_current_ma={MA_A_PIXEL * n}" if options is None else options
    return (
        "from ws2812b_variants import WS2812B, XL_1615\n"
        f"pixels = WS2812B(board.GP0, {n}, variant=XL_1615, auto_write=False, {options})\n"
    )


def shown(name, n, options=None):
    """`show()` alone. Each frame has another brightness, and so another level of the limit."""
    return Case(
        f"{name}, {n} px",
        strip(n, options)
        + textwrap.dedent(f"""
            pixels.blit(bytes((at * at // 7 + at * 37) % 256 for at in range({3 * n})))
            def prepare(turn):
                pixels.brightness = 0.2 + turn * 7 % 31 / 40
            frame = pixels.show
            """),
    )


def grid(width, height):
    return width * height, f"Layout.grid({width}, {height}, serpentine=True)"


def staged(name, shape, body, effects=(), stage="Scene", options=None, files=None):
    n, layout = shape
    imports = "".join(
        f"from animations.effects.{each} import {effect_class(each).__name__}\n" for each in effects
    )
    slow_fade = ", transition_seconds=60" if stage == "Playlist" else ""
    return Case(
        f"{name}, {n} px",
        f"from animations import Layout, {stage}\n{imports}{strip(n, options)}"
        f"stage = {stage}(pixels, {layout}, fps=None{slow_fade})\n"
        f"{textwrap.dedent(body)}\nframe = stage.animate\n",
        files or {},
    )


def effect(name, shape, label="", **more):
    kind = effect_class(name).__name__
    options = {"meter": "value=0.7"}.get(name, "seed=1")
    body = GIVEN.get(name, f"stage.add({kind}(stage.layer(), {options}))")
    if name == "picture":
        more["files"] = more.get("files", {}) | {"film.gif": film()}
    case = staged(kind + label, shape, body, [name], **more)
    if name == "spectrum":
        case.code += "def frame():\n    sound.feed(samples)\n    stage.animate()\n"
    return case


def film():
    """A GIF of 16 x 16 dots at 10 frames a second, in which every dot changes."""
    frames = [[[(x * y + at) % 5 for x in range(16)] for y in range(16)] for at in range(5)]
    return samples.picture("GIF", *frames, duration=100)


DITHERED = {
    "No budget": "",
    "The limit acting": "max_current_ma=300",
    "Gamma, inside a budget": "gamma=2.2, max_current_ma=9000",
    "Gamma, and the limit acting": "gamma=2.2, max_current_ma=130",
}
GIVEN = {
    "text": "stage.add(Text(stage.layer(), text='The quick brown fox jumps over the lazy dog'))",
    "picture": "stage.add(Picture(stage.layer(), path='film.gif'))",
    "spectrum": """
        from array import array
        from animations.sound import Sound
        samples, sound = array("H", [at * at * 37 % 4096 for at in range(256)]), Sound(8000)
        stage.add(Spectrum(stage.layer(), sound=sound))
        """,
}
OWN_PAINT = """
    from animations import Effect
    class Stripes(Effect):
        def paint(self, at, t):
            return at.x * 3 - t
    stage.add(Stripes(stage.layer()))
    """
OWN_FORMULA = """
    from animations import Effect, fields
    class Tunnel(Effect):
        def prepare(self, at):
            return fields.drift(at.angle, 0.25), fields.wave(at.radius * 2, -1)
    stage.add(Tunnel(stage.layer()))
    """
RAINBOW = "from adafruit_led_animation.animation.rainbow import Rainbow\n"
THREE_LAYERS = """
    stage.add(Plasma(stage.layer(), seed=1))
    stage.add(Plasma(stage.layer("add", 0.5), seed=2))
    stage.add(Gradient(stage.layer("multiply")))
    """
CROSS_FADE = """
    stage.add(Fire(stage.layer(), seed=1))
    stage.add(Aurora(stage.layer(), seed=1))
    stage.animate()
    stage.next()
    import time
    time.sleep(20)
    """

WRITES = """
    layer = stage.layer()
    def write():
        for at in range(256):
            layer[{}] = (at, turn, 9)
    """
SMALL_LAYERS = """
    for number in range(22):
        word = stage.layer(start=5 * number, count=5, opacity=number % 5 == 0)
        word.fill(0xFF8020)
    """


def starting(name):
    """Frames in each of which one particle is triggered, and is the only one."""
    kind = effect_class(name).__name__
    body = f"""
        effect = stage.add({kind}(stage.layer(), count=0, period=0.08))
        def prepare(turn):
            effect.trigger(turn * 37 % 256)
        """
    return staged(f"{kind}, as one starts", grid(16, 16), body, [name])


def cases():
    matrix, large = grid(16, 16), grid(32, 32)
    yield shown("show(), no limit", 1024, "")
    yield shown("show(), limited", 1024)
    yield shown("show(), gamma", 256, f"gamma=2.2, max_current_ma={MA_A_PIXEL * 256}")
    for name, options in DITHERED.items():
        for mode in (False, True, "time"):
            case = shown(f"{name}, dither={mode}", 256, f"dither={mode!r}, {options}")
            case.code += "def prepare(turn, dim=prepare):\n    dim(turn)\n    pixels[0] = turn\n"
            yield case
    yield Case(
        "Adafruit's Rainbow on neopixel, 256 px",
        f"{RAINBOW}import neopixel\n"
        "frame = Rainbow(neopixel.NeoPixel(board.GP0, 256, auto_write=False), 0).animate",
        {"lib/neopixel.py": Path(find_spec("neopixel").origin).read_text(encoding="utf-8")},
    )
    yield Case(
        "Adafruit's Rainbow on our strip, 256 px",
        f"{RAINBOW}{strip(256)}frame = Rainbow(pixels, 0).animate",
    )
    yield staged(
        "Adafruit's Rainbow on a layer", matrix, RAINBOW + "stage.add(Rainbow(stage.layer(), 0))"
    )
    yield staged("Your own paint", matrix, OWN_PAINT)
    yield staged("Your own prepare", matrix, OWN_FORMULA)
    for shape in (matrix, grid(32, 16)):
        yield staged("Three layers", shape, THREE_LAYERS, ["plasma", "gradient"])
    yield staged("Cross-fade", matrix, CROSS_FADE, ["fire", "aurora"], "Playlist")
    for name, index in ("index", "at"), ("cell", "at & 15, at >> 4"):
        case = staged(f"256 writes to a layer by {name}", matrix, WRITES.format(index))
        case.code += "frame = write\n"
        yield case
    yield staged("22 small layers, 5 of them seen", grid(11, 11), SMALL_LAYERS)
    yield from map(starting, ("fireworks", "meteors", "ripple"))
    for shape in (matrix, large):
        for name in effect_names():
            yield effect(name, shape)
    yield from pico_toolkit.cases()
    yield from pico_composing.cases()


def other_shapes():
    """Every effect on other layouts of about 256 and 1,024 pixels."""
    for label, shape in {
        "32 x 8": grid(32, 8),
        "17 x 15": grid(17, 15),
        "line": (256, "Layout.line(256)"),
        "ring": (241, "Layout.ring(241)"),
        "64 x 16": grid(64, 16),
        "long line": (1024, "Layout.line(1024)"),
    }.items():
        for name in effect_names():
            yield effect(name, shape, f", {label}")
    for n in (250, 1000):
        # A sunflower's head, in mm: no two pixels share a row or a column.
        spots = (2.5 * at**0.5 * 1j ** (at * 1.527864) for at in range(n))
        files = {"layout.json": json.dumps([[round(s.real, 3), round(s.imag, 3)] for s in spots])}
        for name in effect_names():
            yield effect(name, (n, "Layout.load('layout.json')"), ", from a file", files=files)


def measure(case, miss_cycles):
    code = f"import board\ndef prepare(turn): pass\n{case.code}\n{TIMED}"
    run = pico.run(code, files=case.files, seconds=120, pins=(), miss_cycles=miss_cycles)
    if run.error:
        return f"| {case.name} | {run.printed[-1]} |"
    allocated, free = map(int, run.printed[-1].split())
    marks = sorted(run.marks)
    figures = f"{median(marks):.1f} | {marks[len(marks) * 9 // 10]:.1f}"
    return f"| {case.name} | {figures} | {allocated:,} | {free // 1000} |"


def report(pool, args):
    wanted = [
        case
        for case in (other_shapes() if args.shapes else cases())
        if all(word.lower() in case.name.lower() for word in args.words)
    ]
    yield "| A frame of | Median, ms | 90th percentile, ms | Bytes allocated | KB free |"
    yield "|---|--:|--:|--:|--:|"
    yield from pool.map(lambda case: measure(case, args.miss_cycles), wanted)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="only the cases whose names hold all of these")
    parser.add_argument("--shapes", action="store_true", help=other_shapes.__doc__)
    parser.add_argument("--programs", action="store_true", help=pico_programs.__doc__)
    parser.add_argument("--miss-cycles", type=int, default=0, help="the cost of a flash-cache miss")
    args = parser.parse_args()
    print(pico.banner(), end="\n\n", flush=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for row in pico_programs.report(pool) if args.programs else report(pool, args):
            print(row, file=sys.__stdout__, flush=True)  # `pico.run` borrows sys.stdout


if __name__ == "__main__":
    main()
