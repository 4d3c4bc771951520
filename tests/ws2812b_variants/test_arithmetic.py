"""The limit's three arithmetics, each held against the formula, and the look-up tables."""

import random

import pytest

from tests import vm
from ws2812b_variants._frame import color
from ws2812b_variants._frame.limit import Scaler, highest_level

FRAMES = {
    "white": bytearray(b"\xff" * 9000),
    "random": bytearray(random.Random(0).randbytes(9000)),
    "black": bytearray(3),
    "loses the most to rounding": bytearray(b"\x01" * 65_520),
    "too long for one checksum": bytearray(b"\x01" * 65_900),
}


def scaled(frame, level):
    dimmed = [byte * level // 256 for byte in frame]
    return [sum(dimmed), dimmed]


@pytest.mark.parametrize("frame", FRAMES.values(), ids=FRAMES)
def test_cpython_scales_by_the_formula(frame):
    scaler = Scaler(len(frame))
    assert scaler.load(frame) == sum(frame)
    for level in (0, 1, 8, 9, 100, 255, 256):
        assert [scaler.total_at(level), list(scaler.dimmed())] == scaled(frame, level)


@pytest.mark.parametrize("ulab", [False, True])
def test_so_do_boards_in_any_order_of_levels(ulab):
    frames = [random.Random(size).randbytes(size) for size in (3, 9, 180, 1001)]
    orders = ((0, 1, 2, 90), (2, 1, 255, 254, 256), (1, 100, 101, 101, 99, 1, 7))
    program = f"""
        from ws2812b_variants._frame.limit import Scaler
        for frame in map(bytearray, {frames}):
            scaler = Scaler(len(frame))
            for levels in {orders}:
                report(scaler.load(frame))
                for level in levels:
                    report([scaler.total_at(level), list(scaler.dimmed())])
        """
    expected = []
    for frame in frames:
        for levels in orders:
            expected += [sum(frame), *(scaled(frame, level) for level in levels)]
    assert vm.run(program, ulab=ulab) == expected


def test_ulab_sums_exactly_at_any_length():
    sizes = [3, 255, 256, 257, 258, 513, 514, 515, 768, 3072, 9000]
    program = f"""
        from ws2812b_variants._frame.limit import Scaler
        for size in {sizes}:
            scaler, white = Scaler(size), bytearray([255] * size)
            report([scaler.load(white), scaler.total_at(255), sum(scaler.dimmed())])
        """
    assert vm.run(program, ulab=True) == [[255 * n, 254 * n, 254 * n] for n in sizes]


@pytest.mark.parametrize("way", [color.by_translate, color.by_loop])
@pytest.mark.parametrize("count", [1, 3])
def test_each_byte_goes_through_its_channels_table(way, count):
    tables, frame = [random.Random(seed).randbytes(256) for seed in range(count)], FRAMES["random"]
    expected = bytes(tables[at % count][byte] for at, byte in enumerate(frame))
    assert way(len(frame), tables)(frame) == expected


@pytest.mark.parametrize("guess", [0, 1, 100, 254, 255, 900])
def test_the_search_ends_on_the_highest_level_that_fits_from_any_guess(guess):
    for answer in range(-1, 256):
        tried = []

        def fits(level, tried=tried, answer=answer):
            tried.append(level)
            return level <= answer

        assert highest_level(fits, guess) == tried[-1] == max(answer, 0)
        assert len(tried) <= (2 if answer == guess else 18)
