"""Settings that change after a strip is made, and the warning about darkness."""

import warnings

import pytest

from tests import vm
from tests.wire import Tap
from ws2812b_variants import WS2812B, XL_1615, XL_3332, MultiStrip

pytestmark = pytest.mark.filterwarnings("error")
LOOKS = [{"gamma": 2.2}, {"white_balance": True}, {"dither": True}]


def shown(**options):
    tap = Tap()
    strip = WS2812B(tap, 20, variant=XL_1615, brightness=0.7, **options)
    strip.fill(0xFF5010)
    return strip, tap


@pytest.mark.parametrize("budget", [None, 100])
@pytest.mark.parametrize("look", LOOKS, ids=str)
def test_a_setting_takes_effect_and_can_be_taken_back(look, budget):
    ((name, value),) = look.items()
    strip, tap = shown(max_current_ma=budget)
    before = getattr(strip, name)
    setattr(strip, name, value)
    assert (getattr(strip, name), strip.brightness) == (value, 0.7)
    setattr(strip, name, before)
    plain, changed, back = tap.frames
    assert back == plain != changed == shown(max_current_ma=budget, **look)[1].frames[0]


def test_a_multistrip_sets_all_its_strips_or_none():
    (first, tap), second = shown(), WS2812B(Tap(), 5)
    pixels = MultiStrip(first, second)
    pixels.gamma = 2.2
    assert (pixels.gamma, second.gamma) == (2.2, 2.2)
    assert tap.frames[1:] == shown(gamma=2.2)[1].frames
    with pytest.raises(ValueError, match="GENERIC has none"):
        pixels.white_balance = True
    with pytest.raises(ValueError, match="gamma must be a finite number above 0"):
        pixels.gamma = 0
    assert (first.white_balance, first.gamma) == (False, 2.2)


def test_setting_the_variant_warns_and_changes_nothing():
    strip, _ = shown()
    with pytest.warns(RuntimeWarning, match="XL_3332 is ignored.*make a new one") as caught:
        strip.variant = XL_3332
    assert strip.variant is XL_1615 and caught[0].filename == __file__


@pytest.mark.parametrize(
    ("options", "says"),
    [
        ({"gamma": 2.2, "brightness": 0.05}, "gamma=2.2.*as black: give dither=True.*brightness"),
        ({"gamma": 2.2, "brightness": 0.1}, "left with 2 of 255 levels"),
        ({"brightness": 0.01}, "left with 2 of 255 levels"),
        ({"max_current_ma": 500}, "max_current_ma=500.*as black.*dither=True.*fewer pixels"),
        ({"max_current_ma": 900}, "left with 3 of 255 levels"),
        ({"max_current_ma": 410, "dither": True}, "as black: raise max_current_ma"),
    ],
)
def test_darkness_is_warned_of_once(options, says):
    with pytest.warns(RuntimeWarning, match=says) as caught:
        strip = WS2812B(Tap(), 1024, variant=XL_1615, **options)
        strip.fill(0xFFFFFF)
        strip.brightness = 1
        strip.brightness = 0.001
        strip.max_current_ma = 450
    assert len(caught) == 1


@pytest.mark.parametrize(
    ("name", "value"), [("brightness", 0.003), ("gamma", 20), ("max_current_ma", 9)]
)
@pytest.mark.parametrize("joined", [False, True])
def test_so_is_darkness_that_is_set_later(name, value, joined):
    strip, _ = shown()
    with pytest.warns(RuntimeWarning, match=f"{name}={value}"):
        setattr(MultiStrip(strip) if joined else strip, name, value)


def test_a_multistrips_own_budget_is_warned_of():
    strips = [WS2812B(Tap(), 512, variant=XL_1615) for _ in range(2)]
    with pytest.warns(RuntimeWarning, match="max_current_ma=500.*as black"):
        MultiStrip(*strips, max_current_ma=500)


def test_what_is_meant_or_dithered_is_not_warned_of():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        WS2812B(Tap(), 1024, variant=XL_1615, max_current_ma=500, dither=True)
        WS2812B(Tap(), 100, bpp=4, max_current_ma=150)  # white is one die there
        strip = WS2812B(Tap(), 8, brightness=0, gamma=2.2)
        for step in [*range(100), *range(100, -1, -1)]:
            strip.brightness = step / 100
    assert not caught


def test_a_board_prints_the_warning_and_keeps_nothing_of_its_wording():
    printed = vm.output("""
        import board
        from ws2812b_variants import WS2812B
        strip = WS2812B(board.GP0, 8)
        strip.gamma = 2.2
        strip.brightness = 0.05
        print([name for name in sys.modules if "_plan" in name])
        """)
    assert printed.startswith("Warning: With brightness=0.05") and printed.endswith("[]\n")
