"""Every example, copied by `ws2812b install`, lights on real firmware."""

import pytest

from tests import pico
from ws2812b_variants.host.files.board_files import examples


@pytest.mark.parametrize("example", examples())
def test_it_lights_within_its_budget(example):
    run = pico.run(example=example, seconds=6)
    *frames, _ = run.pins[0]  # the emulator may have stopped in the last one
    assert not run.error and not any("Warning" in line for line in run.lines)
    assert len({frame.data for frame in frames}) >= 2 and any(any(f.data) for f in frames)
    assert len({frame.bits for frame in frames}) == 1
    assert max(f.bits / 24 * 0.4 + sum(f.data) * 12 / 255 for f in frames) <= 500
