"""The driver on a microcontroller's interpreter gives the bytes that it gives on CPython."""

import json
import textwrap

import pytest

from tests import vm

from .marks import runs_dim

PROGRAM = """
from ws2812b_variants import WS2812B, XL_1615, XL_3332, MultiStrip, Variant, simulator

def frames(chain):
    report([[list(pixel) for pixel in frame] for frame in chain.frames] + chain.faults)

rgb = bytes((at * 37 + 11) % 256 for at in range(270))
for options in (
    {},
    {"variant": XL_1615, "max_current_ma": 300},
    {"variant": "xl3332", "gamma": 2, "max_current_ma": 100, "fast": True},
    {"variant": "XL_1615 & XL_3332", "white_balance": True, "brightness": 0.5},
    {"variant": Variant("mine", channel_ma=4), "bpp": 4, "gamma": 2, "max_current_ma": 200},
):
    chain = simulator.Simulator()
    with WS2812B(chain, 90, **options) as strip:
        strip.blit(rgb)
        strip.blit(bytearray([9, 9, 9, 1, 2, 3]), 88)
        strip.blit(b"", 90)
        strip[0] = (200, 100, 50, 25)
        strip[2:8:2] = [0x0000FF, 0x808080, (1, 2, 3)]
        strip[10:12] = rgb[: 2 * strip.bpp]
        strip.brightness = 0.25
        strip.max_current_ma = 95
        report([list(strip[at]) for at in (0, 4, 88, -1)] + [strip.n, round(strip.current_ma)])
    frames(chain)

chains = [simulator.Simulator(), simulator.Simulator()]
strips = [WS2812B(chains[0], 50, variant=XL_1615), WS2812B(chains[1], 40, variant="XL_3332")]
report(strips[1].variant is XL_3332)
with MultiStrip(*strips, max_current_ma=200) as pixels:
    pixels.blit(rgb)
    pixels[48:53] = (1, 2, 3)
    pixels[60:40:-3] = [0xFF0000 + at for at in range(7)]
    pixels[49:51] = [9, 8, 7, 6, 5, 4]
    pixels[-1] = 0xFFFFFF
    strips[0].fill(0x00FF00)
    report([list(pixel) for pixel in pixels[48:53]] + [len(list(pixels))])
frames(chains[0])
frames(chains[1])
"""


@runs_dim
@pytest.mark.parametrize("ulab", [False, True])
def test_the_same_program_gives_the_same_frames(ulab):
    expected = []
    exec(PROGRAM, {"report": lambda value: expected.append(json.loads(json.dumps(value)))})
    assert vm.run(PROGRAM, ulab=ulab) == expected


def test_bad_input_is_refused_in_the_same_words():
    program = textwrap.dedent("""
        from ws2812b_variants import WS2812B, XL_1615
        from ws2812b_variants.simulator import Simulator

        for attempt in (
            lambda: WS2812B(Simulator(), 0),
            lambda: WS2812B(18, 8),
            lambda: WS2812B(Simulator(), 8, variant="XL-1616"),
            lambda: WS2812B(Simulator(), 8, variant=XL_1615, max_current_ma=3),
            lambda: WS2812B(Simulator(), 8, brightness=float("nan")),
            lambda: WS2812B(Simulator(), 8, variant=XL_1615, bpp=4),
            lambda: WS2812B(Simulator(), 8).blit(bytes(4)),
            lambda: WS2812B(Simulator(), 8).blit([1, 2, 3]),
            lambda: WS2812B(Simulator(), 8, variant="XL_1615 & WS2812B_2020_V6"),
            lambda: XL_1615.replace(channel_ma=-1),
        ):
            try:
                attempt()
            except (TypeError, ValueError) as error:
                report(str(error))
        report(str(WS2812B(Simulator(), 8, variant=XL_1615).timing))
        """)
    expected = []
    exec(program, {"report": expected.append})
    assert len(expected) == 11
    assert vm.run(program) == expected
