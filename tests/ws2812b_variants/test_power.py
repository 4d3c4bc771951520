import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.wire import Tap, grb
from ws2812b_variants import GENERIC, WS2812B, XL_1615
from ws2812b_variants.simulator import Simulator
from ws2812b_variants.variants import PARTS

from .marks import runs_dim

pictures = st.integers(1, 120).flatmap(lambda n: st.binary(min_size=3 * n, max_size=3 * n))


def draw_ma(part, frame):
    return len(frame) // 3 * part.idle_ma + sum(frame) * part.channel_ma / 255


@runs_dim
@given(pictures, st.sampled_from(PARTS), st.floats(0, 500), st.floats(0, 1), st.floats(0.3, 3))
def test_no_frame_on_the_wire_is_over_its_budget(rgb, part, spare_ma, brightness, gamma):
    n, chain = len(rgb) // 3, Simulator()
    budget = round(n * part.idle_ma, 6) + spare_ma
    strip = WS2812B(
        chain,
        n,
        variant=part,
        max_current_ma=budget,
        brightness=brightness,
        gamma=gamma,
        white_balance=bool(part.intensity_mcd),
    )
    strip.blit(rgb)
    assert draw_ma(part, sum(chain.pixels, ())) == pytest.approx(strip.current_ma)
    assert strip.current_ma <= budget
    assert bytes(byte for pixel in strip for byte in pixel) == rgb


@runs_dim
@given(pictures, st.floats(0, 1))
def test_it_dims_all_alike_and_no_more_than_it_must(rgb, share):
    n, tap = len(rgb) // 3, Tap()
    budget = n * 0.4 + 1e-6 + share * sum(rgb) * 12 / 255
    WS2812B(tap, n, variant=XL_1615, max_current_ma=budget).blit(rgb)
    levels = (bytes(byte * level // 256 for byte in grb(rgb)) for level in range(256, -1, -1))
    assert tap.frames == [next(frame for frame in levels if draw_ma(XL_1615, frame) <= budget)]


def test_idle_current_is_counted_and_never_scaled():
    strip = WS2812B(Tap(), 300, max_current_ma=850)
    strip.fill(0xFFFFFF)
    assert strip.current_ma == pytest.approx(300 + 900 * 7 * 20 / 255)


@runs_dim
def test_a_budget_of_just_the_idle_draw_is_dark():
    tap = Tap()
    WS2812B(tap, 3, variant=XL_1615, max_current_ma=1.2).fill(0xFFFFFF)
    assert tap.frames == [bytes(9)]


def test_every_way_of_writing_is_limited():
    tap = Tap()
    strip = WS2812B(tap, 10, variant=XL_1615, max_current_ma=30, brightness=0.5)
    strip.fill(0xFFFFFF)
    strip[0] = (255, 255, 254)
    strip[:] = [0xFFFFFE] * 10
    strip[::2] = (255, 255, 255)
    strip.blit(b"\xff" * 30)
    strip.brightness = 1
    strip.show()
    strip.write()
    assert len(tap.frames) == 8
    assert all(25 < draw_ma(XL_1615, frame) <= 30 for frame in tap.frames)


def test_the_same_picture_gives_the_same_bytes_whatever_came_before():
    tap = Tap()
    strip = WS2812B(tap, 20, max_current_ma=100)
    for color in (0xFF8040, 0xFFFFFF, 0xFF8040, 0x010000, 0xFF8040):
        strip.fill(color)
    assert tap.frames[0] == tap.frames[2] == tap.frames[4]


def test_the_budget_can_change():
    strip = WS2812B(Tap(), 10, variant=XL_1615)
    strip.fill(0xFFFFFF)
    strip.max_current_ma = 100
    assert 98 < strip.current_ma <= 100
    with pytest.raises(ValueError, match="draw 4 mA when dark"):
        strip.max_current_ma = 3
    assert strip.max_current_ma == 100
    strip.max_current_ma = None
    assert strip.current_ma == 364


@runs_dim
@given(pictures, st.floats(0, 1), st.sampled_from([(16, 11, 7), (3, 4, 5, 40)]))
def test_each_die_may_have_its_own_current(rgb, share, dies):
    def by_dies(frame):
        return n + sum(sum(frame[at::3]) * ma for at, ma in zip((1, 0, 2), dies)) / 255

    n, chain = len(rgb) // 3, Simulator()
    budget = n + 0.001 + share * (by_dies(grb(rgb)) - n)
    strip = WS2812B(chain, n, variant=GENERIC.replace(channel_ma=dies), max_current_ma=budget)
    strip.blit(rgb)
    levels = (bytes(byte * level // 256 for byte in rgb) for level in range(256, -1, -1))
    best = next(frame for frame in levels if by_dies(grb(frame)) <= budget)
    assert bytes(sum(chain.pixels, ())) == best
    assert [strip.current_ma, chain.current_ma] == pytest.approx([by_dies(grb(best))] * 2)


@pytest.mark.parametrize(("dies", "white_ma"), [((5, 6, 7, 18), 18), ((5, 9, 7), 9)])
def test_a_white_die_draws_its_own_current_or_else_the_highest(dies, white_ma):
    strip = WS2812B(Tap(), 10, bpp=4, variant=GENERIC.replace(channel_ma=dies))
    assert strip.current_ma == 10
    strip.fill((255, 0, 0, 255))
    assert strip.current_ma == pytest.approx(10 * (1 + 5 + white_ma))
