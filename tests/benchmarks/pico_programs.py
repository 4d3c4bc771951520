"""Whole programs on an emulated Pico: how soon they light, and how evenly they run."""

import itertools

from tests import pico

FPS = 60
EXAMPLES = ("own_effect", "status_light", "layers", "playlist", "matrix")
SECONDS = {"playlist": 36}  # a whole round of it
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
    on_time = sum(gap <= 1.5 * 1000 / FPS for gap in gaps) / len(gaps)
    rate = 1000 * len(gaps) / sum(gaps)
    return f"| `{example}` | {starts[0] / 1000:.1f} | {rate:.1f} | {100 * on_time:.0f} |"


def after_each_step(reading):
    steps = "".join(f"{line}\nread.append({reading})\n" for _, line in START)
    run = pico.run(f"import gc, time\nread = []\n{steps}print(*read)")
    return list(map(int, run.printed[-1].split()))


def report(pool):
    yield "| Example | First light, s | Frames a second | On time, of 100 |\n|---|--:|--:|--:|"
    yield from pool.map(cadence, EXAMPLES)
    # Two runs, since weighing the heap takes time.
    readings = ("time.monotonic_ns() // 1000000", "gc.collect() or gc.mem_free()")
    times, free = pool.map(after_each_step, readings)
    yield "\n| After | Seconds from power-on | KB free |\n|---|--:|--:|"
    for (name, _), ms, left in zip(START, times, free):
        yield f"| {name} | {ms / 1000:.2f} | {left // 1000} |"
