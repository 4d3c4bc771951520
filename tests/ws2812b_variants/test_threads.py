"""Threads that write, show and change settings at once."""

import random
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.wire import Tap
from ws2812b_variants import WS2812B, XL_1615, MultiStrip

N, BUDGET_MA = 120, 200


@pytest.fixture(autouse=True)
def threads_switch_often():
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(usual)


def draw_ma(frame):
    return len(frame) // 3 * 0.4 + sum(frame) * 12 / 255


def at_once(*jobs):
    with ThreadPoolExecutor(len(jobs)) as pool:
        for running in [pool.submit(job) for job in jobs]:
            running.result(timeout=60)


def scribbler(seed, targets):
    def scribble():
        rng = random.Random(seed)
        for _ in range(150):
            pixels, color = rng.choice(targets), rng.choice([1, 0xFFFFFF])
            call, *arguments = rng.choice(
                [
                    (pixels.fill, color),
                    (pixels.fill, color),
                    (pixels.show,),
                    (pixels.__setitem__, 3, color),
                    (pixels.__setitem__, slice(0, 30), [color] * 30),
                    (pixels.blit, bytes([color & 255]) * 3 * len(pixels)),
                    (setattr, pixels, "brightness", rng.choice([0.5, 1])),
                    (setattr, pixels, *rng.choice([("gamma", 1), ("gamma", 2), ("dither", True)])),
                    (setattr, pixels, "dither", False),
                ]
            )
            call(*arguments)

    return scribble


@pytest.mark.parametrize("seed", range(4))
def test_no_frame_of_a_strip_is_over_its_budget(seed):
    tap = Tap()
    strip = WS2812B(tap, N, variant=XL_1615, max_current_ma=BUDGET_MA)
    at_once(*(scribbler(10 * seed + thread, [strip]) for thread in range(4)))
    assert len(tap.frames) > 450
    assert 0.9 * BUDGET_MA < max(map(draw_ma, tap.frames)) <= BUDGET_MA


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("blocks", [False, True])
def test_nor_is_one_of_a_multistrip(seed, blocks):
    taps = [Tap(), Tap()]
    for tap in taps:
        tap.blocks = blocks
    strips = [WS2812B(tap, N // 2, variant=XL_1615) for tap in taps]
    with MultiStrip(*strips, max_current_ma=BUDGET_MA) as pixels:
        at_once(*(scribbler(10 * seed + thread, [pixels, *strips]) for thread in range(4)))
        both = [a + b for a, b in zip(*(tap.frames for tap in taps), strict=True)]
    assert len(both) > 450
    assert 0.9 * BUDGET_MA < max(map(draw_ma, both)) <= BUDGET_MA


def test_fills_are_never_mixed():
    tap = Tap()
    strip = WS2812B(tap, N, brightness=0.5)

    def filler(color):
        return lambda: [strip.fill(color) for _ in range(500)]

    at_once(filler(0x020202), filler(0xFEFEFE))
    assert set(tap.frames) == {b"\1" * 3 * N, b"\x7f" * 3 * N}


def test_a_write_does_not_wait_for_the_wire_and_does_not_change_the_frame_on_it():
    tap, on_the_wire, written = Tap(), threading.Event(), threading.Event()
    strip = WS2812B(tap, 2, auto_write=False)

    def send(frame):
        on_the_wire.set()
        assert written.wait(10)
        tap.frames.append(bytes(frame))

    def write():
        assert on_the_wire.wait(10)
        strip.fill(0xFFFFFF)
        written.set()

    tap.send = send
    at_once(strip.show, write)
    assert tap.frames == [bytes(6)]


def test_a_strip_that_is_shut_while_others_write_ends_dark():
    for _ in range(20):
        tap = Tap()
        strip = WS2812B(tap, N)

        def light(strip=strip):
            with pytest.raises(ValueError, match="shut with deinit"):
                while True:
                    strip.fill(0xFFFFFF)
                    strip.show()

        at_once(light, light, strip.deinit)
        assert (tap.frames[-1], tap.closed) == (bytes(3 * N), 1)


def test_a_signal_handler_may_blank_the_strip_in_the_middle_of_a_frame():
    tap = Tap()
    strip = WS2812B(tap, 2, max_current_ma=50)

    def interrupted(frame):
        del tap.send
        strip.deinit()

    tap.send = interrupted
    strip.fill(0xFFFFFF)
    assert (tap.frames, tap.closed) == ([bytes(6)], 1)
