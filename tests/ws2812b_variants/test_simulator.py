import pytest
from hypothesis import given
from hypothesis import strategies as st

from ws2812b_variants import WS2812B, WS2812B_2020_V6, XL_1615, XL_3332
from ws2812b_variants.simulator import Simulator
from ws2812b_variants.transports.decoder import decode
from ws2812b_variants.variants import PARTS

colors = st.tuples(*[st.integers(0, 255)] * 3)


@given(st.lists(colors, min_size=1, max_size=40), st.sampled_from(PARTS), st.booleans())
def test_any_frame_decodes_to_itself(frame, part, fast):
    chain = Simulator()
    WS2812B(chain, len(frame), variant=part, fast=fast)[:] = frame
    assert (chain.pixels, chain.faults) == (frame, [])


def test_it_keeps_the_latest_frames():
    chain = Simulator(history=2)
    assert (chain.pixels, chain.frames, chain.current_ma) == ([], [], 0)
    strip = WS2812B(chain, 1, bpp=4)
    for red in (1, 2, 255):
        strip.fill((red, 0, 0, 255))
    assert chain.frames == [[(2, 0, 0, 255)], [(255, 0, 0, 255)]]
    assert (chain.frame_count, chain.current_ma) == (3, 41)


def test_another_part_than_the_strip_was_told_of_shows_faults():
    chain = Simulator("xl3332")
    strip = WS2812B(chain, 2, variant=WS2812B_2020_V6)
    strip.fill(0xFF00FF)
    strip.show()
    assert chain.faults == [  # the V6's 1 is too short to be read as one
        "T0H is 640 ns, 230 over the most of 410",
        "T0L is 640 ns, 260 under the least of 900",
    ]
    assert chain.pixels == [(0, 0, 0)] * 2


def test_a_wrong_pixel_order_shows_as_it_would_on_the_part():
    chain = Simulator()
    WS2812B(chain, 1, variant=XL_1615, pixel_order="RGB").fill((255, 0, 0))
    assert chain.pixels == [(0, 255, 0)]


def test_a_pause_latches_and_a_short_reset_is_reported():
    byte = bytes([0b1110_1000] * 4)
    bursts, faults = decode(bytearray(byte + bytes(20) + byte + bytes(20)), 3e6, XL_3332, False)
    assert bursts == [b"\xaa", b"\xaa"]
    assert faults == [
        "the reset is 54 us, under the 200 needed",
        "a pause of over 30 us latched the frame part-way",
    ]


def test_a_bad_history_is_refused():
    with pytest.raises(ValueError, match="history must be"):
        Simulator(history=-1)
