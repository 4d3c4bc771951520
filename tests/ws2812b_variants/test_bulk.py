"""CPython's fast arithmetic, held against the plain loops. Boards' is in test_on_boards.py."""

import random

import pytest

from tests import vm
from ws2812b_variants._frame import color, on_cpython, plain
from ws2812b_variants._frame.limit import highest_level

FRAMES = {
    "white": bytearray(b"\xff" * 9000),
    "random": bytearray(random.Random(0).randbytes(9000)),
    "black": bytearray(3),
    "loses the most to rounding": bytearray(b"\x01" * 65_520),
    "too long for one checksum": bytearray(b"\x01" * 65_900),
}


@pytest.mark.parametrize("frame", FRAMES.values(), ids=FRAMES)
def test_the_fast_paths_give_the_plain_results(frame):
    size = len(frame)
    fast, slow = on_cpython.Bulk(size), plain.Bulk(size)
    assert fast.load(frame) == slow.load(frame)
    for level in (0, 1, 8, 9, 100, 255):
        assert (fast.total_at(level), fast.dimmed()) == (slow.total_at(level), slow.dimmed())
    tables = [random.Random(seed).randbytes(256) for seed in range(3)]
    for each in (tables, tables[:1] * 3):
        assert color.by_translate(size, each)(frame) == color.by_loop(size, each)(frame)


def test_ulab_sums_exactly_at_any_length():
    sizes = [3, 255, 256, 257, 258, 513, 514, 515, 768, 3072, 9000]
    program = f"""
        from ws2812b_variants._frame.on_ulab import Bulk
        for size in {sizes}:
            bulk, white = Bulk(size), bytearray([255] * size)
            report([bulk.load(white), bulk.total_at(255), sum(bulk.dimmed())])
        """
    assert vm.run(program, ulab=True) == [[255 * n, 254 * n, 254 * n] for n in sizes]


def test_ulab_gives_the_plain_results_in_any_order_of_levels():
    program = """
        import random
        from ws2812b_variants._frame import on_ulab, plain
        random.seed(1)
        for size in (3, 9, 180, 1001):
            both = on_ulab.Bulk(size), plain.Bulk(size)
            frame = bytearray(random.getrandbits(8) for _ in range(size))
            for levels in ((0, 1, 2, 90), (2, 1, 255, 254), (100, 101, 99, 1, 7)):
                report([bulk.load(frame) for bulk in both])
                for level in levels:
                    report([[bulk.total_at(level), list(bulk.dimmed())] for bulk in both])
        """
    results = vm.run(program, ulab=True)
    assert len(results) == 64 and all(fast == slow for fast, slow in results)


@pytest.mark.parametrize("guess", [0, 1, 100, 254, 255, 900])
def test_the_search_ends_on_the_highest_level_that_fits_from_any_guess(guess):
    for answer in range(-1, 256):
        tried = []

        def fits(level, tried=tried, answer=answer):
            tried.append(level)
            return level <= answer

        assert highest_level(fits, guess) == tried[-1] == max(answer, 0)
        assert len(tried) <= (2 if answer == guess else 18)
