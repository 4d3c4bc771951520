"""CPython's fast arithmetic, held against the plain loops. Boards' is in test_on_boards.py."""

import random

import pytest

from ws2812b_variants._frame.bulk import on_cpython, plain

FRAMES = [bytearray(b"\xff" * 9000), bytearray(random.Random(0).randbytes(9000)), bytearray(3)]


@pytest.mark.parametrize("frame", FRAMES, ids=["white", "random", "black"])
def test_the_fast_paths_give_the_plain_results(frame):
    size = len(frame)
    assert on_cpython.total(frame) == plain.total(frame)
    for level in (0, 1, 8, 9, 100, 255):
        assert on_cpython.dimmer(size)(frame, level) == plain.dimmer(size)(frame, level)
    tables = [random.Random(seed).randbytes(256) for seed in range(3)]
    for each in (tables, tables[:1] * 3):
        assert on_cpython.mapper(size, each)(frame) == plain.mapper(size, each)(frame)
