"""One scene of 16,384 pixels drives 16 receivers at 30 frames/s over DDP, on loopback.

    python -m tests.benchmarks.network [--seconds 10]

Each receiver is a process that runs the loop of `ws2812b serve`, with its current limit and SPI
encoder, and then waits as long as the wire would take. It does not decode the waveform as the
simulator does, which is no part of a real board's work. Checksums at both ends find the frames
that were lost or damaged.
"""

import argparse
import multiprocessing
import time
import zlib
from collections import Counter

from animations import Layout, Scene
from animations.effects.plasma import Plasma
from ws2812b_variants import WS2812B, XL_1615, MultiStrip
from ws2812b_variants.host.commands.options import positive
from ws2812b_variants.host.network.listener import Listener
from ws2812b_variants.host.network.receiver import Receiver
from ws2812b_variants.simulator import Simulator
from ws2812b_variants.transports.ddp import DDP

BOARDS, PIXELS, SIDE, FPS = 16, 1024, 128, 30
BOARD_MA = 10_000
PATIENCE_S = 60
LOOPBACK = "127.0.0.1"


class Wire(Simulator):
    def open(self, chain):
        timing = super().open(chain)
        self.frame_s = 1 / timing.max_fps
        self.checksums = []
        return timing

    def send(self, frame):
        self._encode(frame)
        self.checksums.append(zlib.crc32(frame))
        time.sleep(self.frame_s)


class NotedDDP(DDP):
    def open(self, chain):
        self.checksums = []
        return super().open(chain)

    def send(self, frame):
        self.checksums.append(zlib.crc32(frame))
        super().send(frame)


def board(pipe):
    """Serve until the pipe says to stop, or its other end is gone."""
    wire, receiver = Wire(), Receiver(PIXELS, blank_after=PATIENCE_S)
    # Above any frame that the sender's budget lets through, so that the checksums still match.
    budget_ma = 3 * BOARD_MA
    pixels = WS2812B(wire, PIXELS, variant=XL_1615, max_current_ma=budget_ma, fast=True)
    with Listener(receiver) as listener:
        pipe.send(listener.listen(receiver.ddp, LOOPBACK, 0))
        began = time.process_time()
        while not pipe.poll():
            listener.run(pixels.blit, 0.5)
    pipe.send((wire.checksums, receiver.overtaken, time.process_time() - began))


def answer(pipe):
    if not pipe.poll(PATIENCE_S):
        raise SystemExit("A receiver does not answer.")
    return pipe.recv()


def play(pixels, seconds):
    """The time that each frame took to draw and send."""
    scene = Scene(pixels, Layout.grid(SIDE, SIDE, serpentine=True), fps=FPS)
    scene.add(Plasma(scene.layer()))
    took, end = [], time.monotonic() + seconds
    while (began := time.monotonic()) < end:
        if scene.animate():
            took.append(time.monotonic() - began)
        scene.wait()
    return sorted(took)


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--seconds", type=positive, default=10)
    seconds = parser.parse_args().seconds
    processes = multiprocessing.get_context("spawn")
    pipes = []
    for _ in range(BOARDS):
        ours, theirs = processes.Pipe()
        processes.Process(target=board, args=(theirs,), daemon=True).start()
        pipes.append(ours)
    links = [NotedDDP(LOOPBACK, answer(pipe)) for pipe in pipes]
    strips = [WS2812B(link, PIXELS, variant=XL_1615, auto_write=False) for link in links]
    with MultiStrip(*strips, max_current_ma=BOARDS * BOARD_MA) as pixels:
        took = play(pixels, seconds)
    time.sleep(0.3)  # for the last frames
    for pipe in pipes:
        pipe.send("stop")
    shown, overtaken, cpu_s = zip(*map(answer, pipes))

    played = [Counter(link.checksums[: len(took)]) for link in links]
    lost = sum((sent - Counter(got)).total() for sent, got in zip(played, shown))
    damaged = sum(len(set(got) - set(link.checksums)) for link, got in zip(links, shown))
    count = BOARDS * len(took)
    print(
        f"{len(pixels):,} pixels to {BOARDS} receivers: {len(took)} frames in {seconds:g} s, "
        f"{len(took) / seconds:.1f} frames/s\n"
        f"Drawing and sending a frame: median {took[len(took) // 2] * 1000:.1f} ms, "
        f"worst {took[-1] * 1000:.1f} ms\n"
        f"Receiving and encoding one: {sum(cpu_s) / count * 1000:.2f} ms of CPU\n"
        f"Lost: {lost} of {count} ({lost / count:.2%}). "
        f"Overtaken while a wire was busy: {sum(overtaken)}. Damaged: {damaged}."
    )


if __name__ == "__main__":
    main()
