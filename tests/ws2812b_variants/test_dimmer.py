import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.wire import Tap
from ws2812b_variants import WS2812B, XL_1615, MultiStrip

from .test_dither import arithmetic, arithmetics  # noqa: F401

N, IDLE_MA = 128, 128 * 0.4
pictures = st.binary(min_size=3 * N, max_size=3 * N)
either_kind = pytest.mark.parametrize("lines", [1, 2])


def made(lines, budget_ma, **options):
    """One strip or two joined, and a function that gives their last frame."""
    taps = [Tap() for _ in range(lines)]
    options |= {"variant": XL_1615, "max_current_ma": budget_ma if lines == 1 else None}
    strips = [WS2812B(tap, N // lines, **options) for tap in taps]
    pixels = strips[0] if lines == 1 else MultiStrip(*strips, max_current_ma=budget_ma)
    return pixels, lambda: np.array([*b"".join(tap.frames[-1] for tap in taps)])


@either_kind
@pytest.mark.parametrize("dither", [False, True])
@pytest.mark.parametrize("budget_ma", [None, 1000])
def test_it_leaves_its_share_of_the_light_whether_or_not_the_limit_acts(lines, dither, budget_ma):
    pixels, last = made(lines, budget_ma, dither=dither)
    pixels.fill((255, 200, 100))
    full = last()
    for share in (0.9, 0.5, 0.25, 0):
        pixels.dimmer = share
        assert last().mean() == pytest.approx(full.mean() * share, abs=0.05 if dither else 1)
        assert pixels.current_ma == pytest.approx(IDLE_MA + last().sum() * 12 / 255)
        assert (pixels.dimmer, list(pixels[0])) == (share, [255, 200, 100])
    pixels.dimmer = 1
    assert (last() == full).all()


@either_kind
@given(pictures, st.floats(400, 3000), st.lists(st.floats(0, 1), max_size=4), st.booleans())
def test_turning_it_down_never_brightens_a_byte_or_passes_the_budget(
    lines, rgb, budget_ma, shares, dither
):
    pixels, last = made(lines, budget_ma, dither=dither)
    pixels.blit(rgb)
    full = before = last()
    for share in sorted(shares, reverse=True):
        pixels.dimmer = share
        is_faintest = dither and last().sum() <= 3 * lines
        assert (last() <= (full if is_faintest else before)).all()
        before = last()
    assert IDLE_MA + full.sum() * 12 / 255 <= budget_ma


@arithmetics
@either_kind
@pytest.mark.parametrize("lit", [1, N])
@pytest.mark.parametrize("share", [1e-3, 1e-6, 1e-30])
def test_with_dither_a_lit_picture_stays_lit(arithmetic, lines, lit, share):  # noqa: F811
    pixels, last = made(lines, 100, dither=True, gamma=2.2)
    pixels.dimmer = share
    pixels[:lit] = [(40, 0, 0)] * lit
    assert 1 <= last().sum() <= 2 * lines
    pixels.fill(0)
    assert not last().any()


def test_it_can_be_given_at_the_start_and_survives_other_settings():
    tap = Tap()
    strip = WS2812B(tap, 2, dimmer=0.5, auto_write=False)
    strip.fill(0xC8C8C8)
    for name, value in (("dither", True), ("max_current_ma", None), ("dither", False)):
        setattr(strip, name, value)
        strip.show()
    strip.dimmer = 0.1
    assert tap.frames == [bytes([100] * 6)] * 3


def test_each_strip_of_a_multistrip_may_have_its_own():
    taps = [Tap(), Tap()]
    strips = [WS2812B(tap, 1) for tap in taps]
    MultiStrip(*strips, dimmer=0.5).fill(200)
    strips[1].dimmer = 1
    assert [tap.frames[-1] for tap in taps] == [b"\0\0\x64", b"\0\0\xc8"]


@pytest.mark.parametrize("value", [-0.1, 1.5, 50, float("nan"), "half", None, True])
def test_a_bad_value_is_refused_and_changes_nothing(value):
    strip = WS2812B(Tap(), 1, dimmer=0.5)
    with pytest.raises((TypeError, ValueError), match="dimmer must be"):
        strip.dimmer = value
    assert strip.dimmer == 0.5
