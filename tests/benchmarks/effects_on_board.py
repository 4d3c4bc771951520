"""Each effect's time and allocation per frame on a board's interpreter, beside Adafruit's Rainbow.

    CIRCUITPYTHON=path/to/circuitpython python -m tests.benchmarks.effects_on_board

Both sides draw on a native PixelBuf that sends nothing. Each frame is 17 ms after the last.
"""

from tests import vm
from ws2812b_variants.host.playing.show import effect_class, effect_names

PROGRAM = """
import gc
import adafruit_pixelbuf
from adafruit_led_animation.animation.rainbow import Rainbow
from animations import Layout, Scene

FRAMES, ROUNDS = 10, 200
fake_time.step_us = 0
del sys.modules["time"]
import time as real_time
sys.modules["time"] = fake_time

class Strip(adafruit_pixelbuf.PixelBuf):
    def _transmit(self, buffer):
        pass

def strip():
    return Strip(256, byteorder="GRB")

def effect(module, name):
    return getattr(__import__("animations.effects." + module, None, None, [name]), name)

def microseconds(animation):
    animate = animation.animate
    began = real_time.ticks_us()
    for _ in range(FRAMES):
        fake_time.now_ms += 17
        animate()
    return real_time.ticks_diff(real_time.ticks_us(), began) / FRAMES

def allocated(animation):
    gc.collect()
    before = gc.mem_alloc()
    for _ in range(20):
        microseconds(animation)
    return (gc.mem_alloc() - before) / (20 * FRAMES)

matrix = Layout.grid(16, 16, serpentine=True)
scene = Scene(strip(), matrix, fps=None)
scene.add(effect("plasma", "Plasma")(scene.layer()))
scene.add(effect("plasma", "Plasma")(scene.layer("add", 0.5)))
scene.add(effect("gradient", "Gradient")(scene.layer("multiply")))
cases = [("Adafruit's Rainbow", Rainbow(strip(), 0))]
cases.append(("Gradient, on a line", effect("gradient", "Gradient")(strip())))
cases += [(name, effect(module, name)(strip(), layout=matrix)) for module, name in EFFECTS]
cases.append(("three blended layers", scene))

# In turns, and the best of each, so that other work on the machine falls on all alike.
gc.disable()
rounds = []
for _ in range(ROUNDS):
    gc.collect()
    rounds.append([microseconds(animation) for _, animation in cases])
for (name, animation), times in zip(cases, zip(*rounds)):
    report([name, min(times), allocated(animation)])
"""


# In a heap like a Pico's, with the effect that allocates most.
COLLECTION = (
    PROGRAM.partition("matrix = ")[0]
    + """
meteors = effect("meteors", "Meteors")(strip(), layout=Layout.grid(16, 16))
frames, collections = [], []
for _ in range(ROUNDS):
    frames.append(microseconds(meteors))
    began = real_time.ticks_us()
    gc.collect()
    collections.append(real_time.ticks_diff(real_time.ticks_us(), began))
report(min(collections) / min(frames))
"""
)


def main():
    if not vm.CIRCUITPYTHON:
        raise SystemExit("set CIRCUITPYTHON to a CircuitPython unix port with ulab and PixelBuf")
    effects = [(name, effect_class(name).__name__) for name in effect_names()]
    rows = vm.run(f"EFFECTS = {effects}\n{PROGRAM}", ulab=True)
    peer_us = rows[0][1]
    print("256 pixels, as a 16 x 16 matrix unless stated\n")
    print("| A frame of | µs | Times Rainbow's | Bytes allocated |\n|---|--:|--:|--:|")
    for name, took_us, allocated in rows:
        print(f"| {name} | {took_us:.0f} | {took_us / peer_us:.2f} | {allocated:,.0f} |")
    (share,) = vm.run(COLLECTION, ulab=True, heap="200K")
    print(f"\nIn a heap of 200 KiB, a collection takes {share:.2f} of a Meteors frame's time.")


if __name__ == "__main__":
    main()
