"""CPython's fast arithmetic, held against the plain loops. Boards' is in test_on_boards.py."""

import random

import pytest

from tests import vm
from ws2812b_variants._frame import color, on_cpython, plain
from ws2812b_variants._frame.limit import highest_level

FRAMES = [bytearray(b"\xff" * 9000), bytearray(random.Random(0).randbytes(9000)), bytearray(3)]


@pytest.mark.parametrize("frame", FRAMES, ids=["white", "random", "black"])
def test_the_fast_paths_give_the_plain_results(frame):
    size = len(frame)
    fast, slow = on_cpython.Bulk(size), plain.Bulk(size)
    assert fast.total(frame) == slow.total(frame)
    for level in (0, 1, 8, 9, 100, 255):
        assert (fast.dim(frame, level), fast.dimmed) == (slow.dim(frame, level), slow.dimmed)
    tables = [random.Random(seed).randbytes(256) for seed in range(3)]
    for each in (tables, tables[:1] * 3):
        assert color.by_translate(size, each)(frame) == color.by_loop(size, each)(frame)


def test_ulab_sums_exactly_at_any_length():
    sizes = [3, 255, 256, 257, 258, 513, 514, 515, 768, 3072, 9000]
    program = f"""
        from ws2812b_variants._frame.on_ulab import Bulk
        for size in {sizes}:
            bulk, white = Bulk(size), bytearray([255] * size)
            report([bulk.total(white), bulk.dim(white, 255), sum(bulk.dimmed)])
        """
    assert vm.run(program, ulab=True) == [[255 * n, 254 * n, 254 * n] for n in sizes]


@pytest.mark.parametrize("guess", [0, 1, 100, 254, 255, 900])
def test_the_search_ends_on_the_highest_level_that_fits_from_any_guess(guess):
    for answer in range(-1, 256):
        tried = []

        def fits(level, tried=tried, answer=answer):
            tried.append(level)
            return level <= answer

        assert highest_level(fits, guess) == tried[-1] == max(answer, 0)
        assert len(tried) <= (2 if answer == guess else 18)
