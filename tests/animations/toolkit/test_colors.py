"""Colours by hue, by temperature and by mixing, and those that `paint` returns."""

import colorsys
import itertools

import numpy as np

from ..support import BLUE, GREEN, RED, gap
from .programs import by_pixel


def test_hsv_is_the_standard_librarys_for_numbers_and_arrays(run):
    given = list(itertools.product([-0.3, 0, 0.1, 0.25, 0.45, 0.6, 0.9, 2.75], [0.4, 1], [0.3, 1]))
    numbers, arrays, mixed, held = run(
        """
        from animations.colors import hsv
        report([hsv(*each) for each in GIVEN])
        report([each.tolist() for each in hsv(*[np.array(each) for each in zip(*GIVEN)])])
        report([each.tolist() for each in hsv(0.5, v=np.array([-1, 0.2, 2]))])
        report([hsv(0, -1, 2), hsv(1 / 3)])
        """,
        GIVEN=given,
    )
    expected = np.array([colorsys.hsv_to_rgb(h % 1, s, v) for h, s, v in given]) * 255
    assert gap(numbers, expected) <= 0.51 and gap(np.transpose(arrays), expected) < 0.01
    assert gap(mixed, [[0, 0, 0], [0, 51, 255], [0, 51, 255]]) < 0.01
    assert held == [[255, 255, 255], [0, 255, 0]]


def black_body(kelvins):
    """Linear sRGB, from Kim et al.'s cubic fit to the Planckian locus (1,667 to 25,000 K)."""
    warm, cool = [-0.2661239, -0.2343589, 0.8776956, 0.179910], [-3.0258469, 2.1070379, 0.2226347]
    x = np.polyval(warm if kelvins < 4000 else [*cool, 0.240390], 1000 / kelvins)
    fits = {
        2222: [-1.1063814, -1.34811020, 2.18555832, -0.20219683],
        4000: [-0.9549476, -1.37418593, 2.09137015, -0.16748867],
        25001: [3.0817580, -5.87338670, 3.75112997, -0.37001483],
    }
    y = np.polyval(next(fit for limit, fit in fits.items() if kelvins < limit), x)
    to_rgb = [[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.2040, 1.0570]]
    light = np.maximum(np.dot(to_rgb, [x, y, 1 - x - y]), 0)
    return 255 * light / light.max()


def test_kelvin_follows_a_black_body(run):
    given = [1700, 2000, 2700, 3000, 3600, 4500, 5600, 6500, 7200, 10_000, 20_000]
    (colors,) = run("from animations.colors import kelvin\nreport([kelvin(e) for e in K])", K=given)
    assert gap(colors, [black_body(each) for each in given]) <= 6


def test_mix(run):
    assert run("""
        from animations.colors import mix
        report([mix(0xFF0000, (0, 100, 0), share) for share in (-1, 0.25, 2)])
        report(mix((0, 0, 0, 200), 0x000064, 0.5))
        """) == [[[255, 0, 0], [191, 25, 0], [0, 100, 0]], [0, 0, 50, 100]]


def test_paint_may_return_red_green_and_blue(run):
    hues, plain = run("""
        from animations.colors import hsv
        class Hues(Effect):
            def paint(self, at, t):
                return hsv(at.x * 2 / 3)
        class Plain(Effect):
            def paint(self, at, t):
                return 300, 20, -5
        for kind in Hues, Plain:
            report(frame(kind(Strip(3, byteorder="RGB"))))
        """)
    assert gap(by_pixel(hues), [RED, GREEN, BLUE]) <= 1 and plain == [255, 20, 0] * 3


def test_bad_input_gets_a_short_error(run):
    said = run("""
        from animations import colors
        report(refusal(colors.hsv, "red"))
        report(refusal(colors.kelvin, 27))
        report(refusal(colors.mix, "red", 0, 0.5))
        class Wrong(Effect):
            def paint(self, at, t):
                return answer
        for answer in [(1, 2, 3)] * 256, ((1, 2, 3),) * 256, np.zeros((256, 3)), None, "x" * 999:
            report(refusal(Wrong(Strip(256, byteorder="RGB")).animate))
        """)
    words = ["h must be a number", "from 1000 to 40000", "not a color"] + ["Wrong.paint()"] * 5
    for message, expected in zip(said, words, strict=True):
        assert expected in message and len(message) < 160
