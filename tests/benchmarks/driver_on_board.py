"""The driver's heap and time on a board's interpreter. It fails if the heap is over its budget.

    python -m tests.benchmarks.driver_on_board

It runs on MicroPython, or on the interpreter that `CIRCUITPYTHON` names.
"""

import tempfile
from pathlib import Path

from tests import vm
from ws2812b_variants.host.files.board_files import library

HEAP_BUDGET = 32 * 1024

HEAP = """
import gc, board, atexit, microcontroller, rp2pio, adafruit_pixelbuf

def held():
    gc.collect()
    return gc.mem_alloc()

start = held()
plain = adafruit_pixelbuf.PixelBuf(60, byteorder="GRB")
middle = held()
from ws2812b_variants import WS2812B, XL_1615
strip = WS2812B(board.GP0, 60, variant=XL_1615, max_current_ma=500)
report([held() - middle - (middle - start), start])
"""

SHOW = """
import gc, board, busio, hardware, rp2pio
from ws2812b_variants import WS2812B, XL_1615

del sys.modules["time"]
import time
sys.modules["time"] = fake_time
hardware.recording = False
rp2pio.StateMachine.byte_us = 0

def cost(work):
    times = []
    for _ in range(30):
        gc.collect()
        start = time.ticks_us()
        for _ in range(10):
            work()
        times.append(time.ticks_diff(time.ticks_us(), start) / 10)
    gc.collect()
    before = gc.mem_alloc()
    work()
    return min(times), gc.mem_alloc() - before

def loop():
    for at in range(len(frame)):
        frame[at] = frame[at] * 200 >> 8

for n in (256, 1024):
    frame = bytearray(3 * n)
    loop_us = cost(loop)[0]
    for name, pin, options in (
        ("PIO, under the limit", board.GP0, {"max_current_ma": 50 * n}),
        ("PIO, limited", board.GP0, {"max_current_ma": 2 * n}),
        ("PIO, gamma", board.GP0, {"gamma": 2.2}),
        ("SPI", busio.SPI(board.GP2, board.GP3), {}),
    ):
        with WS2812B(pin, n, variant=XL_1615, auto_write=False, **options) as strip:
            strip.blit(bytes(at * 37 % 256 for at in range(3 * n)))
            us, allocated = cost(strip.show)
        report([name, n, us / loop_us, allocated])
    pin.deinit()
"""


def install(lib):
    """The source that `install --source` copies, which has none of CPython's branches."""
    for path, data in (library("ws2812b_variants") | library("adafruit_pixelbuf")).items():
        (lib / path).parent.mkdir(parents=True, exist_ok=True)
        (lib / path).write_bytes(data)


def least_heap_kib(lib):
    """The smallest heap in which the source compiles and the strip is made."""
    fails, works = 8, 256
    while works - fails > 1:
        middle = (fails + works) // 2
        try:
            vm.run(HEAP, lib=lib, heap=f"{middle}K")
            works = middle
        except AssertionError:
            fails = middle
    return works


def main():
    with tempfile.TemporaryDirectory() as scratch:
        lib = Path(scratch)
        install(lib)
        ((kept, harness),) = vm.run(HEAP, lib=lib)
        peak_kib = least_heap_kib(lib) - harness // 1024
    print(f"The import and a 60-pixel strip keep {kept / 1024:.1f} KiB beyond PixelBuf's own.")
    print(f"From source, they need {peak_kib} KiB free at their peak.\n")
    print("show()                pixels  of a Python loop over the bytes  bytes allocated")
    for name, n, ratio, allocated in vm.run(SHOW):
        print(f"{name:<22}{n:6}{ratio:33.2f}{allocated:17}")
    if kept > HEAP_BUDGET:
        raise SystemExit(f"{kept} bytes is over the budget of {HEAP_BUDGET}")


if __name__ == "__main__":
    main()
