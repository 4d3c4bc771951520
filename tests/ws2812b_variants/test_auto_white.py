import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import vm
from tests.wire import Tap
from ws2812b_variants import GENERIC, SK6812, WS2812B
from ws2812b_variants._plan.color import white_gains
from ws2812b_variants.simulator import Simulator

from .test_dither import arithmetic, arithmetics  # noqa: F401

colors = st.tuples(*[st.integers(0, 255)] * 4)


def expected(color, gamma=1, gains=(1, 1, 1)):
    *rgb, white = 255 * (np.array(color) / 255) ** gamma
    common = min(*rgb, 255 - white)
    return [*((np.array(rgb) - common) * gains), white + common]


@pytest.mark.parametrize("order", ["GRBW", "WRGB"])
@pytest.mark.parametrize(
    ("color", "sent"),
    [
        ((255, 200, 100), (155, 100, 0, 100)),
        ((255, 0, 100), (255, 0, 100, 0)),
        ((90, 90, 90), (0, 0, 0, 90)),
        ((50, 60, 70, 100), (0, 10, 20, 150)),
        ((255, 255, 255, 200), (200, 200, 200, 255)),
    ],
)
def test_the_white_die_takes_what_the_others_have_in_common(order, color, sent):
    chain = Simulator()
    strip, plain = (
        WS2812B(pin, 2, pixel_order=order, auto_white=pin is chain) for pin in (chain, Tap())
    )
    strip[1] = plain[1] = color
    assert chain.pixels == [(0, 0, 0, 0), sent] and strip[:] == plain[:]


@arithmetics
@given(colors, st.sampled_from([1, 2.2]), st.booleans(), st.booleans())
def test_it_comes_after_gamma_and_before_white_balance(
    arithmetic,  # noqa: F811
    color,
    gamma,
    balance,
    dither,
):
    tap, options = Tap(), {"gamma": gamma, "white_balance": balance, "dither": dither}
    WS2812B(tap, 250, pixel_order="RGBW", variant=SK6812, auto_white=True, **options).fill(color)
    wanted = expected(color, gamma, white_gains(SK6812) if balance else 1)
    mean = np.array([*tap.frames[-1]]).reshape(-1, 4).mean(axis=0)
    assert mean == pytest.approx(wanted, abs=0.05 if dither else 1.5)


def test_the_limit_counts_what_is_sent():
    chain, part = Simulator(), GENERIC.replace(channel_ma=(10, 10, 10, 20))
    strip = WS2812B(chain, 10, bpp=4, variant=part, auto_white=True, max_current_ma=250)
    strip.blit(bytes([255, 255, 254]) * 10)  # 310 mA from the coloured dies
    assert chain.pixels == [(1, 1, 0, 254)] * 10
    assert strip.current_ma == pytest.approx(10 + 10 * (2 * 10 + 254 * 20) / 255)
    strip.max_current_ma = 100
    assert 99 < chain.current_ma <= 100


def test_it_stays_on_as_other_settings_change():
    chain = Simulator()
    strip = WS2812B(chain, 1, bpp=4, auto_white=True, gamma=2, dither=True)
    strip.fill((255, 200, 100))
    strip.gamma, strip.dither = 1, False
    assert chain.pixels == [(155, 100, 0, 100)]


@pytest.mark.parametrize("ulab", [False, True])
def test_a_board_sends_the_same(ulab):
    cases = [(255, 200, 100, 0), (255, 0, 100, 9), (255, 255, 255, 200)]
    program = f"""
        from ws2812b_variants import WS2812B
        from ws2812b_variants.simulator import Simulator
        for dither in (False, True):
            chain = Simulator()
            WS2812B(chain, 3, bpp=4, auto_white=True, dither=dither)[:] = {cases}
            report(chain.pixels)
        """
    assert vm.run(program, ulab=ulab) == [[np.round(expected(c)).tolist() for c in cases]] * 2


def test_it_is_refused_without_a_white_die():
    with pytest.raises(ValueError, match="these pixels are GRB: give bpp=4"):
        WS2812B(Tap(), 1, auto_white=True)
