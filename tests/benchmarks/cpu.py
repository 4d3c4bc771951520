"""Our cost beside the peers', through real Blinka over a spidev that takes no time.

python -m tests.benchmarks.cpu
"""

import itertools
import os
import platform
import subprocess
import sys
import tempfile
import time
import tracemalloc
from importlib.util import find_spec
from pathlib import Path
from statistics import median

import pytest
from adafruit_led_animation.animation.rainbow import Rainbow

from animations import Layout, Scene, palettes
from animations.effects.gradient import Gradient
from animations.effects.plasma import Plasma
from tests import wire
from tests.animations.support import Clock
from tests.fake_linux import FakeLinux
from ws2812b_variants import WS2812B, XL_1615, MultiStrip
from ws2812b_variants.host.playing import show

N = 1024
MA_A_PIXEL = 1.5  # so little that the limit acts on every picture but the sparsest
ROUNDS = 61


def strip(pi, n=N, pin="MOSI", **options):
    options = {"variant": XL_1615, "max_current_ma": MA_A_PIXEL * n} | options
    return WS2812B(getattr(pi.board, pin), n, auto_write=False, **options)


def matrix(n):
    return Layout.grid(32, n // 32, serpentine=True)


def one_pixel(pixels):
    pixels.fill(0xC08040)
    turns = itertools.count()

    def frame():
        turn = next(turns)
        pixels[turn % len(pixels)] = (turn * 37 % 256, turn * 91 % 256, 200)
        pixels.show()

    return frame


def fill(pixels):
    turns = itertools.count()

    def frame():
        turn = next(turns)
        pixels.fill((turn * 37 % 256, turn * 91 % 256, 200))
        pixels.show()

    return frame


def three_layers(pixels, fps=None):
    scene = Scene(pixels, layout=matrix(len(pixels)), fps=fps)
    scene.add(Gradient(scene.layer(), speed=0, palette=palettes.RAINBOW))
    scene.add(Plasma(scene.layer(blend="add", opacity=0.5), speed=0, palette=palettes.LAVA))
    scene.add(Plasma(scene.layer(blend="multiply", opacity=0.5), speed=0, period=7))
    return scene


def ticking(clock, animation):
    """Each call is 1/30 s later than the last, so each picture is a new one."""

    def frame():
        clock.ns += 33_333_333
        animation.animate()

    return frame


def rounds(pi, *frames):
    """Each one's CPU time a frame in µs, in short rounds taken in turn."""
    counts = []
    for frame in frames:
        start = time.process_time()
        for _ in range(30):
            frame()
        counts.append(max(2, int(0.01 * 30 / (time.process_time() - start))))
    for _ in range(ROUNDS):
        times = []
        for frame, count in zip(frames, counts):
            sent, start = pi.sent, time.process_time()
            for _ in range(count):
                frame()
            times.append((time.process_time() - start) / count * 1e6)
            assert pi.sent - sent >= count, "a frame was not sent"
        yield times


def compare(pi, ours, theirs):
    """Our time, theirs, and the ratio. Each round has its own ratio, since machines change pace."""
    pairs = list(rounds(pi, ours, theirs))
    return *map(median, zip(*pairs)), median(peer_us / us for us, peer_us in pairs)


def headline(pi, clock):
    from neopixel_spi import NeoPixel_SPI

    def peer():
        return NeoPixel_SPI(pi.board.SPI(), N, auto_write=False)

    def rainbow(pixels):
        return ticking(clock, Rainbow(pixels, speed=0))

    gradient = Gradient(strip(pi), speed=0, palette=palettes.RAINBOW)
    print(f"\n{N} pixels{'':<32}ours, us  peer, us  times less  wanted")
    for name, ours, theirs, wanted in [
        ("set one pixel, show()", one_pixel(strip(pi)), one_pixel(peer()), 50),
        ("fill, show()", fill(strip(pi)), fill(peer()), 50),
        ("Gradient, shown", ticking(clock, gradient), rainbow(peer()), 50),
        ("three layers, shown", ticking(clock, three_layers(strip(pi))), rainbow(peer()), 25),
        ("Adafruit's Rainbow on our driver", rainbow(strip(pi)), rainbow(peer()), 10),
    ]:
        us, peer_us, ratio = compare(pi, ours, theirs)
        print(f"{name:<43}{us:8.1f}{peer_us:10.0f}{ratio:12.0f}{wanted:8}")

    print("\nEach effect on a matrix, shown               us  times less than the peer's Rainbow")
    for name in show.effect_names():
        scene = Scene(strip(pi), layout=matrix(N), fps=None)
        effect = show.alone(name, scene.layer())
        scene.add(effect)
        if hasattr(effect, "value"):
            effect.value = 0.7
        us, _, ratio = compare(pi, ticking(clock, scene), rainbow(peer()))
        print(f"{name:<40}{us:8.1f}{ratio:8.0f}")


def other_driver(pi, patch):
    """rpi5-ws2812 writes through the `spidev` C module, which is replaced here by a free one."""
    if not find_spec("rpi5_ws2812"):
        print("\nTo compare with rpi5-ws2812 as well: pip install --no-deps rpi5-ws2812")
        return

    class SpiDev:
        def __getattr__(self, name):
            def call(*arguments):
                pi.sent += name.startswith(("write", "xfer"))

            return call

    patch.setitem(sys.modules, "spidev", type(sys)("spidev"))
    sys.modules["spidev"].SpiDev = SpiDev
    from rpi5_ws2812.ws2812 import Color, WS2812SpiDriver

    theirs = WS2812SpiDriver(0, 0, N).get_strip()
    turns = itertools.count()

    def frame():
        theirs.set_all_pixels(Color(next(turns) % 256, 80, 200))
        theirs.show()

    us, peer_us, ratio = compare(pi, fill(strip(pi)), frame)
    print(f"\nfill, show(): ours {us:.1f} us, rpi5-ws2812 {peer_us:.0f} us, {ratio:.0f} times")


def growth(pi, clock):
    print("\nThree layers, shown    ns a pixel  bytes a pixel")
    frames, peaks = [], []
    for n in (N, 10 * N):
        tracemalloc.start()
        frames.append(ticking(clock, three_layers(strip(pi, n))))
        frames[-1]()
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    for n, us, peak in zip((N, 10 * N), compare(pi, *frames), peaks):
        print(f"{n:>6} pixels{us * 1000 / n:19.0f}{peak / n:15.0f}")

    frame, held = ticking(clock, three_layers(strip(pi))), []
    for count in (10_000, 100_000):
        for _ in range(count):
            frame()
        pages = int(Path("/proc/self/statm").read_text().split()[1])
        held.append((pages * os.sysconf("SC_PAGE_SIZE") // 1024, sys.getallocatedblocks()))
    kib, blocks = (after - before for before, after in zip(*held))
    print(f"Over 100,000 frames: {kib:+} KiB resident, {blocks:+} of Python's blocks.")


def on_the_wire(pi):
    """From here on the clock is real, and a transfer takes as long as it would on a Pi 5."""
    pi.on_transfer = lambda _, __, length, hz: time.sleep(length * 8 / pi.real_hz(hz))
    print("\nThree layers at fps=30, fast=True, with the wire's time:")
    for part in wire.PARTS:
        scene = three_layers(strip(pi, variant=part, fast=True), fps=30)
        scene.animate()
        scene.wait()
        frames, start = 0, time.monotonic()
        while frames < 90:
            frames += bool(scene.animate())
            scene.wait()
        print(f"{part:<20}{frames / (time.monotonic() - start):6.1f} frames/s")

    def seconds(pixels):
        frame, times = fill(pixels), []
        for _ in range(20):
            start = time.monotonic()
            frame()
            times.append(time.monotonic() - start)
        return median(times)

    lines = [strip(pi, pin=pin, fast=True) for pin in ("MOSI", "MOSI_1", "D2", "D6")]
    one = seconds(lines[0])
    four = seconds(MultiStrip(*lines, max_current_ma=4 * N))
    print(f"Four lines of {N} take {four / one:.2f} times as long as one.")


def import_time():
    program = (
        "import time, board, busio; start = time.process_time(); import ws2812b_variants; "
        "print(time.process_time() - start)"
    )
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    runs = [
        subprocess.check_output([sys.executable, "-c", program], env=environment) for _ in range(5)
    ]
    print(
        f"\nimport ws2812b_variants adds {min(map(float, runs)) * 1000:.1f} ms to Blinka's import."
    )


def main():
    print(f"Python {platform.python_version()} on {platform.machine()}")
    with pytest.MonkeyPatch.context() as patch, tempfile.TemporaryDirectory() as folder:
        pi = FakeLinux(patch, Path(folder), "pi5", bufsiz=1 << 20)
        pi.sent = 0

        def count(*transfer):
            pi.sent += 1

        pi.on_transfer = count
        with pytest.MonkeyPatch.context() as while_fake:
            clock = Clock()
            clock.install(while_fake.setattr)
            headline(pi, clock)
            other_driver(pi, while_fake)
            growth(pi, clock)
        on_the_wire(pi)
        import_time()


if __name__ == "__main__":
    main()
