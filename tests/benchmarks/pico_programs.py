"""Whole programs on an emulated Pico: how soon they light, and how evenly they run."""

import itertools

from tests import pico
from tests.benchmarks.pico_toolkit import key_scans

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
    yield "The macropad's key scans are {:.1f} ms apart, and at most {:.1f}.".format(*key_scans())
    # Two runs, since weighing the heap takes time.
    readings = ("time.monotonic_ns() // 1000000", "gc.collect() or gc.mem_free()")
    times, free = pool.map(after_each_step, readings)
    yield "\n| After | Seconds from power-on | KB free |\n|---|--:|--:|"
    for (name, _), ms, left in zip(START, times, free):
        yield f"| {name} | {ms / 1000:.2f} | {left // 1000} |"
