"""Whole programs on an emulated Pico: how soon they light, and how evenly they run."""

import itertools
from importlib.util import find_spec
from pathlib import Path

from tests import pico
from tests.animations.effects import samples
from tests.benchmarks.pico_toolkit import key_scans, macropad_frames

EXAMPLES = {"own_effect": 60, "status_light": 60, "layers": 60, "playlist": 60, "matrix": 60}
SECONDS = {"playlist": 36}  # a whole round of it
# Five effects behind one button. It prints the longest animate(), and the free bytes.
BADGE = """
import gc, time
import board
from animations import Layout, Playlist, palettes
from animations.effects import Fire, Fireworks, Plasma, Text, Twinkle
from ws2812b_variants import WS2812B, XL_1615
pixels = WS2812B(board.GP0, 256, variant=XL_1615, max_current_ma=300, dither=True)
menu = Playlist(pixels, Layout.grid(16, 16, serpentine=True), fps=30, transition_seconds=0.3)
menu.add(Text(menu.layer(), text="Hello, world", palette=palettes.RAINBOW))
for kind in Fire, Plasma, Fireworks, Twinkle:
    menu.add(kind(menu.layer()))
menu.animate()
longest = 0
for count in range(10 * 15):
    if count % 15 == 0:
        menu.next()
    start = time.monotonic()
    menu.animate()
    longest = max(longest, time.monotonic() - start)
    menu.wait()
gc.collect()
print(round(longest * 1000), gc.mem_free())
"""
# Pages of icons and text, beside two of Adafruit's drivers. It prints the free bytes.
CLOCK = """
import gc, time
import adafruit_ahtx0, adafruit_ds3231, board
from animations import Layout, Playlist, Scene
from animations.effects import Picture, Text
from ws2812b_variants import WS2812B
pixels = WS2812B(board.GP0, 256, max_current_ma=1500)
layout = Layout.grid(32, 8, vertical=True, serpentine=True)
pages = Playlist(pixels, layout, fps=30, transition_seconds=0.3)
clock = pages.add(Text(pages.layer(), text="11:00"), seconds=0.6)
for reading in "21°C", "48%":
    page = Scene(pages.layer())
    page.add(Picture(page.layer(area=(0, 0, 8, 8)), path="icon.gif"))
    page.add(Text(page.layer(area=(9, 0, 23, 8)), text=reading, color=0xFF6000))
    pages.add(page, seconds=0.6)
while pages.cycle_count < 2:
    clock.text = f"11:{int(time.monotonic() * 2):02}"
    pages.animate()
    pages.wait()
gc.collect()
print(gc.mem_free())
"""
START = (
    ("The firmware", "import board"),
    ("`from animations import Layout, Scene`", "from animations import Layout, Scene"),
    ("Importing `Plasma`", "from animations.effects.plasma import Plasma"),
    ("Importing the driver", "from ws2812b_variants import WS2812B, XL_1615"),
    ("Making the strip", "pixels = WS2812B(board.GP0, 256, variant=XL_1615, max_current_ma=500)"),
    ("Making the scene", "scene = Scene(pixels, Layout.grid(16, 16, serpentine=True))"),
    ("Adding the effect", "scene.add(Plasma(scene.layer()))"),
    ("The first frame", "scene.animate()"),
)


def clock_files():
    frames = [[[(x * y + at) % 5 for x in range(8)] for y in range(8)] for at in range(3)]
    files = {"icon.gif": samples.picture("GIF", *frames, duration=100)}
    register = Path(*find_spec("adafruit_register").submodule_search_locations)
    drivers = (Path(find_spec(f"adafruit_{name}").origin) for name in ("ahtx0", "ds3231"))
    files |= {f"lib/{path.name}": path.read_bytes() for path in drivers}
    return files | {f"lib/{register.name}/{p.name}": p.read_bytes() for p in register.glob("*.py")}


def cadence(example):
    run = pico.run(example=example, seconds=SECONDS.get(example, 15))
    assert not run.error, run.error
    starts = [frame.start_ms for frame in run.pins[0]]
    gaps = [later - earlier for earlier, later in itertools.pairwise(starts)]
    on_time = sum(gap <= 1.5 * 1000 / EXAMPLES[example] for gap in gaps) / len(gaps)
    rate = 1000 * len(gaps) / sum(gaps)
    return f"| `{example}` | {starts[0] / 1000:.1f} | {rate:.1f} | {100 * on_time:.0f} |"


def after_each_step(reading):
    steps = "".join(f"{line}\nread.append({reading})\n" for _, line in START)
    run = pico.run(f"import gc, time\nread = []\n{steps}print(*read)")
    return list(map(int, run.printed[-1].split()))


def report(pool):
    yield "| Example | First light, s | Frames a second | On time, of 100 |\n|---|--:|--:|--:|"
    yield from pool.map(cadence, EXAMPLES)
    run = pico.run(BADGE)
    longest, free = map(int, run.printed[-1].split())
    first_light = run.pins[0][0].start_ms / 1000
    yield f"\nThe badge lights at {first_light:.1f} s and leaves {free // 1000} KB."
    yield "\n".join([f"Its longest animate() takes {longest} ms.", *run.printed[:-1]])
    *notices, free = pico.run(CLOCK, files=clock_files(), pins=()).printed
    yield "\n".join([f"The clock leaves {int(free) // 1000} KB.", *notices])
    yield "A macropad's frame takes {:.1f} ms; 90th percentile {:.1f}.".format(*macropad_frames())
    yield "The macropad's key scans are {:.1f} ms apart, and at most {:.1f}.".format(*key_scans())
    # Two runs, since weighing the heap takes time.
    readings = ("time.monotonic_ns() // 1000000", "gc.collect() or gc.mem_free()")
    times, free = pool.map(after_each_step, readings)
    yield "\n| After | Seconds from power-on | KB free |\n|---|--:|--:|"
    for (name, _), ms, left in zip(START, times, free):
        yield f"| {name} | {ms / 1000:.2f} | {left // 1000} |"
