import math

import pytest

from tests.wire import Tap
from ws2812b_variants import WS2812B, WS2812B_2020_V6, XL_1615
from ws2812b_variants._plan import color
from ws2812b_variants.simulator import Simulator


def test_the_model_predicts_the_white_that_the_v6_sheet_gives():
    assert math.dist(color.chromaticity(WS2812B_2020_V6, (1, 1, 1)), (0.21, 0.23)) < 0.025


@pytest.mark.parametrize("part", [XL_1615, WS2812B_2020_V6], ids=str)
def test_balanced_white_is_d65_and_as_bright_as_it_can_be(part):
    chain = Simulator()
    strip = WS2812B(chain, 1, variant=part, white_balance=True)
    strip.fill(0xFFFFFF)
    assert math.dist(color.chromaticity(part, chain.pixels[0]), (0.3127, 0.3290)) < 0.002
    assert max(chain.pixels[0]) == 255
    assert list(strip[0]) == [255, 255, 255]


def test_gamma_comes_after_brightness_and_covers_white():
    tap = Tap()
    WS2812B(tap, 1, bpp=4, brightness=0.5, gamma=2).fill((255, 0, 128, 200))
    assert list(tap.frames[-1]) == [round(255 * (byte / 255) ** 2) for byte in (0, 127, 64, 100)]


def test_white_balance_needs_a_part_with_colours():
    with pytest.raises(ValueError, match="GENERIC has none: name the part"):
        WS2812B(Tap(), 1, white_balance=True)
    with pytest.raises(ValueError, match="cannot mix to white"):
        WS2812B(
            Tap(), 1, variant=XL_1615.replace(wavelength_nm=(625, 590, 560)), white_balance=True
        )
